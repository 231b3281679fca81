/**
 * Reads the description of an app: the key "mullion" of its deno.json. It is a stored format. A
 * later release may add optional keys, but must read format 1 with the meaning that it has here.
 */

import { parse, type ParseError, printParseErrorCode } from "jsonc-parser";
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { category, completeCategories } from "./categories.ts";
import { FORMAT } from "./format.ts";
import { commandFor, isApplicationId, isCommand, namesFor, renderedId } from "./names.ts";
import { isPermission, permissionsAmong, readStartTask, withFfi } from "./permissions.ts";
import {
  flag,
  isRecord,
  list,
  matching,
  optional,
  record,
  refuse,
  type Shape,
  table,
  text,
} from "./shapes.ts";

/** The cause of the error for a deno.json that has no key "mullion". */
export class NoDescriptionError extends Error {}

/** A description that has been checked, with its defaults filled in. */
export interface Description {
  /** The absolute paths of the app's folder, and of its deno.json or deno.jsonc. */
  folder: string;
  file: string;
  id: string;
  command: string;
  /** The module that calls `render`, as a path from `folder`. */
  main: string;
  /** Flags for `deno run`, unquoted. They always allow FFI. */
  permissions: string[];
  /** The features in the key "unstable" of deno.json. */
  unstable: string[];
  reactCompiler: boolean;
  /** Scripts that the app starts as workers, and modules that it imports, by a computed name. */
  workers: string[];
  modules: string[];
  name: string;
  summary: string;
  /** Its paragraphs. */
  description: string[];
  version: string;
  /** An SPDX expression. */
  license: string;
  developer: { name?: string; email?: string };
  homepage?: string;
  categories: string[];
  keywords: string[];
  mimeTypes: string[];
  /** Whether the desktop starts the app through the bus, and not by its command. */
  dbusActivation: boolean;
  /** The desktop's menu for the app. `name` is that of an application's action, without "app.". */
  actions: { name: string; label: string }[];
  screenshots: { url: string; caption?: string }[];
  /** OARS 1.1 attributes, such as "social-chat", with their intensities. */
  contentRating?: Record<string, string>;
  /** The newest first. */
  releases: { version: string; date: string; description: string[] }[];
  /** `libraries` gives the dependencies that stand for a file such as "libfoo.so.1". */
  deb: {
    name?: string;
    depends: string[];
    recommends: string[];
    libraries: Record<string, string[]>;
  };
  flatpak: {
    runtime?: string;
    runtimeVersion?: string;
    sdk?: string;
    finishArgs: string[];
    modules: unknown[];
  };
}

/** One text in which an empty line ends a paragraph, or a list of them. */
const paragraphs: Shape<string[]> = (value, key) =>
  (typeof value === "string" ? [text(value, key)] : list(text)(value, key))
    .flatMap((each) => each.split(/\s*\n\s*\n\s*/));

const version = matching(
  /^\d[A-Za-z\d]*([.+~-][A-Za-z\d]+)*$/,
  'a version that starts with a digit, such as "1.0.0" or "2.0.0-beta.1"',
);
const license = matching(
  /^\(*[\w.+-]+\)*( (AND|OR|WITH) \(*[\w.+-]+\)*)*$/,
  'an SPDX expression, such as "MIT", "GPL-3.0-or-later" or "LicenseRef-proprietary"',
);
const address = matching(
  { test: (url) => /^https?:\/\/\S+$/.test(url) && URL.canParse(url) },
  'an address such as "https://example.org/app"',
);
const date = matching(
  { test: (day) => /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day) },
  'a date such as "2026-01-31"',
);
const DEBIAN_NAME = String.raw`[a-z\d][a-z\d+.-]+`;
const DEBIAN_RELATION = String.raw`${DEBIAN_NAME}(:\w+)?( ?\((<<|<=|=|>=|>>) ?\d[\w.+~:-]*\))?`;
const relations = list(matching(
  new RegExp(String.raw`^${DEBIAN_RELATION}( ?\| ?${DEBIAN_RELATION})*$`),
  'one Debian dependency, such as "git" or "git (>= 1:2.40)"',
));
const flatpakName = optional(matching(/^\w[\w.-]*$/, 'a text such as "org.gnome.Sdk" or "48"'));

const written = record({
  format: (value, key) => value === FORMAT ? FORMAT : refuse(key, `the number ${FORMAT}`, value),
  id: matching(
    { test: isApplicationId },
    'the id that the app gives to render: a reverse domain name such as "org.example.App", ' +
      "in which no part is empty or starts with a digit",
  ),
  command: optional(
    matching({ test: isCommand }, 'a name of ASCII letters, digits and dashes, such as "my-app"'),
  ),
  main: optional(text),
  permissions: optional(list(
    matching({ test: isPermission }, 'one permission flag of Deno, such as "--allow-read"'),
  )),
  reactCompiler: optional(flag),
  workers: list(text),
  modules: list(text),
  name: text,
  summary: optional(text),
  description: paragraphs,
  version: optional(version),
  license: optional(license),
  developer: record({
    name: optional(text),
    email: optional(matching(/^[^\s@<>,"]+@[^\s@<>,"]+$/, "an email address")),
  }),
  homepage: optional(address),
  categories: list(category),
  keywords: list(matching(/^[^;]+$/, "one keyword, with no semicolon")),
  mimeTypes: list(matching(/^[\w.+-]+\/[\w.+-]+$/, 'one media type, such as "text/plain"')),
  dbusActivation: optional(flag),
  actions: list(record({
    name: matching(
      /^[A-Za-z\d-]+$/,
      'the name of an action without "app.", of letters, digits and dashes, such as "new-window"',
    ),
    label: text,
  })),
  screenshots: list(record({ url: address, caption: optional(text) })),
  contentRating: optional(table(
    matching(/^(none|mild|moderate|intense)$/, '"none", "mild", "moderate" or "intense"'),
  )),
  releases: list(record({ version, date, description: paragraphs })),
  deb: record({
    name: optional(matching(
      new RegExp(`^${DEBIAN_NAME}$`),
      'two or more small letters, digits and dashes, such as "my-app"',
    )),
    depends: relations,
    recommends: relations,
    libraries: table(relations),
  }),
  flatpak: record({
    runtime: flatpakName,
    runtimeVersion: flatpakName,
    sdk: flatpakName,
    finishArgs: list(matching(/^--\w/, 'an option of Flatpak, such as "--share=network"')),
    modules: list(table((value) => value)),
  }),
});

