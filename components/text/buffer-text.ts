/** The text of a buffer as a string, of which only the part that has changed is read again. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion } from "../../ffi/native/versions.ts";
import { characterCount, skipCharacters } from "./edits.ts";

/** The most characters that are read again to save copying the whole text. */
const LONGEST_PATCH = 200;

/**
 * V8 joins strings without copying them, until the result is sliced. So for as long as edits stay
 * close together, each text is made of the two ends of one earlier text, the base, and a patch.
 *
 * It must not hold its buffer, which holds it from C.
 */
class KnownText {
  /** Nothing from an edit until the next reading. */
  #text: string | undefined;
  /** What the buffer should count. GTK tells of no widget or picture that is inserted. */
  #length = 0;
  #base = { text: "", length: 0 };
  /** How many characters at the start, and at the end, are those of the base. */
  #head = 0;
  #tail = 0;
  /** One place in the base, near the last edit, as GTK and as JavaScript count. */
  #landmark = { offset: 0, index: 0 };
  /** Widgets and pictures take up positions that the text does not show. */
  isPlain = true;

  noteEdit(offset: number, removed: number, added: number): void {
    const after = this.#length - offset - removed;
    const kept = Math.min(this.#head, offset) + Math.min(this.#tail, after);
    if (this.#text !== undefined && this.#length - kept > LONGEST_PATCH) {
      this.#base = { text: this.#text, length: this.#length };
      this.#head = this.#tail = this.#length;
    }
    this.#head = Math.min(this.#head, offset);
    this.#tail = Math.min(this.#tail, after);
    this.#length += added - removed;
    this.#text = undefined;
  }

  forget(): void {
    this.#base = { text: "", length: 0 };
    this.#head = this.#tail = 0;
    this.#text = undefined;
  }

  read(buffer: Gtk.TextBuffer): string {
    const length = buffer.getCharCount();
    if (length !== this.#length || !this.isPlain) this.forget();
    if (this.#text !== undefined) return this.#text;
    // A base of which nothing is left would only take up memory.
    if (this.#head + this.#tail === 0) this.forget();
    const offset = this.#head;
    const end = length - this.#tail;
    const patch = buffer.getText(buffer.getIterAtOffset(offset), buffer.getIterAtOffset(end), true);
    const index = this.#indexOf(offset);
    const rest = this.#base.text.slice(this.#indexOf(this.#base.length - this.#tail));
    this.#landmark = { offset, index };
    this.#length = length;
    this.isPlain = characterCount(patch) === end - offset;
    return this.#text = this.#base.text.slice(0, index) + patch + rest;
  }

  #indexOf(offset: number): number {
    const { text, length } = this.#base;
    if (offset === length) return text.length;
    if (offset === 0 || length === text.length) return offset;
    return skipCharacters(text, this.#landmark.index, offset - this.#landmark.offset);
  }
}

const known = new WeakMap<Gtk.TextBuffer, KnownText>();

/** The signals of an edit would not do, as a handler or a subclass can change or stop it. */
function follow(buffer: Gtk.TextBuffer): KnownText {
  const text = new KnownText();
  known.set(buffer, text);
  if (!hasVersion("gtk", "4.16")) {
    buffer.connect("changed", () => text.forget());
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
