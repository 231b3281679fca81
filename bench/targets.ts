/** What the figures are held against. */

import { type Peer, PEERS } from "./peers.ts";

/** The median of a figure, or NaN if it was not taken. */
export type Figure = (peer: Peer, name: string) => number;

/** A figure that peers have too, and the most that Mullion's may be, as a multiple of one's. */
const BESIDE_PEERS: [title: string, name: string, unit: string, limit?: number, of?: Peer][] = [
  ["Getter call", "call.getter", "ns", 0.1, "GTKX"],
  ["Setter call, with text", "call.setText", "ns", 1.5, "C"],
  ["The same", "call.setText", "ns", 1, "GJS"],
  ["Signal to a JSX handler", "signal.emit", "ns", 1, "GJS"],
  ["Create 1,000 rows, first pass", "rows.1000.cold.create", "ms", 0.5, "GTKX"],
  ["Update every tenth", "rows.1000.cold.update", "ms", 1, "GTKX"],
  ["Swap two", "rows.1000.cold.swap", "ms", 0.4, "GTKX"],
  ["Reverse", "rows.1000.cold.reverse", "ms", 0.6, "GTKX"],
  ["Clear, freeing included", "rows.1000.cold.clear", "ms", 1.25, "C"],
  ["Create 1,000 rows, third pass", "rows.1000.warm.create", "ms"],
  ["Update every tenth, third pass", "rows.1000.warm.update", "ms"],
  ["Swap two, third pass", "rows.1000.warm.swap", "ms"],
  ["Reverse, third pass", "rows.1000.warm.reverse", "ms"],
  ["First frame of a 1,000,000-row list", "list.1000000.show", "ms", 0.5, "C"],
  ["Key press to frame: an entry", "typing.entry", "ms", 1.25, "GJS"],
  ["Key press to frame: 40,000 lines", "typing.view", "ms", 1.25, "GJS"],
  ["Scrolling a table: frames dropped in 90", "scrolling.dropped", "", 1.25, "GJS"],
  ["From one frame to the next", "scrolling.interval", "ms", 1.25, "GJS"],
  ["The work in a frame", "scrolling.work", "ms", undefined, "GJS"],
];

const START_UP = [
  ["Start to first frame", "startup.time", "ms"],
  ["CPU time by then", "startup.cpu", "ms"],
  ["Memory by then", "startup.rss", "MiB"],
];

/** The most that one's figure may be, as a multiple of another's in the same run. */
const START_UP_TARGETS: [title: string, name: string, peer: Peer, of: Peer, limit: number][] = [
  ["Built, time", "startup.time", "Built", "Bare", 1.4],
  ["Built, time", "startup.time", "Built", "GTKX", 0.65],
  ["Built, memory", "startup.rss", "Built", "Bare", 1.3],
  ["From source, time", "startup.time", "Mullion", "Bare", 1.8],
  ["From source, time", "startup.time", "Mullion", "GTKX", 0.75],
  ["From source, memory", "startup.rss", "Mullion", "GTKX", 1],
];

type OwnTarget = [title: string, value: number, unit: string, limit?: number];

