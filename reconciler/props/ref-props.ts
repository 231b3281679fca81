/** Keeps a prop that is given a ref at whatever the ref holds. */

import { fault } from "../react/faults.ts";
import { watchRefs } from "../react/refs.ts";
import { flush } from "../tree/commit.ts";
import type { Node } from "../tree/node.ts";
import { pending } from "../tree/pending.ts";
import { propError } from "./writing.ts";
import type { Fiber as ReactFiber } from "../react/fiber.ts";

type Ref = { readonly current: unknown };

// An effect may yet render the element that gets the ref. One long wait could end in a slow frame,
// before React has had a turn.
const WAITS = 5;
const WAIT_MS = 20;

const STAYS_EMPTY = "has a ref that stays empty. Give that ref to an element, " +
  "or leave the prop out until that element is rendered";

const followers = new WeakMap<Node, Follower>();
const everFilled = new WeakSet<Ref>();
/** The timer of each that is waiting for a ref. */
const waiting = new Map<Follower, number>();

type Fiber = ReactFiber<{ current: Fiber; pendingLanes: number }>;

const OFFSCREEN = 22;

/** Whether Suspense or `Activity` is holding back elements, one of which may get the ref. */
function hidesSomething(fiber: Fiber | null): boolean {
  for (; fiber; fiber = fiber.sibling) {
    if ((fiber.tag === OFFSCREEN && fiber.memoizedState) || hidesSomething(fiber.child)) {
      return true;
    }
  }
  return false;
}

function rootOf(fiber: Fiber): Fiber["stateNode"] {
  while (fiber.return) fiber = fiber.return;
  return fiber.stateNode;
}

class Follower {
  /** By the prop's name: its ref, and what that held when the prop was last written. */
  readonly seen = new Map<string, [Ref, unknown]>();

  constructor(readonly node: Node) {
    node.onDispose(watchRefs(() => this.#follow()));
    node.onDispose(() => this.#stopWaiting());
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
    if (!this.#emptyProp()) this.#stopWaiting();
    else if (!waiting.has(this)) this.#wait(WAITS);
    if (!hasChanged) return;
    pending.updated.push(this.node);
    flush();
  }

  #wait(times: number): void {
    const next = () => times > 1 ? this.#wait(times - 1) : this.#complain();
    waiting.set(this, +setTimeout(next, WAIT_MS));
  }

  #stopWaiting(): void {
    clearTimeout(waiting.get(this));
    waiting.delete(this);
  }

  #complain(): void {
    const { node } = this;
    const name = this.#emptyProp();
    this.#stopWaiting();
    const root = rootOf(node.fiber as Fiber);
    // Either way another commit is to come, which starts the wait again.
    if (!name || root.pendingLanes !== 0 || hidesSomething(root.current)) return;
    fault(node, propError(node, name, STAYS_EMPTY));
  }
}

/** Call as a prop is about to be given what `ref` holds now. */
export function followRef(node: Node, name: string, ref: Ref): void {
  if (!followers.has(node)) followers.set(node, new Follower(node));
  followers.get(node)!.seen.set(name, [ref, ref.current]);
}

/** Whether some ref is empty, and it is too early to call that a mistake. */
export function isAwaitingRef(): boolean {
  return waiting.size > 0;
}
