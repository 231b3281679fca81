/**
 * Remembers the translations that have a "&" or a "<" among their words, so that a prop which takes
 * markup shows those as they are. An author cannot know what a translator will write.
 */

/** Texts with values in them are without number, so only the latest are kept. */
const MOST_FILLED = 10_000;

const fixed = new Map<string, string>();
const filled = new Map<string, string>();

/** Has props that take markup show `markup` in place of `text`. */
export function spellInMarkup(text: string, markup: string, hasValues: boolean): void {
  (hasValues ? filled : fixed).set(text, markup);
  if (filled.size > MOST_FILLED) filled.delete(filled.keys().next().value!);
}

/** What a prop that takes markup should show for a value. */
export function asMarkup(value: unknown): unknown {
  return typeof value === "string" ? fixed.get(value) ?? filled.get(value) ?? value : value;
}
