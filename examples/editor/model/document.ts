import { gettext } from "@mullion/ui/i18n";
import { displayName, realPath } from "../files/paths.ts";
import {
  checksumOf,
  type Format,
  parseText,
  readBytes,
  type TextFile,
  USUAL_FORMAT,
  writeText,
} from "../files/text-file.ts";
import { watch } from "../files/watch.ts";
import * as GtkSource from "../generated/gtksource.ts";
import { chooseLanguage, placeCursor, replaceText, textOf } from "./buffers.ts";
import { Store } from "./store.ts";

export interface DocumentState {
  path: string | null;
  format: Format;
  /** The text or the format is not what was last read or saved. */
  isEdited: boolean;
  /** What another program has done to the file since then. */
  onDisk: "same" | "changed" | "deleted";
  isEncodingGuessed: boolean;
  /** It is indented with tabs, as a makefile must be, whatever the preferences say. */
  usesTabs: boolean;
}

/** Unsaved work, as it is kept between two runs. */
export interface Draft {
  path: string | null;
  text: string;
  format: Format;
  /** Of the file that the edits started from. */
  checksum: string | null;
}

export const titleOf = ({ path }: DocumentState) => path ? displayName(path) : gettext("Untitled");

export const isUnsaved = ({ isEdited, onDisk }: DocumentState) => isEdited || onDisk !== "same";

export const markedTitleOf = (state: DocumentState) =>
  isUnsaved(state) ? `• ${titleOf(state)}` : titleOf(state);

const isSameFormat = (one: Format, other: Format) =>
  one.charset === other.charset && one.hasBom === other.hasBom && one.lineEnds === other.lineEnds;

/** An open text. Its buffer has the cursor and the undo history, whichever window shows it. */
export class Document extends Store<DocumentState> {
  readonly buffer = new GtkSource.Buffer({ implicitTrailingNewline: false });
  readonly search = new GtkSource.SearchContext({ buffer: this.buffer });
  /** The widget that shows it now. */
  view: GtkSource.View | null = null;
  /** Goes up with each change to what a draft holds. */
  revision = 0;
  #saved = { text: "", length: 0, format: USUAL_FORMAT };
  #checksum: string | null = null;
  #stopWatching = () => {};

  constructor(readonly id: string, onChange: () => void) {
    super({
      path: null,
      format: USUAL_FORMAT,
      isEdited: false,
      onDisk: "same",
      isEncodingGuessed: false,
      usesTabs: false,
    });
    const noteChange = () => {
      this.revision++;
      onChange();
    };
    this.subscribe(noteChange);
    this.buffer.connect("changed", noteChange);
    // Once for each burst, as "Replace All" makes thousands of changes.
    let isDue = false;
    this.buffer.connect("changed", async () => {
      if (isDue) return;
      isDue = true;
      await Promise.resolve();
      isDue = false;
      this.#compare();
    });
  }

  /** Whether it was ever read from a file or saved to one. */
  get hasFile(): boolean {
    return this.#checksum !== null;
  }

  /** A file that is not there yet is made by the first save. */
  load(path: string, likelyCharset?: string): void {
    const bytes = readBytes(path);
    if (bytes) {
      const file = parseText(bytes, { likelyCharset });
      this.buffer.setText(file.text);
      placeCursor(this.buffer, 0);
      this.#agreeWith(file);
    }
    this.setPath(path);
  }

  /** Takes the file's text in place of its own. That can be undone. */
  reload(charset?: string): void {
    const { path, format, isEncodingGuessed } = this.state;
    const bytes = path && readBytes(path);
    if (!bytes) throw new Error(gettext("It does not exist."));
    const likelyCharset = isEncodingGuessed ? undefined : format.charset;
    const file = parseText(bytes, { charset, likelyCharset });
    replaceText(this.buffer, file.text);
    this.#agreeWith(file);
  }

  save(path: string, format = this.state.format): void {
    this.#agreeWith(writeText(path, textOf(this.buffer), format));
    this.setPath(path);
  }

  setPath(path: string): void {
    this.#stopWatching();
    this.#stopWatching = watch(realPath(path), () => this.checkDisk());
    chooseLanguage(this.buffer, displayName(path), this.#saved.text);
    const isMakefile = this.buffer.getLanguage()?.getId() === "makefile";
    this.update({ path, usesTabs: isMakefile || /^\t/m.test(this.#saved.text) });
  }

  setFormat(changes: Partial<Format>): void {
    this.update({ format: { ...this.state.format, ...changes } });
    this.#compare();
  }

  /** Follows the file where that loses no edit, and otherwise notes the conflict. */
  checkDisk(): void {
    if (!this.state.path) return;
    try {
      const bytes = readBytes(this.state.path);
      if ((bytes && checksumOf(bytes)) === this.#checksum) this.update({ onDisk: "same" });
      else if (!bytes) this.update({ onDisk: "deleted" });
      else if (this.state.isEdited) this.update({ onDisk: "changed" });
      else this.reload();
    } catch {
      // Reloading by hand tells why it can no longer be read.
      this.update({ onDisk: "changed" });
    }
  }

  toDraft(): Draft {
    const { path, format } = this.state;
    return { path, format, text: textOf(this.buffer), checksum: this.#checksum };
  }

  restore({ path, text, format, checksum }: Draft): void {
    try {
      if (path) this.load(path, format.charset);
    } catch {
      // The draft matters more than the file, which `checkDisk` will find wanting.
      this.update({ path });
    }
    this.buffer.setText(text);
    this.setFormat(format);
    // If the file equals the draft, the last run ended just after saving it.
    if (this.state.isEdited || !this.hasFile) this.#checksum = checksum;
    this.checkDisk();
  }

  /** Returns what forgets the view. A tab's new window may show it before the old one lets go. */
  showIn(view: GtkSource.View): () => void {
    this.view = view;
    return () => {
      if (this.view === view) this.view = null;
    };
  }

  close(): void {
    this.#stopWatching();
  }

  #agreeWith({ text, format, checksum, isGuess }: TextFile): void {
    this.#saved = { text, format, length: this.buffer.getCharCount() };
    this.#checksum = checksum;
    this.update({ format, isEdited: false, onDisk: "same", isEncodingGuessed: isGuess });
  }

  #compare(): void {
    const { text, length, format } = this.#saved;
    const isSameText = this.buffer.getCharCount() === length && textOf(this.buffer) === text;
    this.update({ isEdited: !isSameText || !isSameFormat(format, this.state.format) });
  }
}
