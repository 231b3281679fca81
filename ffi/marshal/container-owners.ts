/**
 * Tells whether one of GLib's containers frees its own items. "Transfer full" is said of both kinds,
 * and GLib has no getter, so each function's place is found in a container made for the purpose.
 */

import * as c from "../native/c-api.ts";
import { requireSymbol } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readWord } from "../native/memory.ts";

const MOST_WORDS = 16;

type Probe = [make: (free: Address) => Address, unref: (container: Address) => unknown];

function offsetOfFunction([make, unref]: Probe): number {
  const free = requireSymbol("glib", "g_free");
  const container = make(free);
  try {
    for (let offset = 0; offset < MOST_WORDS * POINTER_SIZE; offset += POINTER_SIZE) {
      if (readWord(container + offset) === free) return offset;
    }
  } finally {
    unref(container);
  }
  throw new Error("Mullion does not know how this version of GLib lays out its containers.");
}

function hasAnyFunction(...probes: Probe[]): (container: Address) => boolean {
  let offsets: number[] | undefined;
  return (container) =>
    (offsets ??= probes.map(offsetOfFunction)).some((offset) => readWord(container + offset) !== 0);
}

function newArray(clear: Address): Address {
  const array = c.g_array_sized_new(0, 0, POINTER_SIZE, 0);
  c.g_array_set_clear_func(array, clear);
  return array;
}

export const arrayOwnsItems = hasAnyFunction([newArray, c.g_array_unref]);

export const pointerArrayOwnsItems = hasAnyFunction([
  c.g_ptr_array_new_with_free_func,
  c.g_ptr_array_unref,
]);

/** One function is enough: a table's values may point into its keys. */
export const tableOwnsItems = hasAnyFunction(
  [(free) => c.g_hash_table_new_full(0, 0, free, 0), c.g_hash_table_unref],
  [(free) => c.g_hash_table_new_full(0, 0, 0, free), c.g_hash_table_unref],
);
