/**
 * Keeps what a JavaScript function returns to C without giving it away, such as a `const char *`.
 * As from a C getter, it is valid until the object has given another answer, or is gone.
 */

import { type Address, copyBytes, POINTER_SIZE } from "../native/memory.ts";
import { HeapScope } from "../native/scope.ts";
import type { Codec } from "./codec.ts";

interface Loan {
  /** Held, as C may point into its wrappers. */
  readonly value: unknown;
  readonly scope: HeapScope;
  /** Holds the pointer that C got. */
  readonly cell: Address;
}

const finalizer = new FinalizationRegistry<HeapScope>((scope) => scope.end());

/** The latest values of one result, by the object or function that gave them. */
export class LentResults {
  readonly #loans = new WeakMap<object, Loan>();

  constructor(readonly codec: Codec) {}

  write(at: Address, value: unknown, owner: object): void {
    let loan = this.#loans.get(owner);
    if (typeof value !== "string" || loan?.value !== value) {
      if (loan) endLater(loan);
      const scope = new HeapScope();
      loan = { value, scope, cell: scope.allocate(POINTER_SIZE) };
      this.codec.write(loan.cell, value, scope);
      this.#loans.set(owner, loan);
      finalizer.register(owner, scope, loan);
    }
    copyBytes(at, loan.cell, POINTER_SIZE);
  }
}

/** The C that is running now may be comparing the two answers. */
function endLater(loan: Loan): void {
  finalizer.unregister(loan);
  queueMicrotask(() => loan.scope.end());
}
