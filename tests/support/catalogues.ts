/** Writes gettext catalogues for tests. */

export const GERMAN_RULE = "nplurals=2; plural=(n != 1);";
export const RUSSIAN_RULE = "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : " +
  "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);";

/** A `.po` file whose `body` starts on line 6. */
export function catalogue(body: string, rule = GERMAN_RULE, charset = "UTF-8"): string {
  return `msgid ""
msgstr ""
"Content-Type: text/plain; charset=${charset}\\n"
"Plural-Forms: ${rule}\\n"

${body}`;
}

const quote = (text: string) => JSON.stringify(text);

/** Two lines and an empty one. */
export const entry = (id: string, translation: string) =>
  `msgid ${quote(id)}\nmsgstr ${quote(translation)}\n\n`;

export function pluralEntry(id: string, plural: string, ...forms: string[]): string {
  const lines = forms.map((form, index) => `msgstr[${index}] ${quote(form)}\n`);
  return `msgid ${quote(id)}\nmsgid_plural ${quote(plural)}\n${lines.join("")}\n`;
}
