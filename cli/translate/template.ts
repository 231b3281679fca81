/** Makes the entries that every catalogue starts from. */

import { basename } from "node:path";
import { COUNT, fill, placeholdersIn } from "../../components/i18n/placeholders.ts";
import { type Entry, keyOf } from "../../components/i18n/po.ts";
import { type Description, translatableTexts } from "../app/description.ts";
import type { Extraction, Use } from "./extract.ts";

/** The texts of the desktop file and of AppStream's metadata. */
export function usesIn(app: Description): Use[] {
  const place = basename(app.file);
  return translatableTexts(app)
    .map(({ text, comment }) => ({ context: "", id: text, place, notes: [comment] }));
}

/** The flag by which gettext and translators' editors check placeholders in braces. */
function formatFlags({ id, plural = "" }: Use): string[] {
  const text = `${id} ${plural}`;
  if (placeholdersIn(text).length === 0) return [];
  // They would hold the singular to the plural's placeholders.
  const inPlural = [...placeholdersIn(plural), COUNT];
  if (plural && placeholdersIn(id).some((name) => !inPlural.includes(name))) return [];
  // Python's is checked more strictly, but allows no other brace.
  return [/[{}]/.test(fill(text, () => "")) ? ", perl-brace-format" : ", python-brace-format"];
}

/** gettext sets a place off with these marks if it has a space. */
const reference = ({ place }: Use) =>
  /\s/.test(place) ? place.replace(/^.*(?=:)/s, "\u2068$&\u2069") : place;

/** One entry for each message, in the order of their first uses. It adds to `problems`. */
export function templateOf({ uses, problems }: Extraction): Entry[] {
  return Array.from(Map.groupBy(uses, keyOf).values(), (same) => {
    const plurals = same.filter((use) => use.plural !== undefined);
    const first = plurals[0] ?? same[0];
    const { context, id, plural } = first;
    for (const { place } of plurals.filter((use) => use.plural !== plural)) {
      problems.push(
        `${place}: ${JSON.stringify(id)} has another plural at ${first.place}. ` +
          "Make them the same, or give one a context with npgettext().",
      );
    }
    const notes = new Set(same.map((use) => use.notes.join("\n")).filter(Boolean));
    const comments = [
      ...[...notes].flatMap((note) => note.split("\n")).map((line) => `. ${line}`),
      ...new Set(same.map((use) => `: ${reference(use)}`)),
      ...formatFlags(first),
    ];
    const translations = plural === undefined ? [""] : ["", ""];
    return { context, id, plural, translations, comments, isObsolete: false, line: 0 };
  });
}
