/**
 * Builds the app in this folder into `build/`, which runs on a machine that has no Deno.
 *
 * ```sh
 * deno run --allow-all @mullion/ui/build
 * ```
 *
 * @module
 */

import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { readDescription } from "./app/description.ts";
import { buildApp } from "./build/prefix.ts";

const USAGE = `Usage: build
Builds the app that this folder's deno.json describes into build/.`;

if (import.meta.main) {
  if (Deno.args.length > 0) {
    const wantsHelp = ["-h", "--help"].includes(Deno.args[0]);
    if (wantsHelp) console.log(USAGE);
    else console.error(`build: It takes no arguments, and got ${Deno.args[0]}.\n\n${USAGE}`);
    Deno.exit(wantsHelp ? 0 : 2);
  }
  try {
    const app = readDescription();
    const prefix = await buildApp(app);
    console.log(`Built ${relative(".", prefix)}/bin/${app.command}`);
  } catch (error) {
    const here = `${Deno.cwd()}/`;
    const text = (error as Error).message.replaceAll(pathToFileURL(here).href, "").replaceAll(
      here,
      "",
    );
    console.error(`build: ${text}`);
    Deno.exitCode = 1;
  }
}
