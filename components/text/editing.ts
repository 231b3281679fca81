/** What controlled entries and text views have in common. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { isQuiet } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";

/** A text with a selection in it, in characters. */
export interface Snapshot {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/** Puts back a selection that GTK has just dropped. */
export function reselect(editable: Gtk.Editable, anchor: number, caret: number): void {
  const display = editable.getDisplay();
  if (anchor !== caret && isA(display, "GdkX11Display")) {
    // If X11 sees the primary selection dropped and claimed in one millisecond, GTK takes the news
    // of the first for another program's claim, and deselects.
    display.sync();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }
  editable.selectRegion(anchor, caret);
}

/** Where a position in one text lies in another: it keeps to the part that did not change. */
function mapPosition(position: number, from: string, to: string): number {
  const old = [...from], now = [...to];
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  if (position <= same && position < old.length) return position;
  return Math.min(now.length, Math.max(same, now.length - (old.length - position)));
}

/** The anchor and the caret that a selection should have when its text is replaced. */
export function selectionAfter({ text, anchor, caret }: Snapshot, now: string): [number, number] {
  return [mapPosition(anchor, text, now), mapPosition(caret, text, now)];
}

/**
 * Makes the handler of a "changed" signal. Typing over a selection is a deletion and then an
 * insertion, which an app that controls the text must judge as one.
 */
export function oncePerEdit(node: Node, tell: () => unknown): () => unknown {
  let isQueued = false;
  return () => {
    if (node.applied.text == null || isQuiet(node)) return tell();
    if (isQueued) return;
    isQueued = true;
    Promise.resolve().then(() => {
      isQueued = false;
      if (!node.isDisposed) immediateResult(tell());
    }).catch(reportError);
  };
}
