/** What controlled entries and text views have in common. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { isQuiet, quietly } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { characterCount, type Edit, editsBetween, inCharacters } from "./edits.ts";

/** A text with a selection in it, in characters. */
export interface Snapshot {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/**
 * Call it before selecting again. If X11 sees the primary selection dropped and claimed in one
 * millisecond, GTK takes the news of the first for another program's claim, and deselects.
 */
export function outwaitDeselection(widget: Gtk.Widget): void {
  const display = widget.getDisplay();
  if (!isA(display, "GdkX11Display")) return;
  display.sync();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Puts back a selection that GTK has just dropped. */
export function reselect(editable: Gtk.Editable, anchor: number, caret: number): void {
  if (anchor !== caret) outwaitDeselection(editable);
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

/** The text of an entry or of a text view. */
export interface Editor {
  getText(): string;
  /** It also clears the undo history. */
  setText(text: string): void;
  /** Makes edits, in characters and from the last to the first, as one step with nothing to redo. */
  apply(edits: readonly Edit[]): void;
  undo(): void;
  clearHistory(): void;
  /** Returns what puts the selection back as it is now. */
  saveSelection(): () => void;
}

/** What the user does to a controlled text at one go, which may be several steps of GTK's history. */
class UserEdit {
  /** Of the texts on its way, in characters. The app has seen none of them. */
  readonly lengths = new Set<number>();
  /** It replaces a selection, and GTK would undo the insertion without the deletion. */
  isSplit = false;
  isTold = false;

  constructor(readonly textBefore: unknown) {}
}

/** Each lasts until the app's answer has been written. */
const userEdits = new WeakMap<Node, UserEdit>();

/** The edit that is under way. Call it only as the text changes. */
export function userEditOf(node: Node): UserEdit {
  const edit = userEdits.get(node);
  if (edit && !edit.isTold) return edit;
  const next = new UserEdit(node.applied.text);
  userEdits.set(node, next);
  return next;
}

/**
 * Undoes an edit, and with it any typing that GTK has joined it to. So it ends on a text that the
 * app has had. Returns false if the history does not lead there.
 */
function takeBack(editor: Editor, { textBefore, lengths }: UserEdit): boolean {
  let text = editor.getText();
  do {
    const last = text;
    editor.undo();
    text = editor.getText();
    if (text === last) return false;
  } while (text !== textBefore && lengths.has(characterCount(text)));
  return true;
}

/**
 * Changes a text by the smallest edit, so that the scroll position, marks and undo history stay.
 *
 * Where the app is refusing or correcting the user's last edit, that edit is undone first,
 * or the next undo would bring it back, to be refused again.
 */
export function rewrite(editor: Editor, text: string, node: Node): void {
  const edit = userEdits.get(node);
  const isAnswer = edit?.isTold ?? false;
  const isHistorySound = !isAnswer || takeBack(editor, edit!);
  if (edit) edit.isSplit = false;
  const old = editor.getText();
  const edits = editsBetween(old, text);
  const removed = edits.reduce((sum, { start, end }) => sum + end - start, 0);
  // Undo must not lead from one document back into another.
  const isOtherText = old === "" || 2 * removed > old.length;
  if (isOtherText && !isAnswer) editor.setText(text);
  else editor.apply(inCharacters(old, edits).reverse());
  if (!isHistorySound) editor.clearHistory();
}

/** Makes one step of an edit that the app has taken, so that undo does not stop halfway. */
function joinSteps(node: Node, editor: Editor): void {
  const restoreSelection = editor.saveSelection();
  rewrite(editor, editor.getText(), node);
  restoreSelection();
}

/**
 * Makes the handler of a "changed" signal. Typing over a selection is a deletion and then an
 * insertion, which an app that controls the text must judge as one.
 */
export function oncePerEdit(node: Node, editor: () => Editor, tell: () => unknown): () => unknown {
  let isQueued = false;
  const finish = (edit: UserEdit) => {
    if (userEdits.get(node) !== edit) return;
    if (edit.isSplit && !node.isDisposed) quietly(node, joinSteps, editor());
    userEdits.delete(node);
  };
  return () => {
    if (node.applied.text == null || isQuiet(node)) return tell();
    if (isQueued) return;
    isQueued = true;
    const edit = userEditOf(node);
    Promise.resolve().then(() => {
      isQueued = false;
      edit.isTold = true;
      try {
        if (!node.isDisposed) immediateResult(tell());
      } finally {
        // After the microtasks in which React commits, and in which a refused edit is put back.
        Promise.resolve(edit).then(finish).catch(reportError);
      }
    }).catch(reportError);
  };
}
