/**
 * Writes typed bindings and elements for a library that has a GIR file, into the app's own folder.
 *
 * ```sh
 * deno run -A @mullion/ui/bindings GtkSource-5 [--gir=FOLDER] [--out=bindings]
 * ```
 *
 * @module
 */

import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { FORMAT } from "../ffi/base/format.ts";
import { isShipped } from "../ffi/native/libraries.ts";
import { appFiles, librariesOf } from "./bindings/generator/app-files.ts";
import { Repository } from "./bindings/generator/gir.ts";
import { readNamespaces, systemFolders } from "./bindings/generator/gir-files.ts";
import { Model } from "./bindings/generator/model.ts";
import { MANIFEST, readManifest } from "./bindings/manifest.ts";

if (import.meta.main) {
  const { values: { gir, out }, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      gir: { type: "string", multiple: true, default: [] },
      out: { type: "string", default: "bindings" },
    },
  });
  const roots = readNamespaces(positionals, [...gir, ...systemFolders()]);
  const model = new Model(new Repository(roots));
  const foreign = model.namespaces.filter(({ root }) => !isShipped(root.namespace.library));
  const manifest = readManifest(out) ?? { format: FORMAT, namespaces: {} };
  for (const namespace of foreign) {
    const { root } = namespace;
    manifest.namespaces[root.namespace.library] = { libraries: librariesOf(root) };
    for (const [file, text] of Object.entries(appFiles(model, namespace))) {
      Deno.mkdirSync(dirname(join(out, file)), { recursive: true });
      Deno.writeTextFileSync(join(out, file), text);
    }
  }
  Deno.writeTextFileSync(join(out, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
  console.log(`${model.coverage.gaps(foreign)}\n\n${model.coverage.summary(foreign)}`);
}
