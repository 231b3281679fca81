/** Controlled text entries, whose caret and selection survive what the app does to the text. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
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
  userEditOf,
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

function inputMethodOf(field: Gtk.Text): Gtk.IMContext | undefined {
  const controllers = field.observeControllers();
  for (let at = 0; at < controllers.getNItems(); at++) {
    const controller = controllers.getItem(at) as Gtk.EventControllerKey;
    const context = isA(controller, "GtkEventControllerKey") && controller.getImContext();
    if (context) return context;
  }
}

/** An entry groups changes in its history only while it takes typed text. So this types nothing. */
function asOneStep(field: Gtk.Text, change: () => void): void {
  const context = field.getEditable() && inputMethodOf(field);
  if (!context) return change();
  const { overwriteMode, cursor } = field;
  // Either would have the typing delete something.
  field.setOverwriteMode(false);
  field.setPosition(field.getPosition());
  let isDone = false;
  const id = field.connect("insert-text", () => {
    isDone = true;
    change();
  });
  context.emit("commit", "");
  field.disconnect(id);
  field.setOverwriteMode(overwriteMode);
  // Typing hides the pointer.
  field.setCursor(cursor);
  if (!isDone) change();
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
      const change = () => {
        for (const { start, end, text } of edits) {
          if (end > start) buffer.deleteText(start, end - start);
          if (text) buffer.insertText(start, text, characterCount(text));
        }
      };
      const isOneChange = edits.length === 1 && (edits[0].start === edits[0].end || !edits[0].text);
      if (isOneChange) change();
      else asOneStep(field, change);
    },
    clearHistory() {
      if (!field.getEnableUndo()) return;
      field.setEnableUndo(false);
      field.setEnableUndo(true);
    },
    saveSelection() {
      const { anchor, caret } = snapshot(editable);
      return () => reselect(editable, anchor, caret);
    },
  };
}

function writeText(editable: Gtk.Editable, text = "", node: Node): void {
  if (editable.getText() === text) return;
  const current = snapshot(editable);
  const earlier = beforeEdit.get(node);
  written.set(node, text);
  rewrite(editorOf(editable), text, node);
  reselect(editable, ...selectionAfter(earlier?.text === text ? earlier : current, text));
}

function watchEdits(editable: Gtk.Editable, node: Node): void {
  const field = delegateOf(editable);
  let isEditing = false;
  let isPasting = false;
  const remember = () => {
    if (isQuiet(node)) return;
    if (!isEditing) {
      isEditing = true;
      beforeEdit.set(node, snapshot(editable));
      queueMicrotask(() => isEditing = isPasting = false);
      return;
    }
    const text = editable.getText();
    if (node.applied.text == null || text === beforeEdit.get(node)!.text) return;
    const edit = userEditOf(node);
    edit.lengths.add(characterCount(text));
    edit.isSplit = isPasting;
  };
  for (const signal of ["insert-text", "delete-text"]) listen(node, field, signal, remember);
  if (isA(field, "GtkText")) listen(node, field, "paste-clipboard", () => void (isPasting = true));
}

defineTraits<Gtk.Editable>("GtkEditable", {
  props: { text: { controlledBy: ["onChanged"], write: writeText, isPlainAtFirst: true } },
  handlers: {
    onChanged(editable, fire, node) {
      watchEdits(editable, node);
      listen(node, editable, "changed", oncePerEdit(node, () => editorOf(editable), fire));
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
