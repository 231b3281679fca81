/** Brings a catalogue's entries up to date with the template's, and loses none of its work. */

import { type Entry, flagsOf, keyOf } from "../../components/i18n/po.ts";

/** How much of its wording a message must keep for its old translation to be offered. */
const LEAST_LIKENESS = 0.6;

const isTranslated = (entry: Entry) => entry.translations.some(Boolean);
const isTranslators = (comment: string) => !/^[.:,|]/.test(comment);

function pairsIn(text: string): Set<string> {
  const padded = ` ${text.toLowerCase()} `;
  return new Set(Array.from(padded.slice(1), (_, at) => padded.slice(at, at + 2)));
}

/** The entry whose message is most like `id`, by the pairs of letters that they share. */
function mostAlike(id: string, candidates: Map<Entry, Set<string>>): Entry | undefined {
  const pairs = pairsIn(id);
  let best: Entry | undefined;
  let most = LEAST_LIKENESS;
  for (const [entry, others] of candidates) {
    const likeness = 2 * pairs.intersection(others).size / (pairs.size + others.size);
    if (likeness > most) [best, most] = [entry, likeness];
  }
  return best;
}

/** The comments that show a translator what the message was. */
function previousComments({ context, id, plural }: Entry): string[] {
  const quote = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replace(/\r?\n|\r/g, "\\n")}"`;
  return [
    ...context ? [`| msgctxt ${quote(context)}`] : [],
    `| msgid ${quote(id)}`,
    ...plural === undefined ? [] : [`| msgid_plural ${quote(plural)}`],
  ];
}

function translationsFor({ plural }: Entry, old: Entry | undefined, forms: number): string[] {
  const [first = ""] = old?.translations ?? [];
  if (plural === undefined) return [first];
  const hasForms = old?.plural !== undefined && isTranslated(old);
  return hasForms ? old.translations : new Array(forms).fill(first);
}

/** The template's entry with the work of `old`, which is fuzzy if it was for other words. */
function carryOver(fresh: Entry, old: Entry | undefined, forms: number): Entry {
  const translations = translationsFor(fresh, old, forms);
  if (!old) return { ...fresh, translations };
  const isChanged = isTranslated(old) &&
    (keyOf(old) !== keyOf(fresh) || old.plural !== fresh.plural);
  const isFuzzy = isChanged || flagsOf(old).includes("fuzzy");
  const flags = [
    ...isFuzzy ? ["fuzzy"] : [],
    ...flagsOf(fresh),
    ...flagsOf(old).filter((flag) => !/^fuzzy$|-format$/.test(flag)),
  ];
  const previous = old.comments.filter((comment) => isFuzzy && comment.startsWith("|"));
  const comments = [
    ...old.comments.filter(isTranslators),
    ...fresh.comments.filter((comment) => !comment.startsWith(",")),
    ...flags.length > 0 ? [`, ${flags.join(", ")}`] : [],
    ...isChanged && previous.length === 0 ? previousComments(old) : previous,
  ];
  return { ...fresh, translations, comments };
}

/** The template's entries in its order, and then as obsolete what the source no longer has. */
export function merge(template: Entry[], existing: Entry[], forms: number): Entry[] {
  // Of a current and an obsolete entry for one message, the later in this order stays.
  const worth = (entry: Entry) => 2 * Number(isTranslated(entry)) + Number(!entry.isObsolete);
  const byKey = new Map(
    existing.toSorted((one, other) => worth(one) - worth(other)).map((each) => [keyOf(each), each]),
  );
  const wanted = new Set(template.map(keyOf));
  const dropped = existing
    .filter((entry) => byKey.get(keyOf(entry)) === entry && !wanted.has(keyOf(entry)));
  const candidates = new Map(dropped.filter(isTranslated).map((each) => [each, pairsIn(each.id)]));
  const current = template.map((fresh) =>
    carryOver(fresh, byKey.get(keyOf(fresh)) ?? mostAlike(fresh.id, candidates), forms)
  );
  const obsolete = dropped
    .filter((entry) => isTranslated(entry) || entry.comments.some(isTranslators))
    .map((entry) => {
      const comments = entry.comments.filter((comment) => !/^[.:]/.test(comment));
      return { ...entry, comments, isObsolete: true };
    });
  return [...current, ...obsolete];
}
