/** How one type of value crosses between JavaScript and C memory. */

import type { CType } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readWord, writeWord } from "../native/memory.ts";
import type { Scope } from "../native/scope.ts";
import type { TypeDefinition } from "../object/registry.ts";

/**
 * Arguments, results, fields, array items and the contents of a GValue are all values at an
 * address, so one codec serves them all. Ownership transfer is built into the codec.
 */
export interface Codec {
  readonly ctype: CType;
  readonly size: number;
  /** The struct that the values are, if they are one. */
  readonly struct?: TypeDefinition;
  /** What is wrong with a value, as the end of a sentence; undefined for a good one. */
  check(value: unknown): string | undefined;
  /** Stores a value that passed `check`. What C only borrows is allocated in `scope`. */
  write(at: Address, value: unknown, scope: Scope): void;
  /** Loads a value. `length` is for arrays whose length C passes on the side. */
  read(at: Address, length?: number): unknown;
}

/** The conversions of a type that C passes by pointer. They never see NULL. */
export interface PointerType<T> {
  readonly struct?: TypeDefinition;
  check(value: unknown): string | undefined;
  toC(value: T, scope: Scope): Address;
  fromC(address: Address, length?: number): unknown;
  /** What NULL means, when that is not `null`. */
  empty?(): unknown;
}

/** The codec of a type that C passes by pointer. */
export function pointerCodec<T>(type: PointerType<T>, isNullable: boolean): Codec {
  const { check, toC, fromC, empty } = type;
  return {
    ctype: "pointer",
    size: POINTER_SIZE,
    struct: type.struct,
    check: isNullable ? (value) => value == null ? undefined : check(value) : check,
    write: (at, value, scope) => writeWord(at, value == null ? 0 : toC(value as T, scope)),
    read(at, length) {
      const address = readWord(at);
      if (address !== 0) return fromC(address, length);
      return empty && !isNullable ? empty() : null;
    },
  };
}
