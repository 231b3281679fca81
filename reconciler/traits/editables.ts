/** Controlled text entries, whose caret and selection survive what the app does to the text. */

import { immediateResult, reportError } from "../../ffi/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isQuiet, listen } from "../handlers.ts";
import type { Node } from "../node.ts";
import { reselect } from "../text-selection.ts";
import { defineTraits } from "../traits.ts";

/** A text with a selection in it, in characters. */
interface Snapshot {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

const beforeEdit = new WeakMap<Node, Snapshot>();
/** The text that Mullion wrote, until the user changes it. */
const written = new WeakMap<Node, string>();

/** The widget that does the editing, and emits the signals that tell of it. */
function editorOf(editable: Gtk.Editable): Gtk.Editable {
  const delegate = editable.getDelegate();
  return delegate ? editorOf(delegate) : editable;
}

function snapshot(editable: Gtk.Editable): Snapshot {
  // Only the editor knows at which end of the selection the caret is.
  const [, start, end] = editable.getSelectionBounds(), caret = editorOf(editable).getPosition();
  return { text: editable.getText(), anchor: caret === start ? end : start, caret };
}

/** Where a position in one text lies in another: it keeps to the part that did not change. */
function mapPosition(position: number, from: string, to: string): number {
  const old = [...from], now = [...to];
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  if (position <= same && position < old.length) return position;
  return Math.min(now.length, Math.max(same, now.length - (old.length - position)));
}

function writeText(editable: Gtk.Editable, text = "", node: Node): void {
  const current = snapshot(editable), earlier = beforeEdit.get(node);
  if (current.text === text) return;
  written.set(node, text);
  editable.setText(text);
  const { anchor, caret, text: from } = earlier?.text === text ? earlier : current;
  reselect(editable, mapPosition(anchor, from, text), mapPosition(caret, from, text));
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
    listen(node, editorOf(editable), signal, remember);
  }
}

defineTraits<Gtk.Editable>("GtkEditable", {
  props: { text: { controlledBy: ["onChanged"], write: writeText, isPlainAtFirst: true } },
  handlers: {
    onChanged(editable, fire, node) {
      let isQueued = false;
      watchEdits(editable, node);
      listen(node, editable, "changed", () => {
        if (node.applied.text == null || isQuiet(node)) return void fire();
        // Typing over a selection is a deletion and an insertion. The app must judge them as one.
        if (isQueued) return;
        isQueued = true;
        Promise.resolve().then(() => {
          isQueued = false;
          immediateResult(fire());
        }).catch(reportError);
      });
    },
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
