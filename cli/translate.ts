/**
 * Brings an app's `po/` up to date with its source, and starts a catalogue for each language named.
 *
 * ```sh
 * deno run -A @mullion/ui/translate [LANGUAGE…]
 * ```
 *
 * @module
 */

import { basename } from "node:path";
import { parseArgs } from "node:util";
import { type Description, NoDescriptionError, readDescription } from "./app/description.ts";
import { languagesIn, nameProblem } from "./translate/catalogues.ts";
import { extract } from "./translate/extract.ts";
import { templateOf, usesIn } from "./translate/template.ts";
import { TEMPLATE, updateCatalogue, writeTemplate } from "./translate/update.ts";

const USAGE = `Usage: translate [LANGUAGE...]
Brings po/ up to date with the source, and starts a catalogue for each LANGUAGE, such as de or pt_BR.`;

function descriptionIn(folder: string): Description | undefined {
  try {
    return readDescription(folder);
  } catch (error) {
    if (!((error as Error).cause instanceof NoDescriptionError)) throw error;
  }
}

/** Returns what is wrong in the source and in the catalogues. */
function translate(folder: string, newLanguages: string[]): string[] {
  const app = descriptionIn(folder);
  const project = app?.command ?? basename(folder);
  const { uses, problems } = extract(folder);
  const template = templateOf({ uses: [...app ? usesIn(app) : [], ...uses], problems });
  writeTemplate(folder, project, template);
  console.log(`${TEMPLATE}: ${template.length} ${template.length === 1 ? "message" : "messages"}`);
  const languages = [...new Set([...languagesIn(folder), ...newLanguages])].sort();
  for (const language of languages) {
    try {
      const result = updateCatalogue(folder, project, language, template);
      console.log(result.summary);
      problems.push(...result.problems);
    } catch (error) {
      problems.push(`${(error as Error).message} The file is left as it was.`);
    }
  }
  if (languages.length === 0) console.log("Name a language to start it: deno task translate de");
  return problems;
}

function parseCommandLine(): string[] {
  const options = { help: { type: "boolean", short: "h" } } as const;
  try {
    const { values, positionals } = parseArgs({ args: Deno.args, options, allowPositionals: true });
    const problem = positionals.map(nameProblem).find(Boolean);
    if (problem) throw new Error(problem);
    if (!values.help) return positionals;
  } catch (error) {
    console.error(`translate: ${(error as Error).message}\n\n${USAGE}`);
    Deno.exit(2);
  }
  console.log(USAGE);
  Deno.exit(0);
}

if (import.meta.main) {
  const languages = parseCommandLine();
  try {
    const problems = translate(Deno.cwd(), languages);
    for (const problem of problems) console.error(problem);
    if (problems.length > 0) Deno.exitCode = 1;
  } catch (error) {
    console.error(`translate: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}
