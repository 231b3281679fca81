/** The `text` of a `GtkTextView`, controlled as that of an entry is. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { checkAs } from "../checks.ts";
import { followProperty, isQuiet } from "../handlers.ts";
import type { Node } from "../node.ts";
import { oncePerEdit, selectionAfter, type Snapshot } from "../text-editing.ts";
import { defineTraits, Order } from "../traits.ts";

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
