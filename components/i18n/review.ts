/** Decides which of a catalogue's translations can be shown. */

import { markupProblem } from "./markup.ts";
import { COUNT, placeholdersIn } from "./placeholders.ts";
import { parsePluralRule, type PluralRule, SAMPLE_COUNTS } from "./plural-rule.ts";
import { type Entry, flagsOf, headerField, keyOf, type Message } from "./po.ts";

/** What is fit for use in a catalogue, and why the rest of its finished entries are not. */
export interface Review {
  /** Its `Plural-Forms`, unless that is wrong. */
  pluralForms?: string;
  usable: Entry[];
  problems: string[];
}

/** Whether a form is for so few numbers that it can spell them out: "one file". */
function isForFew(rule: PluralRule, form: number): boolean {
  return SAMPLE_COUNTS.filter((count) => rule.formFor(count) === form).length < 5;
}

function placeholderProblem({ id, plural }: Message, text: string, mayOmitNumber: () => boolean) {
  const known = placeholdersIn(`${id} ${plural ?? ""}`);
  const used = placeholdersIn(text);
  const unknown = used.find((name) => !known.includes(name) && !(plural && name === COUNT));
  if (unknown) return `has {${unknown}}, which the original has not`;
  let missing = placeholdersIn(plural ?? id).filter((name) => !used.includes(name));
  if (missing.length > 0 && mayOmitNumber()) {
    missing = missing.filter((name) => name !== COUNT && id.includes(`{${name}}`));
    // The number goes by another name, which only the app knows.
    if (missing.length === 1 && !known.includes(COUNT)) return undefined;
  }
  return missing.length > 0 ? `lacks {${missing[0]}}` : undefined;
}

function problemWith(entry: Entry, rule: PluralRule): string | undefined {
  const { plural, translations } = entry;
  if (plural !== undefined && translations.length !== rule.forms) {
    return `needs the ${rule.forms} forms of Plural-Forms, and has ${translations.length}`;
  }
  for (const [form, text] of translations.entries()) {
    if (text === "") return `has an empty msgstr[${form}]`;
    if (text.includes("\0")) return "has a NUL character";
    const mayOmitNumber = () => plural !== undefined && isForFew(rule, form);
    const problem = placeholderProblem(entry, text, mayOmitNumber) ?? markupProblem(entry, text);
    if (problem) return plural === undefined ? problem : `${problem}, in msgstr[${form}]`;
  }
}

/** Leaves out what is fuzzy, empty, obsolete or wrong. Each problem names `file` and a line. */
export function review(entries: Entry[], file: string): Review {
  const current = entries.filter((entry) => !entry.isObsolete);
  const header = current.find((entry) => keyOf(entry) === "");
  const pluralForms = headerField(header?.translations[0] ?? "", "Plural-Forms");
  const result: Review = { usable: [], problems: [] };
  let rule: PluralRule | undefined;
  try {
    rule = parsePluralRule(pluralForms);
    result.pluralForms = pluralForms;
  } catch (error) {
    const problem = `Plural-Forms ${(error as Error).message}, so no plural is translated.`;
    result.problems.push(`${file}:${header!.line}: ${problem}`);
  }
  for (const entry of current) {
    const isFinished = entry.translations.some(Boolean) && !flagsOf(entry).includes("fuzzy");
    if (entry === header || !isFinished || (entry.plural !== undefined && !rule)) continue;
    const problem = problemWith(entry, rule!);
    if (problem) {
      const subject = `The translation of ${JSON.stringify(entry.id)}`;
      result.problems.push(`${file}:${entry.line}: ${subject} ${problem}. It is not used.`);
    } else result.usable.push(entry);
  }
  return result;
}
