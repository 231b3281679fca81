/** What the hooks that watch a GObject have in common. */

import { mismatch, valueError } from "../../ffi/base/errors.ts";
import { isA } from "../../ffi/object/instance.ts";
import { isRef, targetOf, watchRefs } from "../../reconciler/react/refs.ts";

/** An object, a ref to one, or nothing yet. */
export type ObjectSource<T> = T | { readonly current: T | null | undefined } | null | undefined;

/** The object that `source` stands for now. */
export function objectIn(source: unknown, hook: string): object | null {
  const target = targetOf(source);
  if (target === null || isA(target, "GObject")) return target as object | null;
  throw valueError(`${hook}(): the object`, mismatch("a GObject, a ref to one, or null", target));
}

/** Calls `attach` with each object that `source` comes to stand for, and its result afterwards. */
export function follow(
  source: unknown,
  hook: string,
  attach: (object: object | null) => (() => void) | undefined,
): () => void {
  let current = objectIn(source, hook), detach = attach(current);
  const stopWatching = isRef(source) && watchRefs(() => {
    if (targetOf(source) === current) return;
    detach?.();
    detach = undefined;
    current = targetOf(source) as object | null;
    detach = attach(objectIn(source, hook));
  });
  return () => {
    if (stopWatching) stopWatching();
    detach?.();
  };
}
