/** A text iterator dies with any change to its buffer, and GTK may then follow a NULL pointer. */

import type * as Gtk from "../../generated/gtk.js";
import { addGuards, addIteratorRule } from "../../marshal/guards.ts";
import { wordFunction } from "../../native/c-call.ts";
import { readI32, readWord } from "../../native/memory.ts";
import { withScope } from "../../native/scope.ts";
import { Instance, isA } from "../../object/instance.ts";
import { Struct } from "../../object/struct.ts";
import { wrap } from "../../object/wrap.ts";

// An iterator starts with a pointer to its buffer's tree, and notes that tree's count of changes.
const ITER_SIZE = 80, CHANGE_STAMP = 32;

/** NULL in an anchor that was never inserted. */
const ANCHOR_SEGMENT = 24;

const bufferOf = wordFunction("gtk", "gtk_text_iter_get_buffer", 1, "word");
const getStartIter = wordFunction("gtk", "gtk_text_buffer_get_start_iter", 2);

addIteratorRule("Gtk.TextIter", {
  tie(iter) {
    const address = Struct.addressOf(iter), buffer = readWord(address) && bufferOf(address);
    if (buffer) Struct.keepAlive(iter, wrap(buffer, false));
  },
  check(iter) {
    const buffer = Struct.ownerOf(iter);
    const isStale = isA(buffer, "GtkTextBuffer") && withScope((scope) => {
      const fresh = scope.allocate(ITER_SIZE);
      getStartIter(Instance.addressOf(buffer!), fresh);
      return readI32(fresh + CHANGE_STAMP) !== readI32(Struct.addressOf(iter) + CHANGE_STAMP);
    });
    if (isStale) return "is from before its buffer changed. Get a new one, or keep a Gtk.TextMark";
  },
});

addGuards(
  /^gtk_text_iter_assign$/,
  () => (iter: Struct, other: Struct) => void Struct.keepAlive(iter, other),
);

addGuards(
  /^gtk_text_(buffer_get_iter_at|iter_set)_line_(index|offset)$/,
  ({ symbol }) => (...values: number[]) => {
    const position = values[symbol.includes("buffer") ? 3 : 1];
    return position < 0 && `the position in the line cannot be negative; got ${position}`;
  },
);

addGuards(
  /^gtk_text_view_add_child_at_anchor$/,
  () => (_view: unknown, _child: unknown, anchor: Gtk.TextChildAnchor) =>
    (readWord(Instance.addressOf(anchor) + ANCHOR_SEGMENT) === 0 || anchor.getDeleted()) &&
    "the anchor is in no buffer. Get one from createChildAnchor()",
);
