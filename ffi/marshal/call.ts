/** What a call and its parameters know of each other. */

import type { CType } from "../native/c-call.ts";
import { type Address, POINTER_SIZE } from "../native/memory.ts";
import type { Scope } from "../native/scope.ts";

/** One call in progress. */
export interface Call {
  /** The value of each C parameter; writing may replace one with what reading needs. */
  readonly values: unknown[];
  /** A word for each parameter, which C gets. */
  readonly slots: Address;
  /** Another word for each parameter, which an out parameter points to. */
  readonly outs: Address;
  readonly scope: Scope;
}

/** One parameter of a C function. */
export interface Parameter {
  readonly ctype: CType;
  /** Present if the user passes it. */
  check?(value: unknown, values: unknown[]): string | undefined;
  /** Absent if it is zero, or if another parameter writes it. */
  write?(call: Call): void;
  /** Present if it is among the results. */
  read?(call: Call): unknown;
  /** Present if the object that the call makes keeps it. */
  giveTo?(call: Call, result: object): void;
}

export const slotOf = (call: Call, index: number): Address => call.slots + index * POINTER_SIZE;
export const outOf = (call: Call, index: number): Address => call.outs + index * POINTER_SIZE;
