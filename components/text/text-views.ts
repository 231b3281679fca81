/** The `text` of a `GtkTextView`, controlled as that of an entry is. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { followProperty, isQuiet } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Changed } from "../elements/types.ts";
import { oncePerEdit, selectionAfter, type Snapshot } from "./editing.ts";

const beforeEdit = new WeakMap<Node, Snapshot>();

function textOf(view: Gtk.TextView): string {
  const buffer = view.getBuffer();
  return buffer.getText(...buffer.getBounds(), true);
}

function snapshot(view: Gtk.TextView): Snapshot {
  const buffer = view.getBuffer();
  const anchor = buffer.getIterAtMark(buffer.getSelectionBound()).getOffset();
  return { text: textOf(view), anchor, caret: buffer.cursorPosition };
}

function writeText(view: Gtk.TextView, text = "", node: Node, previous?: string): void {
  const buffer = view.getBuffer(), current = snapshot(view), earlier = beforeEdit.get(node);
  if (current.text === text) return;
  buffer.setText(text);
  const [anchor, caret] = previous === undefined
    ? [0, 0]
    : selectionAfter(earlier?.text === text ? earlier : current, text);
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
        if (node.applied.text != null) beforeEdit.set(node, snapshot(view));
      });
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
