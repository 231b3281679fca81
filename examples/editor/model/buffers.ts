/** What the editor does to a text buffer. */

import * as Gio from "@mullion/ui/gio";
import type * as Gtk from "@mullion/ui/gtk";
import { hasLineLongerThan } from "../files/line-ends.ts";
import * as GtkSource from "../generated/gtksource.ts";

/** Beyond these, highlighting would slow down typing. */
const MOST_HIGHLIGHTED = { characters: 5_000_000, lineLength: 10_000 };

export function textOf(buffer: Gtk.TextBuffer): string {
  return buffer.getText(...buffer.getBounds(), true);
}

export function placeCursor(buffer: Gtk.TextBuffer, offset: number): void {
  buffer.placeCursor(buffer.getIterAtOffset(offset));
}

/** Replaces all of the text in one step that can be undone, and keeps the cursor's place. */
export function replaceText(buffer: Gtk.TextBuffer, text: string): void {
  const cursor = buffer.cursorPosition;
  const old = textOf(buffer);
  if (old === text) return;
  // A log that grows must not fill the history with copies of itself.
  const isAppended = text.startsWith(old);
  buffer.beginUserAction();
  if (!isAppended) buffer.delete(...buffer.getBounds());
  buffer.insert(buffer.getEndIter(), isAppended ? text.slice(old.length) : text);
  buffer.endUserAction();
  placeCursor(buffer, cursor);
}

export function chooseLanguage(buffer: GtkSource.Buffer, name: string, text: string): void {
  const { characters, lineLength } = MOST_HIGHLIGHTED;
  if (text.length > characters || hasLineLongerThan(text, lineLength)) {
    return buffer.setLanguage(null);
  }
  const [type] = Gio.contentTypeGuess(name, new TextEncoder().encode(text.slice(0, 1024)));
  buffer.setLanguage(GtkSource.LanguageManager.getDefault().guessLanguage(name, type));
}
