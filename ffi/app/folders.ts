/** Where the running app's own folders are, under every task and once installed. */

import { isFile, parentOf, pathOf } from "./files.ts";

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
  /** `<prefix>/share/<id>`, its copy of `data/`. */
  readonly data: string;
}

/** Absolute paths, which need not exist. */
export type AppFolders = SourceFolders | BuiltFolders;

const CONFIGS = ["deno.json", "deno.jsonc"];

let known: { folders: AppFolders | undefined } | undefined;

/** The nearest folder with a configuration, or else the one that the search began in. */
function rootAbove(start: string): string {
  for (let folder = start;; folder = parentOf(folder)) {
    if (CONFIGS.some((name) => isFile(`${folder}/${name}`))) return folder;
    if (folder === "/") return start;
  }
}

function findFolders(): AppFolders | undefined {
  // A test file is the main module of its tests. A worker has a location in place of one.
  const main = pathOf(Deno.mainModule ?? location.href);
  if (!main || Deno.build.standalone) return undefined;
  if (typeof MULLION_BUILT_ID === "string") {
    const share = `${parentOf(parentOf(parentOf(main)))}/share`.replace("//", "/");
    return { kind: "built", id: MULLION_BUILT_ID, share, data: `${share}/${MULLION_BUILT_ID}` };
  }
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
