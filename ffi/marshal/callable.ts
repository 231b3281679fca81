/** Makes the JavaScript function for an entry of a symbol table. It binds on its first call. */

import { defineMember } from "../object/classes.ts";
import type { TypeDefinition } from "../registry.ts";
import type { CallableSpec, LibraryName } from "../schema.ts";
import { asyncFunction } from "./async.ts";
import { resultCheckOf } from "./guards.ts";
import { type BoundFunction, Invoker } from "./invoker.ts";

/** Binds a function now. `name` is qualified, as in "Gtk.Label.setText". */
export function bindCallable(
  spec: CallableSpec,
  library: LibraryName,
  name: string,
): BoundFunction {
  const start = new Invoker(spec, library, `${name}()`);
  if (spec.finish) return asyncFunction(start, new Invoker(spec.finish, library, `${name}()`));
  const call = start.toFunction(), check = resultCheckOf(spec);
  if (!check) return call;
  return function (...args) {
    const result = call.apply(this, args), objection = check(result as never, this as never);
    if (objection) throw new Error(`${name}(): ${objection}.`);
    return spec.dropsResult ? undefined : result;
  };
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
    const bound = bindCallable(spec, library, `${name}.${key}`);
    if (Reflect.get(owner, key) === stub) defineMember(owner, key, bound);
    return bound;
  });
  defineMember(owner, key, stub);
}
