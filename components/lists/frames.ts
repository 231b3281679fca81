/** Fills the cells that GTK binds during a frame, in which no microtask can run. */

import { connect } from "../../ffi/classes/connections.ts";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { flushCells } from "./cell-pool.ts";

/** After input, after animations, and after layout, which the clock repeats if a size changes. */
const PHASES = ["before-paint", "update", "layout"];

/** A window that is covered or minimized gets no frames. */
const LONGEST_FRAME_MS = 100;

const watches = new Map<Gdk.FrameClock, { users: number; ids: number[] }>();

function watch(clock: Gdk.FrameClock): () => void {
  const shared = watches.get(clock) ??
    { users: 0, ids: PHASES.map((phase) => connect(clock, phase, flushCells, true)) };
  watches.set(clock, shared);
  shared.users++;
  return () => {
    if (--shared.users > 0) return;
    watches.delete(clock);
    for (const id of shared.ids) clock.disconnect(id);
  };
}

/** Has cells filled before each frame that the node's widget is in. */
export function fillCellsInFrames(node: Node): void {
  let stop: (() => void) | undefined;
  const follow = (clock?: Gdk.FrameClock | null) => {
    stop?.();
    stop = clock ? watch(clock) : undefined;
  };
  const widget = node.object as Gtk.Widget;
  follow(widget.getFrameClock());
  listen(node, widget, "realize", (self: Gtk.Widget) => follow(self.getFrameClock()), true);
  listen(node, widget, "unrealize", () => follow());
  node.onDispose(() => follow());
}

/** Resolves right after a frame of a widget that is on screen, when the next is furthest off. */
export function afterFrame(widget: Gtk.Widget): Promise<void> | undefined {
  if (!widget.getMapped()) return undefined;
  const clock = widget.getFrameClock()!;
  return new Promise((resolve) => {
    const wake = () => {
      clock.disconnect(handler);
      GLib.Source.remove(late);
      resolve();
      return GLib.SOURCE_REMOVE;
    };
    const handler = connect(clock, "after-paint", wake, true);
    const late = GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, LONGEST_FRAME_MS, wake);
    clock.requestPhase(Gdk.FrameClockPhase.AFTER_PAINT);
  });
}
