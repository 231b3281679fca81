/** The names of catalogues: "de", "pt_BR", "es_419", "zh_Hans" or "sr@latin". */

export const LANGUAGE_NAME = /^[a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\d{3}))?(@\w+)?$/;

/** The name as `Intl` spells it, without its modifier. */
export const languageTag = (language: string): string =>
  language.split("@")[0].replaceAll("_", "-");

export function isRightToLeft(language: string): boolean {
  if (/@(latin|cyrillic|devanagari)$/i.test(language)) return false;
  const { script = "" } = new Intl.Locale(languageTag(language)).maximize();
  return /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand)$/.test(script);
}
