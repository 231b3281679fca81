/** Adds functions to classes. Each is bound at its first call. */

import type { CallableSpec, LibraryName } from "../base/schema.ts";
import { bindCallable } from "../marshal/callable.ts";
import type { BoundFunction } from "../marshal/invoker.ts";
import { prepareLibrary, type TypeDefinition } from "../object/registry.ts";

/** Adds a member the way that `class` syntax would. */
export function defineMember(owner: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** A function that runs `bind` when it is first called. */
export function lazyFunction(bind: () => BoundFunction): BoundFunction {
  let bound: BoundFunction | undefined;
  return function (...args) {
    return (bound ??= bind()).apply(this, args);
  };
}

/** Gives a class, or its prototype, the member `key`. */
export function defineCallable(
  owner: object,
  key: string,
  definition: TypeDefinition,
  spec: CallableSpec,
): void {
  const { library, name, kind } = definition;
  const stub = lazyFunction(() => {
    // Asking for the GType gives the clearer error when the whole class is too new.
    if (kind !== "struct") definition.gtype;
    if (definition.startsLibrary) prepareLibrary(library, spec.symbol);
    const bound = bindCallable(spec, library, `${name}.${key}`);
    if (Reflect.get(owner, key) === stub) defineMember(owner, key, bound);
    return bound;
  });
  defineMember(owner, key, stub);
}

const decorators = new Map<string, (bound: BoundFunction) => BoundFunction>();

/** Puts a hand-written function around the one with this name, such as "Gtk.acceleratorParse". */
export function decorateFunction(
  name: string,
  decorate: (bound: BoundFunction) => BoundFunction,
): void {
  decorators.set(name, decorate);
}

/** Binds a function of a namespace. */
export function bindFunction(
  spec: CallableSpec,
  library: LibraryName,
  name: string,
): BoundFunction {
  prepareLibrary(library, spec.symbol);
  const bound = bindCallable(spec, library, name);
  return decorators.get(name)?.(bound) ?? bound;
}
