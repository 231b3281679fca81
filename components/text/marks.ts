/** Puts back the marks that a refused edit, or the undoing of it, has pushed together. */

import type * as Gtk from "../../ffi/generated/gtk.js";

/** GTK cannot search for marks, so each character is asked. More would hold up the window. */
const LONGEST_SEARCH = 20_000;

export class DisplacedMarks {
  readonly #offsets = new Map<Gtk.TextMark, number>();

  /** Call before a deletion. Offsets past `limit` are not those of the text before the edit. */
  note(start: Gtk.TextIter, end: Gtk.TextIter, limit: number): void {
    const first = start.getOffset();
    const last = Math.min(end.getOffset(), limit, first + LONGEST_SEARCH);
    const iter = start.copy();
    for (let offset = first; offset <= last; offset++) {
      for (const mark of iter.getMarks()) {
        if (!this.#offsets.has(mark)) this.#offsets.set(mark, offset);
      }
      iter.forwardChar();
    }
  }

  /** Leaves the selection alone, which would be dropped if its ends were moved in turn. */
  restore(buffer: Gtk.TextBuffer): void {
    this.#offsets.delete(buffer.getInsert());
    this.#offsets.delete(buffer.getSelectionBound());
    for (const [mark, offset] of this.#offsets) {
      if (!mark.getDeleted()) buffer.moveMark(mark, buffer.getIterAtOffset(offset));
    }
  }
}
