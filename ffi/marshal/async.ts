/** Joins a GIO-style async function and its finish function into one that returns a promise. */

import { holdMainLoop } from "../loop/main-loop.ts";
import type { Address } from "../native/memory.ts";
import { HeapScope } from "../native/scope.ts";
import { Trampoline, wordArgument } from "../native/trampoline.ts";
import type { Invoker } from "./invoker.ts";

const pending = new Map<number, (result: Address) => void>();
let nextId = 1;
let ready: Trampoline | undefined;

/** The one `GAsyncReadyCallback`. Its user data says which call is over. */
function readyCallback(): Address {
  ready ??= new Trampoline("void", ["pointer", "pointer", "pointer"], (table) => {
    const id = wordArgument(table, 2), settle = pending.get(id);
    pending.delete(id);
    settle?.(wordArgument(table, 1));
  });
  return ready.code;
}

/** The promise function for a pair. Bad arguments throw at once, as they do everywhere else. */
export function asyncFunction(
  start: Invoker,
  finish: Invoker,
): (this: unknown, ...args: unknown[]) => Promise<unknown> {
  const callbackIndex = start.specs.findIndex(({ role }) => role === "ready");
  const dataIndex = start.specs
    .findIndex(({ role, serves }) => role === "data" && serves === callbackIndex);
  const resultIndex = finish.specs.findIndex(({ role }) => role === "ready");

  return function (...args) {
    const values = start.accept(this, args);
    const { promise, resolve, reject } = Promise.withResolvers();
    const scope = new HeapScope(), id = nextId++;
    scope.defer(holdMainLoop());
    // C borrows the arguments until it is done.
    scope.defer(() => values.length = 0);
    pending.set(id, (result) => {
      try {
        const finishValues = finish.accept(this, []);
        finishValues[resultIndex] = result;
        resolve(finish.invoke(finishValues));
      } catch (error) {
        reject(error);
      } finally {
        scope.end();
      }
    });
    values[callbackIndex] = readyCallback();
    values[dataIndex] = id;
    try {
      start.invokeIn(scope, values);
    } catch (error) {
      pending.delete(id);
      scope.end();
      throw error;
    }
    return promise;
  };
}