function ownTargets(figure: Figure): OwnTarget[] {
  const own = (name: string) => figure("Mullion", name);
  const growth = (peer: Peer, step: string, pass = "cold") =>
    figure(peer, `rows.10000.${pass}.${step}`) / figure(peer, `rows.1000.${pass}.${step}`);
  const create = "rows.1000.cold.create";
  return [
    ["CPU in 5 s of idling", own("idle.cpu"), "ms", 10],
    ["Dead widgets that wait for the collector", own("remount.waiting"), "MB", 20],
    [
      "Create 1,000 rows, over the floor plus C",
      own(create) / (figure("Floor", create) + figure("C", create)),
      "×",
      1.25,
    ],
    ...["create", "update", "swap", "reverse", "clear"].map((step): OwnTarget => [
      `Rows, ${step}: 10,000 over 1,000`,
      growth("Mullion", step),
      "×",
      Math.max(12, growth("C", step) || 0),
    ]),
    ...["swap", "reverse"].map((step): OwnTarget => [
      `Rows, ${step}, third pass: 10,000 over 1,000`,
      growth("Mullion", step, "warm"),
      "×",
      12,
    ]),
    [
      "List, first frame: 1,000,000 over 1,000",
      own("list.1000000.show") / own("list.1000.show"),
      "×",
      2,
    ],
    ["List of 1,000,000: memory beyond the data", own("list.1000000.rss.added"), "MiB", 30],
    ["List of 1,000,000: append one", own("list.1000000.append.applied"), "ms", 16],
    ["List of 1,000,000: edit one", own("list.1000000.change.applied"), "ms", 16],
    ["List of 1,000,000: scroll a page", own("list.1000000.scroll.applied"), "ms", 8],
    ...[
      ["memory beyond the data", "rss.added"],
      ["append one", "append.applied"],
      ["edit one", "change.applied"],
    ].map(([title, name]): OwnTarget => [
      `Sorted table of 1,000,000 over the list: ${title}`,
      own(`table.1000000.${name}`) / own(`list.1000000.${name}`),
      "×",
      1.5,
    ]),
    ...[
      ["Header click on 1,000,000, numbers", "number"],
      ["Header click on 1,000,000, strings", "string"],
      ["Sorted table filtered to half", "filter"],
      ["That filter cleared", "unfilter"],
      ["List filtered to half", "list.filter"],
    ].flatMap(([title, name]): OwnTarget[] => [
      [`${title}: longest frame gap`, own(`sorting.1000000.${name}.gap`), "ms", 50],
      [`${title}: until shown`, own(`sorting.1000000.${name}.time`), "ms"],
    ]),
    ["100,000 item children: mount", own("children.100000.show"), "ms", 1000],
    [
      "Item children: 100,000 over 10,000",
      own("children.100000.show") / own("children.10000.show"),
      "×",
      12,
    ],
    [
      "100,000 item children, each in a component: mount",
      own("children.100000.components.show"),
      "ms",
      1000,
    ],
    [
      "200 animations among 2,000 still widgets: a frame",
      own("animation_among_still_script"),
      "ms",
      4,
    ],
    ["The same over none still", own("animation_still_ratio"), "×", 1.5],
    ["For comparison, by reloading CSS: a frame", own("css_among_still_script"), "ms"],
    ["The same over none still", own("css_still_ratio"), "×"],
  ];
}

const show = (value: number, unit = "") =>
  Number.isNaN(value) ? "" : `${Number(value.toPrecision(3)).toLocaleString("en")} ${unit}`.trim();

const verdict = (value: number, limit: number) =>
  Number.isNaN(value) ? "" : value <= limit ? "met" : "**missed**";

function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join(
    "\n",
  );
}

function startUpTables(figure: Figure): string[] {
  const peers = (Object.keys(PEERS) as Peer[]).filter((peer) => figure(peer, "startup.time") > 0);
  if (peers.length === 0) return [];
  const figures = START_UP.map((
    [title, name, unit],
  ) => [title, ...peers.map((peer) => show(figure(peer, name), unit))]);
  const ratios = START_UP_TARGETS.flatMap(([title, name, peer, of, limit]) => {
    const ratio = figure(peer, name) / figure(of, name);
    const target = `≤ ${limit}: ${verdict(ratio, limit)}`;
    return Number.isNaN(ratio) ? [] : [[title, show(ratio, `× ${of}`), target]];
  });
  return [table(["Start-up", ...peers], figures), table(["Start-up", "Ratio", "Target"], ratios)];
}

export function tables(figure: Figure): string {
  const peers: Peer[] = ["C", "GJS", "GTKX", "Floor", "Mullion"];
  const beside = BESIDE_PEERS.filter(([, name]) => !Number.isNaN(figure("Mullion", name)))
    .map(([title, name, unit, limit, of = "GTKX"]) => {
      const own = figure("Mullion", name);
      // Both may have dropped no frame.
      const ratio = own === figure(of, name) ? 1 : own / figure(of, name);
      return [
        title,
        ...peers.map((peer) => show(figure(peer, name), unit)),
        show(ratio, `× ${of}`),
        limit ? `≤ ${limit}: ${verdict(ratio, limit)}` : "",
      ];
    });
  const alone = ownTargets(figure).filter(([, value]) => !Number.isNaN(value))
    .map((
      [title, value, unit, limit],
    ) => [title, show(value, unit), limit ? `≤ ${show(limit)}: ${verdict(value, limit)}` : ""]);
  return [
    ...startUpTables(figure),
    table(["Workload", ...peers, "Ratio", "Target"], beside),
    table(["Workload", "Mullion", "Target"], alone),
  ].filter(Boolean).join("\n\n");
}
