/** Loads the bindings that an app has generated for itself. */

import { FORMAT, type NamespaceSpec } from "./base/format.ts";
import type { LibraryName, SignatureSpec, TypeMembers } from "./base/schema.ts";
import { addMembers } from "./classes/builder.ts";
import "./extensions/gstreamer.ts";
import { Namespace } from "./namespace.ts";
import { wordFunction } from "./native/c-call.ts";
import { addLibrary, isShipped } from "./native/libraries.ts";
import {
  beforeUsing,
  type EnumDefinition,
  findDefinition,
  prepareLibrary,
  TypeDefinition,
} from "./object/registry.ts";

/**
 * Its types may be defined already: by Mullion, which the app's tables are newer or older than, by
 * another folder of bindings, or before a reload. They then keep their class, and gain what is new.
 */
class AppNamespace extends Namespace {
  override declare(
    kind: TypeDefinition["kind"],
    name: string,
    typeName: string,
    members: () => TypeMembers,
  ): TypeDefinition {
    const known = findDefinition(`${this.name}.${name}`);
    if (!(known instanceof TypeDefinition)) return super.declare(kind, name, typeName, members);
    addMembers(known, members());
    return known;
  }

  override enum<Values extends Record<string, number>>(
    kind: "enum" | "flags",
    name: string,
    names: (string | undefined)[],
    values: Values,
  ): Readonly<Values> {
    const known = findDefinition(`${this.name}.${name}`) as EnumDefinition | undefined;
    const all = { ...known?.values, ...values };
    // A codec that has been made already holds the old definition.
    if (known) Object.assign(known, { values: all });
    return super.enum(kind, name, names, all);
  }

  override callback(name: string, signature: () => SignatureSpec): void {
    if (!findDefinition(`${this.name}.${name}`)) super.callback(name, signature);
  }
}

/** What a library answers before it is started, and without a display. */
const NEEDS_NO_START = /_version(_string)?$|_is_initialized$|_quark$/;

const libraries = new Map<string, LibraryName>();

function startAtFirstUse({ library, needs, init }: NamespaceSpec): void {
  let isStarted = false;
  beforeUsing(library, (name) => {
    if (isStarted || NEEDS_NO_START.test(name)) return;
    for (const needed of needs) prepareLibrary(needed, library);
    // The app is about to start it in its own way.
    if (init && name.startsWith(init)) return;
    if (init) wordFunction(library, init, 2)(0, 0);
    isStarted = true;
  });
}

/** Gives a generated module the object that turns its tables into exports. */
export function defineNamespace(spec: NamespaceSpec): Namespace {
  const { format, name, library, files } = spec;
  if (format > FORMAT) {
    throw new Error(
      `The bindings of ${name} are in format ${format}, and this Mullion reads up to ${FORMAT}. ` +
        "Update @mullion/ui, or generate them again with @mullion/ui/bindings.",
    );
  }
  const loaded = libraries.get(name);
  if (loaded && loaded !== library) {
    throw new Error(`${library} cannot be in one program with ${loaded}. Import only one of them.`);
  }
  libraries.set(name, library);
  if (!loaded && !isShipped(library)) {
    addLibrary(library, files);
    startAtFirstUse(spec);
  }
  return new AppNamespace(name, library);
}
