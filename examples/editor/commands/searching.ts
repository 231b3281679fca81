/** The selection is the current match. */

import type * as Gtk from "@mullion/ui/gtk";
import type { Document } from "../model/document.ts";

/** The selection's two ends, which are both at the cursor if nothing is selected. */
function selectionOf({ buffer }: Document): [Gtk.TextIter, Gtk.TextIter] {
  const [, start, end] = buffer.getSelectionBounds();
  return [start, end];
}

export function showCursor({ view, buffer }: Document): void {
  view?.scrollToMark(buffer.getInsert(), 0.1, false, 0, 0);
}

/** "here" may find the selection itself again, as while the query is being typed. */
export function find(document: Document, where: "here" | "next" | "previous"): void {
  const { search, buffer } = document;
  const [start, end] = selectionOf(document);
  const [isFound, matchStart, matchEnd] = where === "previous"
    ? search.backward(start)
    : search.forward(where === "next" ? end : start);
  if (!isFound) return;
  buffer.selectRange(matchStart, matchEnd);
  showCursor(document);
}

/** From 1. It is 0 if the selection is no match, and -1 until the text has been scanned. */
export function matchPosition(document: Document): number {
  return document.search.getOccurrencePosition(...selectionOf(document));
}

export function replace(document: Document, replacement: string): void {
  if (document.buffer.getHasSelection()) {
    document.search.replace(...selectionOf(document), replacement);
  }
  find(document, "next");
}

/** The selected text, if it is fit to be searched for. */
export function selectedWords(document: Document): string | undefined {
  const [start, end] = selectionOf(document);
  const isShort = start.getLine() === end.getLine() && end.getOffset() - start.getOffset() < 200;
  return isShort && start.getText(end) || undefined;
}
