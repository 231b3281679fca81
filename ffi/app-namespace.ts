/** Loads the bindings that an app has generated for itself. */

import { FORMAT, type NamespaceSpec } from "./base/format.ts";
import { Namespace } from "./namespace.ts";
import { addLibrary } from "./native/libraries.ts";
import { beforeUsing, prepareLibrary } from "./object/registry.ts";

/** Gives a generated module the object that turns its tables into exports. */
export function defineNamespace(spec: NamespaceSpec): Namespace {
  const library = `${spec.name}-${spec.version}` as const;
  if (spec.format > FORMAT) {
    throw new Error(
      `The bindings of ${library} are in format ${spec.format}, and this Mullion reads up to ` +
        `${FORMAT}. Update @mullion/ui, or run: deno run -A @mullion/ui/bindings ${library}`,
    );
  }
  addLibrary(library, spec.libraries);
  beforeUsing(library, (name) => spec.needs.forEach((needed) => prepareLibrary(needed, name)));
  return new Namespace(spec.name, library);
}
