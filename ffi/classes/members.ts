/** Adds functions to classes. Each is bound at its first call. */

import type { CallableSpec, LibraryName } from "../base/schema.ts";
import { bindCallable } from "../marshal/callable.ts";
import { type Heat, planHeat } from "../marshal/hot-methods.ts";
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

/** After this many calls, a direct symbol has cost less than libffi would have. */
const CALLS_TO_HEAT = 1000;

/** Puts `next` in the place of `method` in the prototype, or its copy, that served `receiver`. */
function replaceMethod(receiver: unknown, key: string, method: unknown, next: unknown): void {
  let holder = Object(receiver);
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  if (holder?.[key] !== method) return;
  // V8 inlines only a property that has never been written twice.
  delete holder[key];
  defineMember(holder, key, next);
}

/** Gives a class, or its prototype, the member `key`. It is bound at its first call. */
export function defineCallable(
  owner: object,
  key: string,
  definition: TypeDefinition,
  spec: CallableSpec,
): void {
  const { library, name, kind } = definition;
  let bound: BoundFunction | undefined;
  let heat: Heat | undefined;
  let calls = 0;
  function member(this: unknown, ...args: unknown[]): unknown {
    if (bound === undefined) {
      // Asking for the GType gives the clearer error when the whole class is too new.
      if (kind !== "struct") definition.gtype;
      if (definition.startsLibrary) prepareLibrary(library, spec.symbol);
      bound = bindCallable(spec, library, `${name}.${key}`);
      heat = planHeat(spec, library);
    }
    if (heat && calls === CALLS_TO_HEAT) [bound, heat] = [heat(bound), undefined];
    // Each class that implements an interface has a copy of this function, to be replaced in turn.
    if (calls++ % CALLS_TO_HEAT === 0 && !heat) replaceMethod(this, key, member, bound);
    return bound.apply(this, args);
  }
  defineMember(owner, key, member);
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
