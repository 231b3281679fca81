/** The session on disk: `windows.json`, and a file in `drafts/` for each unsaved document. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { LINE_ENDS } from "../files/line-ends.ts";
import { childOf, isFolder } from "../files/paths.ts";
import { USUAL_FORMAT } from "../files/text-file.ts";
import { writeAtomically } from "../files/write-atomically.ts";
import type { Draft } from "./document.ts";
import { FIRST_LAYOUT, type Layout } from "./editor-window.ts";

const VERSION = 1;
const NO_TAB = { id: "", path: "", charset: "UTF-8", cursor: 0, isCurrent: false };

export type StoredTab = typeof NO_TAB;

export interface StoredWindow extends Layout {
  tabs: StoredTab[];
}

/** The stored fields that have the type of their default, and the defaults of the others. */
function withDefaults<Shape extends object>(stored: unknown, defaults: Shape): Shape {
  const fields = Object.entries(defaults).map(([name, usual]) => {
    const value = Object(stored)[name];
    const isCount = typeof value !== "number" || (value >= 0 && value === (value | 0));
    return [name, value?.constructor === usual.constructor && isCount ? value : usual];
  });
  return Object.fromEntries(fields);
}

/** Undefined if the file is missing or damaged. */
function readJson(path: string): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(Gio.File.newForPath(path).loadContents()[0]));
  } catch {
    return undefined;
  }
}

function toDraft(stored: unknown): Draft | undefined {
  if (typeof Object(stored).text !== "string") return undefined;
  const draft = withDefaults(stored, { path: "", text: "", checksum: "", format: {} });
  const format = withDefaults(draft.format, USUAL_FORMAT);
  if (!Object.hasOwn(LINE_ENDS, format.lineEnds)) format.lineEnds = "mixed";
  return { text: draft.text, format, path: draft.path || null, checksum: draft.checksum || null };
}

export class SessionFiles {
  readonly #windows: string;
  readonly #drafts: string;

  constructor(folder: string) {
    this.#windows = childOf(folder, "windows.json");
    this.#drafts = childOf(folder, "drafts");
  }

  readWindows(): StoredWindow[] {
    const { windows } = withDefaults(readJson(this.#windows), { windows: [] });
    return windows.map((stored) => {
      const window = withDefaults(stored, { ...FIRST_LAYOUT, tabs: [] });
      return {
        ...window,
        expandedFolders: window.expandedFolders.filter((path) => typeof path === "string"),
        tabs: window.tabs.map((tab) => withDefaults(tab, NO_TAB)),
      };
    });
  }

  /** By their documents' ids. A file that is no draft is left as it is. */
  readDrafts(): Map<string, Draft> {
    const drafts = new Map<string, Draft>();
    if (!isFolder(this.#drafts)) return drafts;
    const files = Gio.File.newForPath(this.#drafts).enumerateChildren("standard::name", 0);
    for (let info = files.nextFile(); info; info = files.nextFile()) {
      const name = info.getName();
      const draft = name.endsWith(".json") && toDraft(readJson(childOf(this.#drafts, name)));
      if (draft) drafts.set(name.slice(0, -".json".length), draft);
    }
    files.close();
    return drafts;
  }

  writeWindows(windows: StoredWindow[]): void {
    this.#write(this.#windows, { windows });
  }

  writeDraft(id: string, draft: Draft): void {
    this.#write(childOf(this.#drafts, `${id}.json`), draft);
  }

  removeDraft(id: string): void {
    GLib.unlink(childOf(this.#drafts, `${id}.json`));
  }

  #write(path: string, content: object): void {
    GLib.mkdirWithParents(this.#drafts, 0o700);
    const json = JSON.stringify({ version: VERSION, ...content });
    writeAtomically(path, new TextEncoder().encode(json));
  }
}
