/** The desktop file and the D-Bus service, which are both key files. */

import { type Description, keywordsText, type Translations } from "../app/description.ts";
import { lines, translationsOf } from "./texts.ts";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\t": "\\t" };

const escaped = (text: string) => text.replace(/[\\\n\t]/g, (character) => ESCAPES[character]);

const listed = (items: string[]) => items.map((item) => `${item};`).join("");

/** A translator may have left out the last semicolon, or put spaces after the others. */
const tidyList = (text: string) =>
  listed(text.split(/[;；]/).map((item) => item.trim()).filter(Boolean));

/** An app that reads `Deno.args` itself is best served with paths. */
function filesCode({ mimeTypes, dbusActivation }: Description): string {
  if (mimeTypes.length === 0) return "";
  const takesUrls = dbusActivation || mimeTypes.some((type) => type.startsWith("x-scheme-"));
  return takesUrls ? " %U" : " %F";
}

export function desktopEntry(app: Description, translations: Translations): string {
  const localized = (key: string, text: string, tidy = (each: string) => each) => [
    `${key}=${escaped(text)}`,
    ...translationsOf(text, translations)
      .map(([language, translated]) => `${key}[${language}]=${escaped(tidy(translated))}`),
  ];
  const list = (key: string, items: string[]) =>
    items.length > 0 ? [`${key}=${listed(items)}`] : [];
  return lines([
    "[Desktop Entry]",
    "Type=Application",
    ...localized("Name", app.name),
    ...app.summary === app.name ? [] : localized("Comment", app.summary),
    ...app.keywords.length > 0 ? localized("Keywords", keywordsText(app), tidyList) : [],
    `Icon=${app.id}`,
    `Exec=${app.command}${filesCode(app)}`,
    "Terminal=false",
    "StartupNotify=true",
    `DBusActivatable=${app.dbusActivation}`,
    ...list("Categories", app.categories),
    ...list("MimeType", app.mimeTypes),
    ...list("Actions", app.actions.map(({ name }) => name)),
    ...app.actions.flatMap(({ name, label }) => [
      "",
      `[Desktop Action ${name}]`,
      ...localized("Name", label),
      // For a desktop that does not call the bus itself.
      `Exec=gapplication action ${app.id} ${name}`,
    ]),
  ]);
}

/** The default finds the app through PATH, which not every bus would search by itself. */
export function dbusService(
  { id, command }: Description,
  program = `/usr/bin/env ${command}`,
): string {
  return lines(["[D-BUS Service]", `Name=${id}`, `Exec=${program} --gapplication-service`]);
}
