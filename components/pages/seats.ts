/** Tells pages apart by where they are in the JSX, when neither an id nor a widget does. */

import type { Node } from "../../reconciler/tree/node.ts";
import type { Fiber as ReactFiber } from "../../reconciler/react/fiber.ts";

type Fiber = ReactFiber<{ readonly node?: Node; readonly containerInfo?: unknown } | null>;

/** The tag of a fragment, and of an array among other children. */
const FRAGMENT = 7;

/** The elements from a container's child down to a page. */
export type Lineage = readonly Fiber[];

/** Take it while the page is mounted, as React cuts off what it removes. */
export function lineageOf(page: Node, container: Node): Lineage {
  const fibers = [];
  let fiber = page.fiber as Fiber | null | undefined;
  for (; fiber && fiber.stateNode?.node !== container; fiber = fiber.return) fibers.push(fiber);
  return fibers.reverse();
}

const stepOf = (fiber: Fiber | undefined) => fiber?.key ?? fiber?.index;

function sharedLength(one: Lineage, other: Lineage): number {
  let length = 0;
  while (length < one.length && stepOf(one[length]) === stepOf(other[length])) length++;
  return length;
}

/** The outermost element that holds one page and no other, such as a keyed `Suspense`. */
export class Seat {
  readonly #lineage: Lineage;

  constructor(own: Lineage, others: readonly Lineage[]) {
    const fork = others.reduce((most, other) => Math.max(most, sharedLength(own, other)), 0);
    // An array also holds no other page while it has only one item.
    const keyed = own.findIndex(({ key }, at) => at >= fork && key !== null);
    const isListed = keyed >= 0 && (others.length === 0 || own[fork].tag === FRAGMENT);
    this.#lineage = own.slice(0, (isListed ? keyed : fork) + 1);
  }

  holds(page: Lineage): boolean {
    return sharedLength(this.#lineage, page) === this.#lineage.length;
  }

  get isMounted(): boolean {
    let top = this.#lineage.at(-1);
    while (top?.return) top = top.return;
    return top?.stateNode?.containerInfo !== undefined;
  }
}
