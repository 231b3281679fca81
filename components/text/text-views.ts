/** The `text` of a `GtkTextView`, controlled as that of an entry is. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { followProperty, isQuiet } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Changed } from "../elements/types.ts";
import { type Editor, oncePerEdit, rewrite, selectionAfter, type Snapshot } from "./editing.ts";
import { characterCount } from "./edits.ts";
import { DisplacedMarks } from "./marks.ts";

const beforeEdit = new WeakMap<Node, Snapshot>();
const displaced = new WeakMap<Node, DisplacedMarks>();

function textOf(view: Gtk.TextView): string {
  const buffer = view.getBuffer();
  return buffer.getText(...buffer.getBounds(), true);
}

function selectionIn(buffer: Gtk.TextBuffer): Omit<Snapshot, "text"> {
  const anchor = buffer.getIterAtMark(buffer.getSelectionBound()).getOffset();
  return { anchor, caret: buffer.cursorPosition };
}

function snapshot(view: Gtk.TextView): Snapshot {
  return { text: textOf(view), ...selectionIn(view.getBuffer()) };
}

function editorOf(view: Gtk.TextView): Editor {
  const buffer = view.getBuffer();
  const iterAt = (offset: number) => buffer.getIterAtOffset(offset);
  return {
    getText: () => textOf(view),
    setText: (text) => buffer.setText(text),
    undo: () => buffer.getCanUndo() && buffer.undo(),
    apply(edits) {
      // As one step of the history.
      buffer.beginUserAction();
      for (const { start, end, text } of edits) {
        if (end > start) buffer.delete(iterAt(start), iterAt(end));
        if (text) buffer.insert(iterAt(start), text);
      }
      buffer.endUserAction();
    },
  };
}

function writeText(view: Gtk.TextView, text = "", node: Node, previous?: string): void {
  const buffer = view.getBuffer();
  const current = snapshot(view);
  const earlier = beforeEdit.get(node);
  if (current.text === text) return;
  // Widgets and pictures take up positions that the text does not show.
  if (buffer.getCharCount() === characterCount(current.text)) rewrite(editorOf(view), text, node);
  else buffer.setText(text);
  const isRefusal = earlier?.text === text;
  if (isRefusal) displaced.get(node)?.restore(buffer);
  displaced.delete(node);
  const [anchor, caret] = previous === undefined
    ? [0, 0]
    : selectionAfter(isRefusal ? earlier : current, text);
  const now = selectionIn(buffer);
  if (now.anchor === anchor && now.caret === caret) return;
  buffer.selectRange(buffer.getIterAtOffset(caret), buffer.getIterAtOffset(anchor));
}

defineTraits<Gtk.TextView>("GtkTextView", {
  props: {
    text: {
      check: checkAs("utf8"),
      order: () => Order.AFTER_PROPS,
      controlledBy: ["onTextChanged"],
      read: textOf,
      write: writeText,
    },
  },
  handlers: {
    onTextChanged(view, fire, node) {
      followProperty(node, "buffer", "begin-user-action", () => {
        if (node.applied.text == null || isQuiet(node)) return;
        beforeEdit.set(node, snapshot(view));
        displaced.set(node, new DisplacedMarks());
      });
      followProperty(
        node,
        "buffer",
        "delete-range",
        (_buffer: unknown, start: Gtk.TextIter, end: Gtk.TextIter) => {
          displaced.get(node)?.note(
            start,
            end,
            isQuiet(node) ? beforeEdit.get(node)!.caret : Infinity,
          );
        },
      );
      const tell = () => isQuiet(node) ? undefined : fire(textOf(view));
      followProperty(node, "buffer", "changed", oncePerEdit(node, tell));
    },
  },
});

/** The props that these rows add, by GType name. */
export interface TextViewExtras<Self> {
  GtkTextView: {
    /** All of its text. Give either this or children. */
    text: string;
    onTextChanged: Changed<string, Self>;
  };
}
