/** The description's texts, in each language and in the forms that files want. */

import type { Translations } from "../app/description.ts";

/** The languages that have a translation of this text, in a fixed order. */
export function translationsOf(
  text: string,
  translations: Translations,
): [language: string, text: string][] {
  return [...translations.keys()].sort().flatMap((language) => {
    // A catalogue can hold what the description cannot, and what no XML file can.
    const translated = translations.get(language)!.get(text)
      ?.replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").trim();
    return translated ? [[language, translated]] : [];
  });
}

/** For a field that cannot hold a line break. */
export const oneLine = (text: string): string => text.replace(/\s*[\t\n\u2028\u2029]\s*/g, " ");

export const lines = (all: string[]): string => all.map((line) => `${line}\n`).join("");
