/**
 * Writes typed bindings and elements for a library that has a GIR file, into the app's own folder.
 *
 * ```sh
 * deno run -A @mullion/ui/bindings GtkSource-5 [--gir=FOLDER] [--out=bindings]
 * ```
 *
 * @module
 */

import { parseArgs } from "node:util";
import { generate, type Request } from "./bindings/generate.ts";
import { Mistake } from "./bindings/mistake.ts";

const USAGE = `Usage: bindings LIBRARY... [--gir=FOLDER] [--out=FOLDER]
Writes typed bindings and elements for each LIBRARY, such as GtkSource-5, and for what it needs.
  --gir  a folder of GIR files, searched before the system's; it can be given several times
  --out  the folder to write to; "bindings" by default`;

function parseCommandLine(): Request {
  const options = {
    gir: { type: "string", multiple: true },
    out: { type: "string", default: "bindings" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    const { values, positionals } = parseArgs({ args: Deno.args, options, allowPositionals: true });
    if (!values.help) {
      if (positionals.length === 0) throw new Error("Name a library.");
      if (values.out === "") throw new Error("--out must name a folder.");
      return { libraries: positionals, girFolders: values.gir ?? [], out: values.out };
    }
  } catch (error) {
    console.error(`bindings: ${(error as Error).message}\n\n${USAGE}`);
    Deno.exit(2);
  }
  console.log(USAGE);
  Deno.exit(0);
}

if (import.meta.main) {
  try {
    console.log(generate(parseCommandLine()));
  } catch (error) {
    // An error of the file system has a code, and names its file.
    if (!(error instanceof Mistake || "code" in (error as Error))) throw error;
    console.error(`bindings: ${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}
