/**
 * Builds the app in this folder, and writes a package of it to `dist/`.
 *
 * ```sh
 * deno run -A @mullion/ui/package deb|tar|flatpak
 * ```
 *
 * @module
 */

import { join, relative } from "node:path";
import { suggestion } from "../ffi/base/errors.ts";
import { readDescription } from "./app/description.ts";
import { buildApp } from "./build/prefix.ts";
import { advice } from "./package/advice.ts";
import { writeDeb } from "./package/deb/deb.ts";
import { checkFlatpakId, writeFlatpakManifest } from "./package/flatpak.ts";
import { needsOf } from "./package/needs.ts";
import { checkId, readSource } from "./package/source.ts";
import { writeTarball } from "./package/tarball.ts";
import { runTool, type Tool } from "./package/tools.ts";

const USAGE = `Usage: deno task package FORMAT...
Builds the app, and writes a package of it to dist/.
  deb      for Debian and Ubuntu
  tar      an archive that runs where it is unpacked, and has an install.sh
  flatpak  a manifest for flatpak-builder, with that archive as its source`;

const FORMATS = {
  deb: { write: writeDeb, tools: ["dpkg-deb"] },
  tar: { write: writeTarball, tools: ["tar", "gzip"] },
  flatpak: { write: writeFlatpakManifest, tools: ["tar", "gzip"] },
} satisfies Record<string, { write: unknown; tools: Tool[] }>;

type Format = keyof typeof FORMATS;

function parseCommandLine(): Format[] {
  if (Deno.args.includes("--help") || Deno.args.includes("-h")) {
    console.log(USAGE);
    Deno.exit(0);
  }
  const unknown = Deno.args.find((name) => !Object.hasOwn(FORMATS, name));
  if (Deno.args.length > 0 && unknown === undefined) return [...new Set(Deno.args as Format[])];
  const problem = unknown === undefined
    ? "Name a format."
    : `There is no format ${JSON.stringify(unknown)}.${suggestion(unknown, Object.keys(FORMATS))}`;
  console.error(`package: ${problem}\n\n${USAGE}`);
  Deno.exit(2);
}

async function makePackages(formats: Format[]): Promise<void> {
  const app = readDescription();
  // What can be known is said before the wait for the build.
  for (const tool of formats.flatMap((name) => FORMATS[name].tools)) runTool(tool, ["--version"]);
  if (formats.includes("flatpak")) checkFlatpakId(app);
  const prefix = await buildApp(app);
  const source = readSource(app);
  checkId(app, source);
  const built = { prefix, needs: needsOf(source, prefix) };
  for (const name of formats) {
    const file = FORMATS[name].write(app, built, join(app.folder, "dist"));
    console.log(`Wrote ${relative(app.folder, file)}`);
  }
  for (const note of advice(app, source, built, formats)) console.warn(`Note: ${note}`);
}

if (import.meta.main) {
  const formats = parseCommandLine();
  try {
    await makePackages(formats);
  } catch (error) {
    console.error(`package: ${(error as Error).message.replaceAll(`${Deno.cwd()}/`, "")}`);
    Deno.exitCode = 1;
  }
}
