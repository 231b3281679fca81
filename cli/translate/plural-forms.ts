/** Finds a new language's `Plural-Forms`: the formula that agrees with Unicode's data in `Intl`. */

import { languageTag } from "../../components/i18n/language-names.ts";
import { parsePluralRule, SAMPLE_COUNTS } from "../../components/i18n/plural-rule.ts";

const ENDS_IN_1 = "n%10==1 && n%100!=11";
const ENDS_IN_2_TO_4 = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)";

const FORMULAS: [forms: number, formula: string][] = [
  [1, "0"],
  [2, "n != 1"],
  [2, "n > 1"],
  [2, "n%10!=1 || n%100==11"],
  [2, "n%10==4 || n%10==6 || n%10==9"],
  [3, `${ENDS_IN_1} ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`],
  [3, `n==1 ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`],
  [3, `${ENDS_IN_1} ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2`],
  [3, `n%10==0 || (n%100>=11 && n%100<=19) ? 0 : ${ENDS_IN_1} ? 1 : 2`],
  [3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2"],
  [3, "n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2"],
  [3, "n==1 ? 0 : n==2 ? 1 : 2"],
  [4, "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3"],
  [4, "n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3"],
  [5, "n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4"],
  [6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5"],
  [6, "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5"],
];

/** Which numbers share a form, whatever the forms are called. */
function grouping(formFor: (count: number) => unknown): string {
  const forms = SAMPLE_COUNTS.map(formFor);
  return forms.map((form) => forms.indexOf(form)).join();
}

/** Undefined for a language that is unknown, or whose rule is a rare one. */
export function pluralFormsOf(language: string): string | undefined {
  // gettext's "pt" is Portugal's, and Unicode's is Brazil's.
  const tag = language === "pt" ? "pt-PT" : languageTag(language);
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  const rules = new Intl.PluralRules(tag);
  const wanted = grouping((count) => rules.select(count));
  return FORMULAS.map(([forms, formula]) => `nplurals=${forms}; plural=(${formula});`)
    .find((header) => grouping(parsePluralRule(header).formFor) === wanted);
}
