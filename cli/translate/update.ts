/** Rewrites the files of `po/`. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { ONE_AND_OTHER, parsePluralRule } from "../../components/i18n/plural-rule.ts";
import { type Entry, flagsOf, keyOf } from "../../components/i18n/po.ts";
import { review } from "../../components/i18n/review.ts";
import { fileOf, readCatalogue } from "./catalogues.ts";
import { type Contents, type Fields, formatPo } from "./formats.ts";
import { merge } from "./merge.ts";
import { pluralFormsOf } from "./plural-forms.ts";

export const TEMPLATE = "po/messages.pot";

/** Replaces a file in one step, and only if it differs. */
function save(path: string, contents: Contents): void {
  const text = formatPo(contents);
  if (!existsSync(path)) return Deno.writeTextFileSync(path, text);
  if (Deno.readTextFileSync(path) === text) return;
  const target = Deno.realPathSync(path);
  Deno.writeTextFileSync(`${target}.new`, text, { mode: Deno.statSync(target).mode! });
  Deno.renameSync(`${target}.new`, target);
}

/** It has no date, so that it changes only when the source does. */
export function writeTemplate(folder: string, project: string, entries: Entry[]): void {
  const fields = {
    "Project-Id-Version": project,
    "PO-Revision-Date": "YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator": "",
    "Language-Team": "",
    Language: "",
  };
  Deno.mkdirSync(join(folder, "po"), { recursive: true });
  save(join(folder, TEMPLATE), { comments: [", fuzzy"], fields, entries });
}

/** The header's own fields, with those added that it lacks or has left as in the template. */
function fieldsFor(language: string, project: string, header = ""): Fields {
  const fields: Fields = Object.fromEntries(
    Array.from(header.matchAll(/^\s*([^:\n]+):(.*)/gm), ([, name, value]) => [name, value.trim()]),
  );
  const defaults = {
    "Project-Id-Version": project,
    "PO-Revision-Date": new Date().toISOString().replace(/T(\d+:\d+).*/, " $1+0000"),
    "Last-Translator": "",
    "Language-Team": "",
    Language: language,
    "Plural-Forms": pluralFormsOf(language) ?? "nplurals=2; plural=(n != 1);",
  };
  for (const [name, value] of Object.entries(defaults)) {
    const own = Object.keys(fields).find((each) => each.toLowerCase() === name.toLowerCase());
    if (!own || /^$|^YEAR-|EXPRESSION/.test(fields[own])) fields[own ?? name] = value;
  }
  return fields;
}

function formsIn(fields: Fields): number {
  try {
    return parsePluralRule(fields["Plural-Forms"]).forms;
  } catch {
    // The review names it.
    return ONE_AND_OTHER.forms;
  }
}

/**
 * Updates or starts a language's catalogue, and tells how far it is and what is wrong in it. One
 * that cannot be read is left as it is, and that is thrown.
 */
export function updateCatalogue(
  folder: string,
  project: string,
  language: string,
  template: Entry[],
): { summary: string; problems: string[] } {
  const file = fileOf(language);
  const isNew = !existsSync(join(folder, file));
  const existing = isNew ? [] : readCatalogue(folder, language);
  const header = existing.find((entry) => keyOf(entry) === "" && !entry.isObsolete);
  const fields = fieldsFor(language, project, header?.translations[0]);
  const entries = merge(template, existing.filter(keyOf), formsIn(fields));
  save(join(folder, file), { comments: header?.comments ?? [], fields, entries });

  // Read again, for the lines that it has now.
  const { usable, problems } = review(readCatalogue(folder, language), file);
  const fuzzy =
    entries.filter((each) => !each.isObsolete && flagsOf(each).includes("fuzzy")).length;
  const summary = [
    `${file}: ${usable.length} of ${template.length} translated`,
    ...fuzzy > 0 ? [`${fuzzy} fuzzy`] : [],
    ...isNew && !pluralFormsOf(language) ? ["with English Plural-Forms, which may be wrong"] : [],
  ];
  return { summary: summary.join(", "), problems };
}
