/** Where the running app's own folders are, under every task and once installed. */

import { mismatch, valueError } from "../base/errors.ts";
import { isFile, mapFile, namesIn, parentOf, pathOf } from "./files.ts";

/** The build defines this. It puts every script directly in `<prefix>/lib/<command>/`. */
declare const MULLION_BUILT_ID: string | undefined;

/** An app that runs from its source: under `dev`, `start` or `test`. */
export interface SourceFolders {
  readonly kind: "source";
  /** Holds its `deno.json`, `data/` and `po/`. */
  readonly root: string;
  /** `<root>/data` */
  readonly data: string;
}

/** An app that was built, wherever it lies now. */
export interface BuiltFolders {
  readonly kind: "built";
  /** The id in its description. */
  readonly id: string;
  /** `<prefix>/share`, which holds `locale/` and may be shared with other apps. */
  readonly share: string;
  /** Its copy of `data/`. */
  readonly data: string;
}

/** Absolute paths, which need not exist. */
export type AppFolders = SourceFolders | BuiltFolders;

/** `files` stands for the app's own folder, with those of its files that it needs as it runs. */
type BuiltPart = "files" | "data" | "icons" | "schemas";

const CONFIGS = ["deno.json", "deno.jsonc"];

let known: { folders: AppFolders | undefined } | undefined;

/** The nearest folder with a configuration, or else the one that the search began in. */
function rootAbove(start: string): string {
  for (let folder = start;; folder = parentOf(folder)) {
    if (CONFIGS.some((name) => isFile(`${folder}/${name}`))) return folder;
    if (folder === "/") return start;
  }
}

/** Where the build puts what only this app reads. No other app has its id, so nothing clashes. */
export function builtLayout(share: string, id: string): Record<BuiltPart, string> {
  const own = `${share}/${id}`;
  return {
    files: `${own}/files`,
    data: `${own}/files/data`,
    icons: `${own}/icons`,
    schemas: `${own}/schemas`,
  };
}

function findFolders(): AppFolders | undefined {
  if (typeof MULLION_BUILT_ID === "string") {
    const share = pathOf(new URL("../../share", import.meta.url).href)!;
    const id = MULLION_BUILT_ID;
    return { kind: "built", id, share, data: builtLayout(share, id).data };
  }
  // A test file is the main module of its tests. A worker has a location in place of one.
  const main = pathOf(Deno.mainModule ?? location.href);
  if (!main || Deno.build.standalone) return undefined;
  const root = rootAbove(parentOf(main));
  return { kind: "source", root, data: `${root}/data` };
}

/**
 * The app's folders. It has none if it runs from a URL, or if `deno compile` made it, as only Deno
 * can see the files in such a binary. This opens no display, so it serves at the top of a module.
 */
export function appFolders(): AppFolders | undefined {
  known ??= { folders: findFolders() };
  return known.folders;
}

/**
 * The absolute path of a file or folder in the app's `data/`, such as `dataPath("sounds/done.ogg")`.
 * It is right under every task and wherever the app is installed. The file need not exist.
 */
export function dataPath(name = ""): string {
  if (typeof name !== "string" || /^\/|\0|(^|\/)\.\.(\/|$)/.test(name)) {
    const wanted = 'a path inside data/, such as "sounds/done.ogg"';
    throw valueError("dataPath(): the name", mismatch(wanted, name));
  }
  const folders = appFolders();
  if (!folders) {
    throw new Error(
      "dataPath(): an app has no data/ when it runs from a URL or `deno compile` made it. " +
        "Use `deno task build`.",
    );
  }
  return name ? `${folders.data}/${name}` : folders.data;
}

let tables: Map<string, Uint8Array> | undefined;

/** Reads one of the bindings' tables, which the build takes out of the scripts. */
export function builtTable(file: string, start: number, length: number): unknown {
  if (!tables) {
    // All at once, as an upgrade may replace them while the app runs.
    const folder = pathOf(new URL("tables", import.meta.url).href)!;
    tables = new Map(namesIn(folder).map((name) => [name, mapFile(`${folder}/${name}`)]));
  }
  const bytes = tables.get(file);
  if (!bytes) throw new Error("One of the app's files is missing. Install the app again.");
  return JSON.parse(new TextDecoder().decode(bytes.subarray(start, start + length)));
}
