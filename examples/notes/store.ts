/** Keeps each note in a plain text file of its own. GLib does the I/O, so Deno needs no permission. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { decodeText } from "./decode.ts";

export interface Note {
  /** The name of its file. */
  id: string;
  text: string;
  /** In milliseconds since 1970. */
  modified: number;
}

export interface Preferences {
  fontSize: number;
  isMonospace: boolean;
}

export const FONT_SIZES = { lower: 8, upper: 32 };
const PREFERENCES_FILE = "preferences.json";

export const newNote = (text = ""): Note => ({
  id: `${crypto.randomUUID()}.txt`,
  text,
  modified: Date.now(),
});

export function readText(file: Gio.File): string {
  return decodeText(file.loadContents()[0]);
}

export class Store {
  readonly #folder: Gio.File;

  constructor(path: string) {
    GLib.mkdirWithParents(path, 0o700);
    this.#folder = Gio.File.newForPath(path);
  }

  /** A file that cannot be read is left as it is, and named in `problems`. */
  load(): { notes: Note[]; problems: string[] } {
    const notes: Note[] = [], problems: string[] = [];
    const attempt = (name: string, read: () => void) => {
      try {
        read();
      } catch (error) {
        problems.push(`Could not read “${name}”. ${(error as Error).message}`);
      }
    };
    attempt(this.#folder.getParseName(), () => {
      const files = this.#folder.enumerateChildren("standard::name,time::modified", 0);
      for (let info = files.nextFile(); info; info = files.nextFile()) {
        const id = info.getName(), modified = Number(info.getAttributeUint64("time::modified"));
        if (!id.endsWith(".txt")) continue;
        attempt(id, () => {
          notes.push({ id, text: readText(this.#folder.getChild(id)), modified: modified * 1000 });
        });
      }
      files.close();
    });
    return { notes: notes.sort((one, other) => other.modified - one.modified), problems };
  }

  save({ id, text }: Note): void {
    this.#write(id, text);
  }

  remove({ id }: Note): void {
    const file = this.#folder.getChild(id);
    if (file.queryExists()) file.delete();
  }

  loadPreferences(): Preferences {
    let stored: Partial<Preferences> | null = null;
    try {
      stored = JSON.parse(readText(this.#folder.getChild(PREFERENCES_FILE)));
    } catch {
      // There are none yet, or they are damaged. The defaults serve either way.
    }
    const size = Math.round(Number(stored?.fontSize)) || 11;
    return {
      fontSize: Math.min(Math.max(size, FONT_SIZES.lower), FONT_SIZES.upper),
      isMonospace: stored?.isMonospace === true,
    };
  }

  savePreferences(preferences: Preferences): void {
    this.#write(PREFERENCES_FILE, JSON.stringify(preferences));
  }

  /** Writes a new file, syncs it and renames it over the old, so that a crash leaves one whole. */
  #write(name: string, text: string): void {
    const { CONSISTENT, DURABLE } = GLib.FileSetContentsFlags;
    const path = this.#folder.getChild(name).getPath()!;
    GLib.fileSetContentsFull(path, new TextEncoder().encode(text), CONSISTENT | DURABLE, 0o600);
  }
}
