/** Temporary C memory that is given back when a call is over. */

import { g_free, g_malloc0 } from "./c-api.ts";
import { type Address, halvesAt, staticMemory } from "./memory.ts";

/** Owns what marshalling allocates for one call. */
export interface Scope {
  /** Zeroed memory, aligned for any C type. */
  allocate(size: number): Address;
  /** Runs `cleanup` when the scope ends. */
  defer(cleanup: () => void): void;
}

/** A scope for a call that outlasts the JavaScript stack, such as an async one. */
export class HeapScope implements Scope {
  #cleanups: (() => void)[] = [];

  allocate(size: number): Address {
    return allocateUntilEnd(this, size);
  }

  defer(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(): void {
    while (this.#cleanups.length > 0) this.#cleanups.pop()!();
  }
}

const STACK_SIZE = 1 << 16;
const LARGEST_STACK_BLOCK = 1 << 10;

/** The scope of synchronous calls. They nest, so it is a stack: `begin` pairs with `end`. */
class StackScope implements Scope {
  #base: Address = 0;
  #halves: Int32Array | undefined;
  #used = 0;
  #cleanups: (() => void)[] = [];

  /** Returns a mark for `end`, which packs both stack heights into one small integer. */
  begin(): number {
    return this.#cleanups.length * STACK_SIZE + this.#used;
  }

  allocate(size: number): Address {
    const rounded = (size + 15) & ~15;
    if (size > LARGEST_STACK_BLOCK || this.#used + rounded >= STACK_SIZE) {
      return allocateUntilEnd(this, size);
    }
    const halves = this.#halves ??= halvesAt(this.#base = staticMemory(STACK_SIZE), STACK_SIZE);
    const start = this.#used, end = this.#used = start + rounded;
    for (let half = start >> 2; half < end >> 2; half++) halves[half] = 0;
    return this.#base + start;
  }

  defer(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(mark: number): void {
    const used = mark & (STACK_SIZE - 1), cleanups = (mark - used) / STACK_SIZE;
    while (this.#cleanups.length > cleanups) this.#cleanups.pop()!();
    this.#used = used;
  }
}

function allocateUntilEnd(scope: Scope, size: number): Address {
  const address = g_malloc0(Math.max(size, 1));
  scope.defer(() => g_free(address));
  return address;
}

export const stack: StackScope = new StackScope();

/** Runs `action` in a stack scope. Hot paths call `begin` and `end` themselves. */
export function withScope<T>(action: (scope: Scope) => T): T {
  const mark = stack.begin();
  try {
    return action(stack);
  } finally {
    stack.end(mark);
  }
}

/** Memory for C to own and free. Nothing deferred on it ever runs. */
export const forC: Scope = {
  allocate: (size) => g_malloc0(Math.max(size, 1)),
  defer: () => {},
};