function readUtf8(file: string): string {
  const bytes = Deno.readFileSync(file);
  const source = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return source;
  const line = source.split("\ufffd")[0].split("\n").length;
  throw new Error(`line ${line} is not UTF-8. Save the file in that encoding.`);
}

function parseConfig(source: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const config = parse(source, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const line = source.slice(0, errors[0].offset).split("\n").length;
    const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase();
    throw new Error(`line ${line} is not JSON: ${reason}.`);
  }
  return isRecord(config) ? config : {};
}

function startTaskOf({ tasks }: Record<string, unknown>) {
  const task = isRecord(tasks) ? tasks.start : undefined;
  const command = isRecord(task) ? task.command : task;
  return readStartTask(typeof command === "string" ? command : "");
}

/** The least description that would do, with the id that the app's source has. */
function proposal(folder: string, main: string): string {
  const { title, id, command } = namesFor(basename(folder));
  const path = resolve(folder, main);
  const source = existsSync(path) ? Deno.readTextFileSync(path) : "";
  const least = {
    format: FORMAT,
    id: renderedId(source) ?? id,
    command,
    name: title,
    version: "0.1.0",
  };
  return `"mullion": ${JSON.stringify(least, null, 2)}`.replace(/^/gm, "  ");
}

function refuseRepeats(key: string, values: string[]): void {
  const repeated = values.find((value, index) => values.indexOf(value) < index);
  if (repeated) throw new Error(`"mullion.${key}" has "${repeated}" twice. Remove one.`);
}

function describe(folder: string, file: string): Description {
  const config = parseConfig(readUtf8(file));
  const start = startTaskOf(config);
  const usualMain = start.main ?? "main.tsx";
  if (config.mullion === undefined) {
    throw new NoDescriptionError(
      `the app has no description. Add this beside "tasks", with the id that the app gives to ` +
        `render:\n\n${proposal(folder, usualMain)}`,
    );
  }
  if (isRecord(config.mullion) && Number(config.mullion.format) > FORMAT) {
    throw new Error(
      `"mullion.format" is ${config.mullion.format}, and this Mullion reads up to ${FORMAT}. ` +
        "Update Mullion.",
    );
  }
  const { format: _, ...given } = written(config.mullion, "mullion");
  refuseRepeats("actions", given.actions.map(({ name }) => name));
  refuseRepeats("releases", given.releases.map((release) => release.version));
  if (given.dbusActivation === false && given.actions.length > 0) {
    throw new Error('"mullion.actions" come through the bus. Remove "dbusActivation": false.');
  }
  const releases = given.releases.toSorted((a, b) => b.date.localeCompare(a.date));
  const summary = given.summary ?? given.name;
  return {
    ...given,
    folder,
    file,
    command: given.command ?? commandFor(given.id),
    main: given.main ?? usualMain,
    permissions: withFfi(given.permissions ?? permissionsAmong(start.flags)),
    unstable: list(text)(config.unstable, "unstable"),
    reactCompiler: given.reactCompiler ?? false,
    dbusActivation: given.dbusActivation ?? true,
    summary,
    description: given.description.length > 0 ? given.description : [summary],
    version: given.version ?? optional(version)(config.version, "version") ??
      releases[0]?.version ?? "0.1.0",
    license: given.license ?? optional(license)(config.license, "license") ??
      "LicenseRef-proprietary",
    categories: completeCategories(given.categories),
    keywords: [...new Set(given.keywords)],
    mimeTypes: [...new Set(given.mimeTypes)],
    releases,
  };
}

/** Reads the description of the app in a folder. An error names the file, the key and the cure. */
export function readDescription(path: string = Deno.cwd()): Description {
  const folder = resolve(path);
  const file = ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find(existsSync);
  if (!file) throw new Error(`${folder} has no deno.json. Run this in the folder of an app.`);
  try {
    return describe(folder, file);
  } catch (cause) {
    throw new Error(`${basename(file)}: ${(cause as Error).message}`, { cause });
  }
}

/** For each language, such as "de" or "pt_BR", the translations of `translatableTexts`. */
export type Translations = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Keywords are translated as one text, so that a language can have more or fewer. */
export const keywordsText = ({ keywords }: Description): string =>
  keywords.map((keyword) => `${keyword};`).join("");

/** The description's texts that users read, each with a note for the translator. */
export function translatableTexts(app: Description): { text: string; comment: string }[] {
  const groups: Record<string, (string | undefined)[]> = {
    "The app's name": [app.name],
    "The app in one line": [app.summary],
    "A paragraph about the app, for software centres": app.description,
    "Words that find the app in a search. End each with a semicolon": [keywordsText(app)],
    "An item in the menu of the app's icon": app.actions.map(({ label }) => label),
    "The caption of a screenshot": app.screenshots.map(({ caption }) => caption),
  };
  return Object.entries(groups)
    .flatMap(([comment, texts]) => texts.flatMap((text) => text ? { text, comment } : []))
    .filter(({ text }, index, all) => all.findIndex((each) => each.text === text) === index);
}
