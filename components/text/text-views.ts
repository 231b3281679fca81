/** The `text` of a `GtkTextView`, controlled as that of an entry is. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { followProperty, isQuiet } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Changed } from "../elements/types.ts";
import { isPlain, textIn } from "./buffer-text.ts";
import type { BufferProps } from "./buffers.ts";
import {
  type Editor,
  oncePerEdit,
  outwaitDeselection,
  rewrite,
  selectionAfter,
  type Snapshot,
  userEditOf,
} from "./editing.ts";
import { DisplacedMarks } from "./marks.ts";

const beforeEdit = new WeakMap<Node, Snapshot>();
const displaced = new WeakMap<Node, DisplacedMarks>();

const checkText = checkAs("utf8");
/** The text that the app is about to answer. It came from C, and a check would copy it whole. */
let awaitedEcho: string | undefined;

const textOf = (view: Gtk.TextView) => textIn(view.getBuffer());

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
      buffer.beginUserAction();
      for (const { start, end, text } of edits) {
        if (end > start) buffer.delete(iterAt(start), iterAt(end));
        if (text) buffer.insert(iterAt(start), text);
      }
      buffer.endUserAction();
    },
    clearHistory() {
      buffer.beginIrreversibleAction();
      buffer.endIrreversibleAction();
    },
    saveSelection() {
      const { anchor, caret } = selectionIn(buffer);
      return () => buffer.selectRange(iterAt(caret), iterAt(anchor));
    },
  };
}

function writeText(view: Gtk.TextView, text = "", node: Node, previous?: string): void {
  awaitedEcho = undefined;
  // Trading `text` for a buffer must not empty that buffer.
  if (node.applied.text == null && node.applied.buffer) return;
  const buffer = view.getBuffer();
  if (textIn(buffer) === text) return;
  const current = snapshot(view);
  const earlier = beforeEdit.get(node);
  const isRefusal = earlier?.text === text;
  // Undo selects what it puts back.
  if (isRefusal && earlier.anchor !== earlier.caret) outwaitDeselection(view);
  if (isPlain(buffer)) rewrite(editorOf(view), text, node);
  else buffer.setText(text);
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
      check: (text) => text === awaitedEcho ? undefined : checkText(text),
      order: () => Order.AFTER_PROPS,
      controlledBy: ["onTextChanged"],
      read: textOf,
      write: writeText,
    },
  },
  handlers: {
    onTextChanged(view, fire, node) {
      const isUsers = () => node.applied.text != null && !isQuiet(node);
      // Typing over a selection is two actions.
      let actions = 0;
      let replacesSelection = false;
      followProperty(node, "buffer", "begin-user-action", (buffer: Gtk.TextBuffer) => {
        if (!isUsers()) return;
        if (actions++ > 0) return;
        queueMicrotask(() => actions = 0);
        const before = snapshot(view);
        replacesSelection = before.anchor !== before.caret && isPlain(buffer);
        beforeEdit.set(node, before);
        displaced.set(node, new DisplacedMarks());
      });
      followProperty(node, "buffer", "changed", (buffer: Gtk.TextBuffer) => {
        if (!isUsers()) return;
        const edit = userEditOf(node);
        edit.lengths.add(buffer.getCharCount());
        edit.isSplit = replacesSelection && actions === 2;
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
      const tell = () => {
        if (isQuiet(node)) return;
        const text = textOf(view);
        if (isUsers()) awaitedEcho = text;
        return fire(text);
      };
      followProperty(node, "buffer", "changed", oncePerEdit(node, () => editorOf(view), tell));
    },
  },
});

/** The props that these rows add, by GType name. */
export interface TextViewExtras<Self> {
  GtkTextView: BufferProps<Self> & {
    /** All of its text. Give either this or children. */
    text: string;
    onTextChanged: Changed<string, Self>;
    /** Brings the cursor into view when it is first shown, and each time that this turns true. */
    scrollToCursor: boolean;
  };
}
