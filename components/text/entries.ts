/** Controlled text entries, whose caret and selection survive what the app does to the text. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { isQuiet, listen } from "../../reconciler/props/handlers.ts";
import { rivals } from "../../reconciler/props/joints.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import {
  type Editor,
  oncePerEdit,
  reselect,
  rewrite,
  selectionAfter,
  type Snapshot,
} from "./editing.ts";
import { characterCount } from "./edits.ts";

const beforeEdit = new WeakMap<Node, Snapshot>();
/** The text that Mullion wrote, until the user changes it. */
const written = new WeakMap<Node, string>();

/** The widget that does the editing, and emits the signals that tell of it. */
function delegateOf(editable: Gtk.Editable): Gtk.Editable {
  const delegate = editable.getDelegate();
  return delegate ? delegateOf(delegate) : editable;
}

function snapshot(editable: Gtk.Editable): Snapshot {
  // Only the editor knows at which end of the selection the caret is.
  const [, start, end] = editable.getSelectionBounds(), caret = delegateOf(editable).getPosition();
  return { text: editable.getText(), anchor: caret === start ? end : start, caret };
}

function editorOf(editable: Gtk.Editable): Editor {
  const field = delegateOf(editable) as Gtk.Text;
  return {
    getText: () => editable.getText(),
    setText: (text) => editable.setText(text),
    undo: () => void field.activateAction("text.undo"),
    apply(edits) {
      // The editable's own methods would clear the history.
      const buffer = field.getBuffer();
      for (const { start, end, text } of edits) {
        if (end > start) buffer.deleteText(start, end - start);
        if (text) buffer.insertText(start, text, characterCount(text));
      }
    },
  };
}

function writeText(editable: Gtk.Editable, text = "", node: Node): void {
  const current = snapshot(editable), earlier = beforeEdit.get(node);
  if (current.text === text) return;
  written.set(node, text);
  rewrite(editorOf(editable), text, node);
  reselect(editable, ...selectionAfter(earlier?.text === text ? earlier : current, text));
}

function watchEdits(editable: Gtk.Editable, node: Node): void {
  let isEditing = false;
  const remember = () => {
    if (isEditing || isQuiet(node)) return;
    isEditing = true;
    beforeEdit.set(node, snapshot(editable));
    queueMicrotask(() => isEditing = false);
  };
  for (const signal of ["insert-text", "delete-text"]) {
    listen(node, delegateOf(editable), signal, remember);
  }
}

defineTraits<Gtk.Editable>("GtkEditable", {
  props: { text: { controlledBy: ["onChanged"], write: writeText, isPlainAtFirst: true } },
  handlers: {
    onChanged(editable, fire, node) {
      watchEdits(editable, node);
      listen(node, editable, "changed", oncePerEdit(node, fire));
    },
  },
});

defineTraits(["GtkEntry", "GtkText", "AdwEntryRow"], {
  joints: [{ names: ["maxLength", "text"] }],
});

defineTraits("GtkEntry", {
  joints: ["primaryIcon", "secondaryIcon"].flatMap((icon) => [
    rivals(`${icon}Name`, `${icon}Gicon`, `${icon}Paintable`),
    rivals(`${icon}TooltipText`, `${icon}TooltipMarkup`),
  ]),
});

defineTraits<Gtk.Text>("GtkText", {
  beforeMove(text) {
    const { selectionBound, cursorPosition } = text;
    return () => reselect(text, selectionBound, cursorPosition);
  },
});

defineTraits<Gtk.SearchEntry>("GtkSearchEntry", {
  handlers: {
    // This signal comes after a delay, when Mullion's own write is long over.
    onSearchChanged(entry, fire, node) {
      written.set(node, entry.getText());
      entry.connect("changed", () => void (isQuiet(node) || written.delete(node)));
      entry.connect("search-changed", () => written.has(node) ? undefined : fire());
    },
  },
});
