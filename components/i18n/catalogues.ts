/** The running app's catalogues: `po/` from source, and `share/locale` once it is built. */

import { isFile } from "../../ffi/app/files.ts";
import { type AppFolders, appFolders } from "../../ffi/app/folders.ts";
import * as GLib from "../../ffi/generated/glib.js";
import { CatalogueError } from "./decode.ts";
import { preferredLanguages } from "./languages.ts";
import { parseMo } from "./mo.ts";
import { parsePluralRule, type PluralRule } from "./plural-rule.ts";
import { headerField, keyOf, parsePo } from "./po.ts";
import { review } from "./review.ts";

export interface Catalogue {
  readonly language: string;
  readonly rule: PluralRule;
  /** The forms of each message, by its key. */
  readonly translations: ReadonlyMap<string, readonly string[]>;
}

let loaded: Catalogue[] | undefined;

function cataloguePath(folders: AppFolders, language: string): string {
  return folders.kind === "source"
    ? `${folders.root}/po/${language}.po`
    : `${folders.share}/locale/${language}/LC_MESSAGES/${folders.id}.mo`;
}

function readSource(path: string): Omit<Catalogue, "language"> {
  const { pluralForms, usable, problems } = review(parsePo(GLib.fileGetContents(path), path), path);
  for (const problem of problems) console.warn(problem);
  return {
    rule: parsePluralRule(pluralForms),
    translations: new Map(usable.map((entry) => [keyOf(entry), entry.translations])),
  };
}

function readCompiled(path: string): Omit<Catalogue, "language"> {
  const translations = parseMo(GLib.fileGetContents(path), path);
  const header = translations.get("")?.[0] ?? "";
  translations.delete("");
  return { rule: parsePluralRule(headerField(header, "Plural-Forms")), translations };
}

function load(folders: AppFolders, language: string): Catalogue[] {
  const path = cataloguePath(folders, language);
  if (!isFile(path)) return [];
  try {
    const catalogue = folders.kind === "source" ? readSource(path) : readCompiled(path);
    return catalogue.translations.size > 0 ? [{ language, ...catalogue }] : [];
  } catch (error) {
    const place = error instanceof CatalogueError ? "" : `${path}: `;
    console.error(`${place}${(error as Error).message} The app runs without this catalogue.`);
    return [];
  }
}

/** The files that `catalogues` looks for. */
export function cataloguePaths(): string[] {
  const folders = appFolders();
  return folders ? preferredLanguages().map((name) => cataloguePath(folders, name)) : [];
}

/** Those of the user's languages, best first. They are read at the first call. */
export function catalogues(): readonly Catalogue[] {
  if (loaded) return loaded;
  const folders = appFolders();
  return loaded = folders ? preferredLanguages().flatMap((name) => load(folders, name)) : [];
}

/** Has them read again when they are next needed. */
export function forgetCatalogues(): void {
  loaded = undefined;
}
