/** The catalogues in an app's `po/`, and what a build takes from them. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGE_NAME } from "../../components/i18n/language-names.ts";
import { type Entry, parsePo } from "../../components/i18n/po.ts";
import { type Review, review } from "../../components/i18n/review.ts";
import type { Description, Translations } from "../app/description.ts";
import { formatMo } from "./formats.ts";

/** A language's file, as a path from the app's folder. */
export const fileOf = (language: string): string => `po/${language}.po`;

/** What the `.po` files are called, whether or not those are the names of languages. */
export function languagesIn(folder: string): string[] {
  if (!existsSync(join(folder, "po"))) return [];
  return Array.from(Deno.readDirSync(join(folder, "po")), ({ name }) => name)
    .filter((name) => /^[^.].*\.po$/.test(name)).map((name) => name.slice(0, -3)).sort();
}

/** Why no user's locale would choose a catalogue of this name, if that is so. */
export function nameProblem(language: string): string | undefined {
  if (LANGUAGE_NAME.test(language)) return undefined;
  const [, code, region] = language.match(/^([a-z]{2,3})(?:[-_]([a-z]{2}))?(?:\.|$)/i) ?? [];
  const meant = code && [code.toLowerCase(), region?.toUpperCase()].filter(Boolean).join("_");
  return `${JSON.stringify(language)} is not how gettext names a language. ` +
    (meant ? `Did you mean "${meant}"?` : 'Use a name such as "de", "pt_BR" or "sr@latin".');
}

/** Throws an error that names the file, and the line if one is to blame. */
export function readCatalogue(folder: string, language: string): Entry[] {
  const file = fileOf(language);
  const problem = nameProblem(language);
  if (problem) throw new Error(`${file}: ${problem}`);
  return parsePo(Deno.readFileSync(join(folder, file)), file);
}

function reviewAll(folder: string): [language: string, review: Review][] {
  return languagesIn(folder)
    .map((language) => [language, review(readCatalogue(folder, language), fileOf(language))]);
}

/**
 * Compiles `po/` into `<share>/locale/<language>/LC_MESSAGES/<id>.mo`, and prints each translation
 * that it leaves out as wrong. It throws if a catalogue cannot be read at all.
 */
export function compileCatalogues(
  { folder, id }: Pick<Description, "folder" | "id">,
  share: string,
): void {
  for (const [language, { pluralForms, usable, problems }] of reviewAll(folder)) {
    for (const problem of problems) console.warn(problem);
    if (usable.length === 0) continue;
    const fields = { Language: language, ...pluralForms && { "Plural-Forms": pluralForms } };
    const target = join(share, "locale", language, "LC_MESSAGES");
    Deno.mkdirSync(target, { recursive: true });
    Deno.writeFileSync(join(target, `${id}.mo`), formatMo(fields, usable));
  }
}

/** The translations for the desktop file and AppStream. It throws as `compileCatalogues` does. */
export function readTranslations({ folder }: Pick<Description, "folder">): Translations {
  return new Map(
    reviewAll(folder).map(([language, { usable }]) => {
      const plain = usable.filter(({ context, plural }) => !context && plural === undefined);
      return [language, new Map(plain.map(({ id, translations }) => [id, translations[0]]))];
    }),
  );
}
