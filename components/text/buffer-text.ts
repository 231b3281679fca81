/** The text of a buffer as a string, of which only the part that has changed is read again. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion } from "../../ffi/native/versions.ts";
import { characterCount, skipCharacters } from "./edits.ts";

/** It must not hold its buffer, which holds it from C. */
class KnownText {
  #text = "";
  /** The characters in `#text`. */
  #length = 0;
  /** What the buffer should count. GTK tells of no widget or picture that is inserted. */
  #expectedLength = 0;
  /** How many characters at the start, and at the end, are as in `#text`. */
  #head = 0;
  #tail = 0;
  #isCurrent = false;
  /** One place in `#text`, near the last edit, as GTK and as JavaScript count. */
  #landmark = { offset: 0, index: 0 };
  /** Widgets and pictures take up positions that the text does not show. */
  isPlain = true;

  noteEdit(offset: number, removed: number, added: number): void {
    this.#head = Math.min(this.#head, offset);
    this.#tail = Math.min(this.#tail, this.#expectedLength - offset - removed);
    this.#expectedLength += added - removed;
    this.#isCurrent = false;
  }

  noteUnknownEdit(): void {
    this.#head = this.#tail = 0;
    this.#isCurrent = false;
  }

  read(buffer: Gtk.TextBuffer): string {
    const length = buffer.getCharCount();
    if (length !== this.#expectedLength || !this.isPlain) this.noteUnknownEdit();
    if (this.#isCurrent) return this.#text;
    const offset = this.#head;
    const end = length - this.#tail;
    const middle = buffer.getText(
      buffer.getIterAtOffset(offset),
      buffer.getIterAtOffset(end),
      true,
    );
    const index = this.#indexOf(offset);
    const rest = this.#text.slice(this.#indexOf(this.#length - this.#tail));
    this.#text = this.#text.slice(0, index) + middle + rest;
    this.#landmark = { offset, index };
    this.#length =
      this.#expectedLength =
      this.#head =
      this.#tail =
        length;
    this.#isCurrent = true;
    this.isPlain = characterCount(middle) === end - offset;
    return this.#text;
  }

  #indexOf(offset: number): number {
    if (offset === this.#length) return this.#text.length;
    if (offset === 0 || this.#length === this.#text.length) return offset;
    return skipCharacters(this.#text, this.#landmark.index, offset - this.#landmark.offset);
  }
}

const known = new WeakMap<Gtk.TextBuffer, KnownText>();

/** The signals of an edit would not do, as a handler or a subclass can change or stop it. */
function follow(buffer: Gtk.TextBuffer): KnownText {
  const text = new KnownText();
  known.set(buffer, text);
  if (!hasVersion("gtk", "4.16")) {
    buffer.connect("changed", () => text.noteUnknownEdit());
    return text;
  }
  const { AFTER_INSERT, BEFORE_DELETE } = Gtk.TextBufferNotifyFlags;
  buffer.addCommitNotify(AFTER_INSERT | BEFORE_DELETE, (_buffer, flag, offset, count) => {
    if (flag === AFTER_INSERT) text.noteEdit(offset, 0, count);
    else text.noteEdit(offset, count, 0);
  });
  return text;
}

/** It is the very same string until the next edit, so comparing it with an echo costs nothing. */
export function textIn(buffer: Gtk.TextBuffer): string {
  return (known.get(buffer) ?? follow(buffer)).read(buffer);
}

/** Whether each position in the buffer is a character of its text. */
export function isPlain(buffer: Gtk.TextBuffer): boolean {
  textIn(buffer);
  return known.get(buffer)!.isPlain;
}
