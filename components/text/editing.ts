/** What controlled entries and text views have in common. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { isQuiet } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { characterCount, type Edit, editsBetween, inCharacters } from "./edits.ts";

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

/** Where a position lies after some edits, all in characters. At the end it stays at the end. */
function mapPosition(position: number, edits: readonly Edit[], length: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (position <= start && position < length) break;
    const growth = characterCount(text) - (end - start);
    if (position < end) return shift + Math.max(start, position + growth);
    shift += growth;
  }
  return position + shift;
}

/** The anchor and the caret that a selection should have when its text is replaced. */
export function selectionAfter({ text, anchor, caret }: Snapshot, now: string): [number, number] {
  const edits = inCharacters(text, editsBetween(text, now));
  const length = characterCount(text);
  return [mapPosition(anchor, edits, length), mapPosition(caret, edits, length)];
}

/** The nodes whose controlled text has been edited, until the app's answer has been written. */
const awaitingAnswer = new WeakSet<Node>();

/** The text of an entry or of a text view. */
export interface Editor {
  getText(): string;
  /** It also clears the undo history. */
  setText(text: string): void;
  /** Makes edits, in characters and from the last to the first, that can be undone. */
  apply(edits: readonly Edit[]): void;
  undo(): void;
}

/**
 * Changes a text by the smallest edit, so that the scroll position, marks and undo history stay.
 *
 * Where the app is refusing or correcting the user's last edit, that edit is undone first,
 * or the next undo would bring it back, to be refused again.
 */
export function rewrite(editor: Editor, text: string, node: Node): void {
  const isAnswer = awaitingAnswer.has(node);
  if (isAnswer) editor.undo();
  const old = editor.getText();
  const edits = editsBetween(old, text);
  const removed = edits.reduce((sum, { start, end }) => sum + end - start, 0);
  // Undo must not lead from one document back into another.
  const isOtherText = old === "" || 2 * removed > old.length;
  if (isOtherText && !isAnswer) editor.setText(text);
  else editor.apply(inCharacters(old, edits).reverse());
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
      awaitingAnswer.add(node);
      try {
        if (!node.isDisposed) immediateResult(tell());
      } finally {
        // After the microtasks in which React commits, and in which a refused edit is put back.
        queueMicrotask(() => awaitingAnswer.delete(node));
      }
    }).catch(reportError);
  };
}
