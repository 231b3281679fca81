/**
 * Mutates random trees, and compares the widgets after each step with those of a fresh mount.
 * Between the steps a user acts, whose doings the next step must leave alone.
 * MULLION_RUNS and MULLION_SEED choose a longer or another search.
 */

import * as ui from "@mullion/ui";
import { createPortal, GtkBox, GtkLabel, GtkWindow, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { Activity, createRef, Fragment, type ReactNode, useState } from "react";
import { mountApp, nextFrame } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import { childrenOf } from "../support/widgets.ts";
import { RandomUser } from "./random-user.ts";

/** One way to be a child of a container. `single` ways take one child. */
interface Way {
  wrap(child: ReactNode, id: number, salt: number): ReactNode;
  single?: boolean;
}

const plain: Way = { wrap: (child) => child };
const only: Way = { ...plain, single: true };
const slot = (id: string): Way => ({
  single: true,
  wrap: (child) => <x.Slot id={id}>{child}</x.Slot>,
});
const packed = (id: string): Way => ({
  wrap: (child) => <x.ContainerSlot id={id}>{child}</x.ContainerSlot>,
});
const inside = (Wrapper, props = (_id: number, _salt: number) => ({})): Way => ({
  wrap: (child, id, salt) => <Wrapper {...props(id, salt)}>{child}</Wrapper>,
});

const stackPage = inside(
  x.StackPage,
  (id, salt) => ({ id: `${id}-${salt % 2}`, title: `${salt}` }),
);
const bar = [plain, packed("packStart"), packed("packEnd")];
const row = [packed("addPrefix"), packed("addSuffix")];
const dialog = inside(
  ui.AdwDialog,
  () => ({ contentWidth: 900, contentHeight: 800, visible: false }),
);

const CONTAINERS: Record<string, Way[]> = {
  GtkBox: [
    plain,
    plain,
    packed("append"),
    packed("prepend"),
    inside(Fragment),
    dialog,
    inside(GtkWindow, () => ({ visible: false })),
  ],
  GtkListBox: [plain, inside(ui.GtkListBoxRow)],
  GtkFlowBox: [plain, inside(ui.GtkFlowBoxChild)],
  GtkGrid: [inside(x.GridChild, (_id, salt) => ({ column: salt % 3, row: salt % 4 }))],
  GtkFixed: [plain, inside(x.FixedChild, (_id, salt) => ({ x: salt % 9 }))],
  GtkOverlay: [
    only,
    packed("addOverlay"),
    inside(x.OverlayChild, (_id, salt) => ({ measure: salt % 2 === 0 })),
  ],
  GtkPaned: [slot("startChild"), slot("endChild")],
  GtkCenterBox: [slot("startWidget"), slot("centerWidget"), slot("endWidget")],
  GtkFrame: [only, slot("labelWidget")],
  GtkButton: [only],
  GtkScrolledWindow: [only],
  GtkExpander: [slot("labelWidget")],
  GtkHeaderBar: [...bar, slot("titleWidget")],
  GtkActionBar: bar,
  GtkStack: [plain, stackPage],
  GtkNotebook: [inside(x.NotebookPage, (id, salt) => ({ label: `${id} ${salt}` }))],
  GtkTextView: [inside(x.TextAnchor)],
  GtkMenuButton: [slot("child"), {
    single: true,
    wrap: (child) => <ui.GtkPopover>{child}</ui.GtkPopover>,
  }],
  AdwHeaderBar: [...bar, slot("titleWidget")],
  AdwToolbarView: [only, packed("addTopBar"), packed("addBottomBar")],
  AdwActionRow: [plain, ...row],
  AdwEntryRow: row,
  AdwExpanderRow: [plain, ...row, inside(ui.AdwActionRow)],
  AdwPreferencesGroup: [plain, inside(ui.AdwActionRow), slot("headerSuffix")],
  AdwPreferencesPage: [inside(ui.AdwPreferencesGroup)],
  AdwCarousel: [plain],
  AdwWrapBox: [plain],
  AdwViewStack: [plain, stackPage],
  AdwTabView: [plain, inside(x.TabPage, (id) => ({ title: `${id}` })), packed("appendPinned")],
  AdwOverlaySplitView: [only, slot("sidebar")],
  AdwToastOverlay: [only],
};

const LEAVES = ["GtkLabel", "GtkEntry", "scroller"];
const TYPES = [
  ...Object.keys(CONTAINERS),
  ...Array(5).fill(LEAVES).flat(),
  ...["GtkStack", "GtkNotebook", "AdwTabView", "AdwCarousel", "GtkListBox"],
  "portal",
  "portal",
  "portal",
];

interface Tree {
  id: number;
  type: string;
  /** The index of its way into its parent. */
  way: number;
  salt: number;
  isHidden: boolean;
  children: Tree[];
}

const waysOf = ({ type }: Tree) => type === "portal" ? [plain] : CONTAINERS[type] ?? [];
const flatten = (tree: Tree): Tree[] => [tree, ...tree.children.flatMap(flatten)];

function elementOf(tree: Tree, targets: Gtk.Widget[]): ReactNode {
  const taken = new Set<Way>(), ways = waysOf(tree);
  const children = tree.children.map((child) => {
    const way = ways[child.way % ways.length];
    if (way.single && taken.has(way)) return null;
    taken.add(way);
    const wrapped = way.wrap(elementOf(child, targets), child.id, child.salt);
    return (
      <Activity key={child.id} mode={child.isHidden ? "hidden" : "visible"}>{wrapped}</Activity>
    );
  });
  if (tree.type === "portal") return createPortal(children, targets[tree.salt % targets.length]);
  if (tree.type === "GtkLabel") return <GtkLabel name={`#${tree.id}`}>{tree.salt}</GtkLabel>;
  if (tree.type === "GtkEntry") {
    return <ui.GtkEntry name={`#${tree.id}`} widthChars={2 + tree.salt % 3} />;
  }
  if (tree.type === "scroller") {
    return (
      <ui.GtkScrolledWindow
        name={`#${tree.id}`}
        cssClasses={["scroller"]}
        heightRequest={60}
        valign={Gtk.Align.START}
      >
        <GtkLabel heightRequest={900}>{tree.salt}</GtkLabel>
      </ui.GtkScrolledWindow>
    );
  }
  const Container = ui[tree.type], element = <Container name={`#${tree.id}`}>{children}</Container>;
  return tree.type.endsWith("Row") ? <ui.GtkListBox>{element}</ui.GtkListBox> : element;
}

type Step = [kind: number, target: number, position: number, choice: number];

function mutate(root: Tree, [kind, target, position, choice]: Step, id: number): void {
  const parents = flatten(root).filter((tree) => waysOf(tree).length > 0);
  // Near the newest containers, so that each gets several children.
  const { children } = parents.toSorted((a, b) => b.id - a.id)[target % parents.length];
  const at = position % Math.max(children.length, 1), child = children[at];
  if (kind < 5 || !child) {
    const type = kind < 3 && children.length > 0
      ? LEAVES[choice % LEAVES.length]
      : TYPES[choice % TYPES.length];
    const fresh = { id, type, way: position, salt: choice, isHidden: false, children: [] };
    children.splice(choice % (children.length + 1), 0, fresh);
  } else if (kind === 5) children.splice(at, 1);
  else if (kind === 6) children.splice(choice % children.length, 0, ...children.splice(at, 1));
  else if (kind === 7) children.reverse();
  else if (kind === 8) child.way = choice;
  else if (kind === 9) child.salt = choice;
  else child.isHidden = !child.isHidden;
}

/** The children in the order that the user sees, where that is not the order of the widgets. */
function orderedChildren(widget: Gtk.Widget): Gtk.Widget[] {
  if (widget instanceof Gtk.TextView) {
    const buffer = widget.getBuffer();
    return Array.from(
      { length: buffer.getCharCount() },
      (_, at) => buffer.getIterAtOffset(at).getChildAnchor()!.getWidgets()[0],
    );
  }
  if (
    widget instanceof Gtk.Notebook || widget instanceof Adw.Carousel ||
    widget instanceof Adw.TabView
  ) {
    const pages = Array.from({ length: widget.getNPages() }, (_, at) => widget.getNthPage(at));
    return pages.flatMap((page) =>
      widget instanceof Gtk.Notebook
        ? [widget.getTabLabel(page), page]
        : page.child && widget instanceof Adw.TabView
        ? page.child
        : page
    );
  }
  if (widget instanceof Gtk.MenuButton) {
    return [widget.getChild(), widget.getPopover()].filter(Boolean);
  }
  if (widget instanceof Gtk.Paned) {
    return [widget.startChild, widget.endChild].map((side) => side ?? new Gtk.Box());
  }
  if (widget instanceof Gtk.Frame) {
    return [widget.labelWidget, widget.child].map((part) => part ?? new Gtk.Box());
  }
  return childrenOf(widget).filter((child) => !isEmptyInnerBox(child));
}

/** Some rows make an inner box for their first child, and keep it after their last. */
function isEmptyInnerBox(widget: Gtk.Widget): boolean {
  return widget.getName() === "GtkBox" && childrenOf(widget).every(isEmptyInnerBox);
}

/** A line for each widget, with the path to it. */
function describe(widget: Gtk.Widget, above = ""): string[] {
  const parent = widget.getParent();
  const details = [
    widget.getName().startsWith("#") && widget.constructor.name,
    widget.getName(),
    widget instanceof Gtk.Label && widget.getText(),
    parent instanceof Gtk.Grid && parent.queryChild(widget),
    parent instanceof Gtk.Fixed && parent.getChildTransform(widget)?.toString(),
    parent instanceof Gtk.Overlay && parent.getChild() !== widget &&
    parent.getMeasureOverlay(widget),
    (parent instanceof Gtk.Stack || parent instanceof Adw.ViewStack) &&
    parent.getPage(widget).title,
  ];
  const path = `${above}/${details.filter(Boolean).join(" ")}`;
  return [path, ...orderedChildren(widget).flatMap((child) => describe(child, path))];
}

/** A window with a tree and two containers for its portals. */
function Stage({ tree, ref, visible }) {
  const [box, setBox] = useState(null), [list, setList] = useState(null);
  return (
    <GtkWindow visible={visible}>
      <ui.GtkScrolledWindow>
        <GtkBox ref={ref}>
          <GtkBox ref={setBox}>own</GtkBox>
          <ui.GtkListBox ref={setList} />
          {box && list && elementOf(tree, [box, list])}
        </GtkBox>
      </ui.GtkScrolledWindow>
    </GtkWindow>
  );
}

const step = fc.tuple(fc.nat(10), fc.nat(5), fc.nat(40), fc.nat(999)).map((values) =>
  values as Step
);
const commits = fc.array(fc.array(fc.noBias(step), { minLength: 1, maxLength: 4 }), {
  maxLength: 30,
  size: "max",
});

/** What GTK says of the layout of such trees, whoever builds them. */
const SIZE_COMPLAINTS =
  /^Trying to measure|attempt to allocate|reported (min|a natural|baselines)|(for_size|extra_space) >=|too small|exceeds/;

test(
  "after any changes, the widgets are those of a fresh mount, as the user left them",
  async () => {
    const [kept, fresh] = [mountApp(null), mountApp(null)];
    const refs = [createRef<Gtk.Widget>(), createRef<Gtk.Widget>()];
    const user = new RandomUser();
    const property = fc.asyncProperty(commits, async (steps) => {
      const tree: Tree = { id: 0, type: "GtkBox", way: 0, salt: 0, isHidden: false, children: [] };
      let id = 0;
      try {
        for (const [index, commit] of steps.entries()) {
          for (const each of commit) mutate(tree, each, ++id);
          const checkPlace = index > 0 ? user.remember(refs[0].current!) : () => {};
          kept.update(<Stage tree={structuredClone(tree)} ref={refs[0]} visible />);
          fresh.update(
            <Stage key={id} tree={structuredClone(tree)} ref={refs[1]} visible={false} />,
          );
          assertEquals(describe(refs[0].current!), describe(refs[1].current!));
          await nextFrame(refs[0].current!);
          checkPlace();
          user.act(refs[0].current!, commit[0][3]);
        }
      } finally {
        kept.update(null);
        fresh.update(null);
      }
    });
    await fc.assert(property, {
      numRuns: Number(Deno.env.get("MULLION_RUNS") ?? 40),
      endOnFailure: true,
      seed: Number(Deno.env.get("MULLION_SEED") ?? 1),
    });
    assert(Object.values(user.checked).every((count) => count > 40), Deno.inspect(user.checked));
  },
  SIZE_COMPLAINTS,
);
