/**
 * Writes the `generated/` folders from the GIR files of GTK 4.18 and libadwaita 1.7.
 *
 * Those libraries must be installed too, and have a display: a prop's default and range are measured.
 *
 * Usage: deno task generate [--root=FOLDER] [--out=FOLDER]
 * `--root` is the system whose GIR files are read, and `--out` the checkout that is written to.
 */

import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { Facts } from "../cli/bindings/generator/facts.ts";
import { NAMESPACES } from "../cli/bindings/generator/gir.ts";
import { idOf, readRepository } from "../cli/bindings/generator/gir-files.ts";
import { systemFolders } from "../cli/bindings/generator/gir-folders.ts";
import { Model } from "../cli/bindings/generator/model.ts";
import { ownElementFiles, ownNamespaceFiles } from "../cli/bindings/generator/own-files.ts";

const checkout = `${import.meta.dirname}/..`;
const { root, out } = parseArgs({
  args: Deno.args,
  options: { root: { type: "string", default: "" }, out: { type: "string", default: checkout } },
}).values;

function write(files: Record<string, string>): void {
  for (const [file, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(`${out}/${file}`), { recursive: true });
    Deno.writeTextFileSync(`${out}/${file}`, text);
  }
}

const model = new Model(readRepository(NAMESPACES.map(idOf), systemFolders(root)));
Facts.requireAllUsed();

for (const namespace of model.namespaces) write(ownNamespaceFiles(model, namespace));
// It loads the tables that have just been written.
const { measure } = await import("../cli/bindings/generator/measure.ts");
write(ownElementFiles(model, measure));

const { coverage, namespaces } = model;
const parts = [
  "# Coverage of the bindings",
  coverage.summary(namespaces),
  coverage.gaps(namespaces),
];
const report = `${parts.join("\n\n")}\n`;
write({ "docs/generated/coverage.md": report });
console.log(report);

// It too loads the new tables.
const { generate } = await import("../cli/bindings/generate.ts");
generate({
  libraries: ["GtkSource-5", "Vte-3.91"],
  girFolders: systemFolders(root),
  out: `${out}/examples/editor/generated`,
});
