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
import { Repository } from "../cli/bindings/generator/gir.ts";
import { Model } from "../cli/bindings/generator/model.ts";
import { moduleName, writeEntry } from "../cli/bindings/generator/source.ts";
import { writeDeclarations } from "../cli/bindings/generator/write-declarations.ts";
import { writeElementNames, writeElementTypes } from "../cli/bindings/generator/write-elements.ts";
import { writeTables } from "../cli/bindings/generator/write-tables.ts";

const checkout = `${import.meta.dirname}/..`;
const { root, out } = parseArgs({
  args: Deno.args,
  options: { root: { type: "string", default: "" }, out: { type: "string", default: checkout } },
}).values;

function write(folder: string, file: string, text: string): void {
  const path = `${out}/${folder}/generated/${file}`;
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text);
}

// Debian keeps GLib's GIR file, which depends on the architecture, apart from the others.
const folders = [
  `${root}/usr/lib/${Deno.build.arch}-linux-gnu/gir-1.0`,
  `${root}/usr/share/gir-1.0`,
];
const model = new Model(new Repository(folders));
Facts.requireAllUsed();

for (const namespace of model.namespaces) {
  const name = moduleName(namespace.root.name);
  write("ffi", `${name}.js`, writeTables(namespace));
  write("ffi", `${name}.d.ts`, writeDeclarations(model, namespace));
  write("ffi", `entries/${name}.ts`, writeEntry(namespace.root.name));
}

write("components", "elements.js", writeElementNames(model));
// It loads the tables that have just been written.
const { measure } = await import("../cli/bindings/generator/measure.ts");
write("components", "elements.d.ts", writeElementTypes(model, measure));

const report =
  `# Coverage of the bindings\n\n${model.coverage.summary()}\n\n${model.coverage.gaps()}\n`;
write("docs", "coverage.md", report);
console.log(report);
