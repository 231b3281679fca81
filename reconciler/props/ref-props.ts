/** Keeps a prop that is given a ref at whatever the ref holds. */

import { fault } from "../react/faults.ts";
import { watchRefs } from "../react/refs.ts";
import { flush } from "../tree/commit.ts";
import type { Node } from "../tree/node.ts";
import { pending } from "../tree/pending.ts";
import { propError } from "./writing.ts";

type Ref = { readonly current: unknown };

/** Long enough for an effect to render the element that gets the ref. */
const PATIENCE_MS = 100;

const STAYS_EMPTY = "has a ref that stays empty. Give that ref to an element, " +
  "or leave the prop out until that element is rendered";

const followers = new WeakMap<Node, Follower>();
const everFilled = new WeakSet<Ref>();

/** Whether Suspense or `Activity` is holding back elements, one of which may get the ref. */
function hidesSomething(fiber: Fiber | null): boolean {
  for (; fiber; fiber = fiber.sibling) {
    if ((fiber.tag === OFFSCREEN && fiber.memoizedState) || hidesSomething(fiber.child)) {
      return true;
    }
  }
  return false;
}

/** The little of React's fibers that tells what is hidden. */
interface Fiber {
  readonly tag: number;
  readonly memoizedState: unknown;
  readonly stateNode: { current: Fiber };
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
}

const OFFSCREEN = 22;

function currentRoot(fiber: Fiber): Fiber {
  while (fiber.return) fiber = fiber.return;
  return fiber.stateNode.current;
}

class Follower {
  /** By the prop's name: its ref, and what that held when the prop was last written. */
  readonly seen = new Map<string, [Ref, unknown]>();
  #timer: number | undefined;

  constructor(readonly node: Node) {
    node.onDispose(watchRefs(() => this.#follow()));
    node.onDispose(() => clearTimeout(this.#timer));
  }

  #emptyProp(): string | undefined {
    return [...this.seen].find(([, [ref]]) => !everFilled.has(ref))?.[0];
  }

  #follow(): void {
    let hasChanged = false;
    for (const [name, [ref, target]] of this.seen) {
      if (this.node.props[name] !== ref) this.seen.delete(name);
      else if (ref.current !== target) hasChanged = true;
      if (ref.current != null) everFilled.add(ref);
    }
    if (this.#emptyProp()) {
      this.#timer ??= +setTimeout(() => this.#complain(), PATIENCE_MS);
    } else {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    }
    if (!hasChanged) return;
    pending.updated.push(this.node);
    flush();
  }

  #complain(): void {
    const { node } = this;
    const name = this.#emptyProp();
    this.#timer = undefined;
    if (!name || hidesSomething(currentRoot(node.fiber as Fiber))) return;
    fault(node, propError(node, name, STAYS_EMPTY));
  }
}

/** Call as a prop is about to be given what `ref` holds now. */
export function followRef(node: Node, name: string, ref: Ref): void {
  if (!followers.has(node)) followers.set(node, new Follower(node));
  followers.get(node)!.seen.set(name, [ref, ref.current]);
}
