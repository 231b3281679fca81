/**
 * A snapshot that has given up its nodes aborts the process when it is drawn on. One that GTK lends
 * to an override is shared by the whole frame, so it must come back as it was, and is over soon after.
 */

import type * as Gtk from "../../generated/gtk.js";
import { endingOf } from "../../marshal/borrowing.ts";
import { addGuards, addResultChecks } from "../../marshal/guards.ts";
import { wordFunction } from "../../native/c-call.ts";
import { withScope } from "../../native/scope.ts";
import { Instance } from "../../object/instance.ts";

const SNAPSHOT_TYPES: unknown[] = ["Gtk.Snapshot", "Gdk.Snapshot"];

/** The method that ends something that has been begun. */
type Closer = "pop" | "restore";

/** What the innermost override that has a snapshot has left open on it. */
const loans = new WeakMap<object, Closer[]>();
const makers = new WeakMap<object, "app" | "gtk">();

/** Runs an override that draws, and ends whatever it has begun. */
export function drawOn(snapshot: Gtk.Snapshot, draw: () => unknown): unknown {
  if (!makers.has(snapshot)) makers.set(snapshot, "gtk");
  const outer = loans.get(snapshot);
  const open: Closer[] = [];
  loans.set(snapshot, open);
  try {
    return draw();
  } finally {
    while (open.length > 0) snapshot[open.at(-1)!]();
    if (outer) loans.set(snapshot, outer);
    else loans.delete(snapshot);
  }
}

addGuards(/^/, ({ parameters = [] }) => {
  const at = parameters.findIndex(({ type }) => SNAPSHOT_TYPES.includes(type));
  if (at < 0) return undefined;
  return (...values: object[]) => {
    const snapshot = values[at];
    const ending = endingOf(snapshot);
    if (ending) return `the snapshot ${ending}`;
    if (!makers.has(snapshot)) makers.set(snapshot, "app");
    return makers.get(snapshot) === "gtk" && !loans.has(snapshot) &&
      "the snapshot was valid only during the call that received it. Call queueDraw() for another";
  };
});

addGuards(
  /^gtk_snapshot_to_/,
  () => (snapshot: object) =>
    loans.has(snapshot) && "its caller still needs the snapshot. Draw on a new Gtk.Snapshot",
);

addGuards(/^gtk_snapshot_(push_|save$)/, ({ symbol }) => {
  const hasTwoParts = /_(blend|cross_fade|mask)$/.test(symbol);
  const closers: Closer[] = hasTwoParts
    ? ["pop", "pop"]
    : [/save/.test(symbol) ? "restore" : "pop"];
  return (snapshot: object) => void loans.get(snapshot)?.push(...closers);
});

addGuards(/^gtk_snapshot_(pop|restore)$/, ({ symbol }) => (snapshot: object) => {
  const open = loans.get(snapshot);
  if (!open) return undefined;
  const due = open.at(-1);
  if (!due) return "there is nothing to end. Each pop() needs a push, and each restore() a save()";
  if (!symbol.endsWith(due)) return `${due}() must come first`;
  open.pop();
});

addGuards(
  /^gtk_widget_snapshot_child$/,
  () => (parent: Gtk.Widget, child: Gtk.Widget) =>
    child.getParent() !== parent && "the child is not this widget's",
);

const appendColor = wordFunction("gtk", "gtk_snapshot_append_color", 3);
/** Of a colour, and of a rectangle. */
const FOUR_FLOATS = 16;

// GTK aborts at a blend of nothing with nothing, so its first part gets a speck that does not show.
addResultChecks(
  /^gtk_snapshot_push_blend$/,
  () => (_: void, snapshot: object) =>
    withScope((scope) => {
      const zeros = scope.allocate(FOUR_FLOATS);
      return void appendColor(Instance.addressOf(snapshot), zeros, zeros);
    }),
);
