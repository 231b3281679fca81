/**
 * Writes a new app: its `deno.json`, its source, its icon and one test. It overwrites nothing.
 *
 * ```sh
 * deno run --allow-read --allow-write jsr:@mullion/ui/init FOLDER [--id=org.example.App]
 * ```
 *
 * @module
 */

import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { isApplicationId, namesFor } from "./app/names.ts";
import { appFiles, type Library } from "./init/template.ts";

const USAGE = `Usage: init FOLDER [--id=ID]
Writes a new Mullion app into FOLDER ("." for this one), and overwrites nothing.
  --id  the application id, a reverse domain name such as org.example.App`;

/** An app works without these, so one that is there already is kept. */
const OPTIONAL = [".gitignore"];

function exists(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

/** The path with no symbolic link in it, which is what ".." starts from. It need not exist. */
function realPath(path: string): string {
  return exists(path) ? Deno.realPathSync(path) : join(realPath(dirname(path)), basename(path));
}

/** The app gets Mullion from where this program came from. */
function libraryFor(folder: string): Library {
  const { url } = import.meta;
  if (!url.startsWith("file:")) return { registry: "jsr" };
  const link = relative(folder, realPath(fileURLToPath(new URL("..", url)))) || ".";
  // `deno pack` turns this file into JavaScript.
  return { registry: url.endsWith(".js") ? "npm" : "jsr", link };
}

function init(path: string, givenId: string | undefined): void {
  const folder = realPath(resolve(path));
  const names = namesFor(basename(folder));
  const id = givenId ?? names.id;
  if (!isApplicationId(id)) {
    throw new Error(
      `--id must be a reverse domain name such as "org.example.App", in which no part is empty ` +
        `or starts with a digit; got ${JSON.stringify(id)}.`,
    );
  }
  if (exists(folder) && !Deno.statSync(folder).isDirectory) {
    throw new Error(`${path} is a file. Name a folder.`);
  }

  const files = appFiles({ ...names, id, library: libraryFor(folder) });
  const taken = [...Object.keys(files), "deno.jsonc"].filter((name) => exists(join(folder, name)));
  const inTheWay = taken.filter((name) => !OPTIONAL.includes(name));
  if (inTheWay.length > 0) {
    throw new Error(
      `${path} already has ${inTheWay.join(", ")}, so nothing was written. Name another folder.`,
    );
  }

  for (const name of Object.keys(files)) {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) {
    if (!taken.includes(name)) {
      Deno.writeTextFileSync(join(folder, name), text, { createNew: true });
    }
    console.log(`${taken.includes(name) ? "Kept" : "Wrote"} ${join(path, name)}`);
  }
  console.log(`
In that folder:
  deno task dev          run it, and show each edit as you save
  deno task start        run it
  deno task test         run its test
  deno task translate    bring po/ up to date
  deno task build        write build/bin/${names.command}, which needs no Deno
  deno task package deb  write a package to dist/; or tar, or flatpak`);
}

function parseCommandLine(): { path: string; id?: string } {
  const options = { id: { type: "string" }, help: { type: "boolean", short: "h" } } as const;
  try {
    const { values, positionals } = parseArgs({ args: Deno.args, options, allowPositionals: true });
    if (!values.help && (positionals.length !== 1 || !positionals[0])) {
      throw new Error("Name one folder.");
    }
    if (!values.help) return { path: positionals[0], id: values.id };
  } catch (error) {
    console.error(`init: ${(error as Error).message}\n\n${USAGE}`);
    Deno.exit(2);
  }
  console.log(USAGE);
  Deno.exit(0);
}

if (import.meta.main) {
  const { path, id } = parseCommandLine();
  try {
    init(path, id);
  } catch (error) {
    console.error(`init: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}
