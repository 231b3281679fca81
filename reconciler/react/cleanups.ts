/**
 * Runs a tree's cleanups without React, which cannot unmount in the middle of its own work. That is
 * where `Deno.exit` leaves it when a component or an effect calls that.
 */

import { reportError } from "../../ffi/base/errors.ts";
import type { Fiber as ReactFiber } from "./fiber.ts";

type Fiber = ReactFiber<{ componentWillUnmount?(): void } | null>;

function collect(fiber: Fiber, cleanups: (() => void)[], isRemoved = false): void {
  const { stateNode, updateQueue } = fiber;
  if (!isRemoved) cleanups.push(() => stateNode?.componentWillUnmount?.());
  const last = updateQueue?.lastEffect;
  for (let effect = last?.next; effect; effect = effect === last ? undefined : effect.next) {
    const { destroy } = effect.inst;
    effect.inst.destroy = undefined;
    if (destroy) cleanups.push(destroy);
  }
  for (let child = fiber.child; child; child = child.sibling) collect(child, cleanups, isRemoved);
  for (const child of fiber.deletions ?? []) collect(child, cleanups, true);
}

/** What has yet to run for each root. A cleanup that calls `Deno.exit` leads back here. */
const remaining = new WeakMap<object, (() => void)[]>();

/** `container` is React's root. Parents come first, as in an unmount. */
export function runCleanups(container: object): void {
  const cleanups = remaining.get(container) ?? [];
  if (!remaining.has(container)) {
    collect((container as { current: Fiber }).current, cleanups);
    remaining.set(container, cleanups.reverse());
  }
  while (cleanups.length > 0) {
    try {
      cleanups.pop()!();
    } catch (error) {
      reportError(error);
    }
  }
}
