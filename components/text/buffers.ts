/** What a text view takes on behalf of its buffer, whichever that is: the history, and edits. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, type HandlerRule } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { followProperty, listen } from "../../reconciler/props/handlers.ts";
import type { Changed } from "../elements/types.ts";

/**
 * GTK turns these off for the length of each edit, so only the outcome is told. By then nothing is
 * muted, which is as it must be: a new `text` can clear the history.
 */
function whenSettled(property: "canUndo" | "canRedo"): HandlerRule<Gtk.TextView> {
  return (view, fire, node) => {
    let told = false;
    const tell = () => {
      if (node.isDisposed || view.getBuffer()[property] === told) return;
      told = !told;
      immediateResult(fire(told));
    };
    const tellSoon = () => void Promise.resolve().then(tell).catch(reportError);
    followProperty(node, "buffer", `notify::${property}`, tellSoon);
    listen(node, view, "notify::buffer", tellSoon);
    tellSoon();
  };
}

type EditSignal<Result> = (buffer: Gtk.TextBuffer, at: Gtk.TextIter, end: Gtk.TextIter) => Result;

/** Tells of an edit once it is made, with what could be known only before. */
function afterEdit<Noted>(
  signal: string,
  note: EditSignal<Noted>,
  toArguments: (noted: Noted, buffer: Gtk.TextBuffer, at: Gtk.TextIter) => unknown[],
): HandlerRule<Gtk.TextView> {
  return (_view, fire, node) => {
    // Another handler may make an edit in the middle of one.
    const notes: Noted[] = [];
    const before: EditSignal<void> = (...args) => void notes.push(note(...args));
    const after: EditSignal<unknown> = (buffer, at) =>
      notes.length > 0 ? fire(...toArguments(notes.pop()!, buffer, at)) : undefined;
    followProperty(node, "buffer", signal, before);
    followProperty(node, "buffer", signal, after, true);
  };
}

defineTraits<Gtk.TextView>("GtkTextView", {
  joints: [{ names: ["buffer", "enableUndo"] }],
  props: {
    enableUndo: {
      check: checkAs("boolean"),
      write: (view, isOn: boolean = true) => view.getBuffer().setEnableUndo(isOn),
    },
  },
  handlers: {
    onCanUndoChanged: whenSettled("canUndo"),
    onCanRedoChanged: whenSettled("canRedo"),
    onTextInserted: afterEdit(
      "insert-text",
      (_buffer, at) => at.getOffset(),
      (offset, buffer, end) => [offset, buffer.getIterAtOffset(offset).getSlice(end)],
    ),
    onTextDeleted: afterEdit(
      "delete-range",
      (_buffer, start, end) => [start.getOffset(), end.getOffset(), start.getSlice(end)],
      (noted) => noted,
    ),
    onBufferChanged: (view, fire, node) =>
      followProperty(node, "buffer", "changed", () => fire(view.getBuffer())),
  },
});

/** What a `GtkTextView` takes on behalf of its buffer. Offsets count characters, as GTK does. */
export interface BufferProps<Self> {
  /** Whether it keeps a history of edits. True by default. */
  enableUndo: boolean;
  onCanUndoChanged: Changed<boolean, Self>;
  onCanRedoChanged: Changed<boolean, Self>;
  /** Is called after `text` was inserted at `offset`. */
  onTextInserted: (offset: number, text: string, self: Self) => unknown;
  /** Is called after `text` was deleted, which lay from `start` up to `end`. */
  onTextDeleted: (start: number, end: number, text: string, self: Self) => unknown;
  /** Is called after any edit. */
  onBufferChanged: (buffer: Gtk.TextBuffer, self: Self) => unknown;
}
