/**
 * Times Mullion beside its peers, and prints the figures and the targets as Markdown tables.
 *
 * Usage: deno task bench [--runs=5] [--peers=C,GJS,GTKX,Bare,Floor,Mullion,Built] [WORKLOAD...]
 * A WORKLOAD picks those whose names start with it, such as "rows" or "startup".
 */

import { parseArgs } from "node:util";
import { median } from "./median.ts";
import { type Peer, PEERS, prepare } from "./peers.ts";
import { add, sample, type Samples } from "./sample.ts";
import { tables } from "./targets.ts";

const WORKLOADS = [
  "startup",
  "call",
  "rows 1000",
  "rows 10000",
  "remount",
  "list 1000",
  "list 1000000",
  "table 1000000",
  "sorting 1000000",
  "children 10000",
  "children 100000",
  "animation",
  "typing entry",
  "typing view",
  "scrolling",
];

const { values: options, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    peers: { type: "string", default: Object.keys(PEERS).join() },
  },
});

const peers = (options.peers.split(",") as Peer[]).flatMap((name) => {
  const launch = prepare(name);
  return launch ? [{ name, launch, samples: new Map() as Samples }] : [];
});

// Warms the page cache, the font cache and Deno's code cache.
for (const { launch } of peers) {
  const command = launch("startup");
  for (let run = 0; command && run < 2; run++) await sample(command, false);
}

for (const workload of WORKLOADS) {
  if (positionals.length > 0 && !positionals.some((start) => workload.startsWith(start))) continue;
  console.error(`Timing ${workload}`);
  // Peers take turns, so that the machine's noise meets them all alike.
  for (let run = 0; run < Number(options.runs); run++) {
    for (const { name: peer, launch, samples } of peers) {
      const command = launch(workload);
      if (!command) continue;
      for (const [name, values] of await sample(command, run === 0 && peer === "Mullion")) {
        add(samples, name, median(values));
      }
    }
  }
}

console.log(tables((peer, name) => {
  const values = peers.find((each) => each.name === peer)?.samples.get(name);
  return values ? median(values) : NaN;
}));
