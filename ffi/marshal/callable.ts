/** Makes the JavaScript function for an entry of a symbol table. */

import type { CallableSpec, LibraryName } from "../base/schema.ts";
import { expectThreads, hasThreads } from "../native/trampoline.ts";
import "./closures.ts";
import "./lent-functions.ts";
import { asyncFunction } from "./async.ts";
import { resultCheckOf } from "./guards.ts";
import { type BoundFunction, Invoker } from "./invoker.ts";

/** Binds a function now. `name` is qualified, as in "Gtk.Label.setText". */
export function bindCallable(
  spec: CallableSpec,
  library: LibraryName,
  name: string,
): BoundFunction {
  const bound = bindChecked(spec, library, name);
  if (!hasThreads(library)) return bound;
  const desk = expectThreads();
  return function (...args) {
    return desk.whileWaiting(name, () => bound.apply(this, args));
  };
}

function bindChecked(spec: CallableSpec, library: LibraryName, name: string): BoundFunction {
  const start = new Invoker(spec, library, `${name}()`);
  if (spec.finish) return asyncFunction(start, new Invoker(spec.finish, library, `${name}()`));
  const call = start.toFunction(), check = resultCheckOf(spec);
  if (!check) return call;
  return function (...args) {
    const result = call.apply(this, args);
    const objection = check(...[result, this, ...args] as never[]);
    if (objection) throw new Error(`${name}(): ${objection}.`);
    return spec.dropsResult ? undefined : result;
  };
}
