/** How C arrays cross. One of bytes is a `Uint8Array`. */

import type { ArraySpec, Transfer, TypeSpec } from "../base/schema.ts";
import { g_free } from "../native/c-api.ts";
import { type Address, bytesAt, POINTER_SIZE } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import type { Codec, PointerType } from "./codec.ts";
import {
  checkItems,
  type CodecFor,
  itemCodec,
  type Items,
  readItems,
  writeItems,
} from "./items.ts";

/** The type itself, if it is that of a C array. */
export function asArray(type: TypeSpec | undefined): ArraySpec | undefined {
  return typeof type === "object" && "array" in type ? type : undefined;
}

/** The length that goes with a checked array, or with null. */
export function itemCount(items: unknown): number {
  return (items as Items | null)?.length ?? 0;
}

function terminatedLength(address: Address, size: number): number {
  let length = 0;
  while (bytesAt(address + length * size, Math.min(size, POINTER_SIZE)).some(Boolean)) length++;
  return length;
}

function checkArray(item: Codec, { fixed }: ArraySpec, value: unknown): string | undefined {
  const problem = checkItems(item, value);
  if (problem || fixed === undefined || itemCount(value) === fixed) return problem;
  return `must have ${fixed} items; got ${itemCount(value)}`;
}

/** An array that C passes by pointer. */
export function arrayType(
  codecFor: CodecFor,
  spec: ArraySpec,
  transfer: Transfer | undefined,
): PointerType<Items> {
  const item = itemCodec(codecFor, spec.array, transfer, spec.inline);
  return {
    check: (value) => checkArray(item, spec, value),
    toC(items, scope) {
      const address = (transfer ? forC : scope).allocate((items.length + 1) * item.size);
      writeItems(item, address, items, scope);
      return address;
    },
    fromC(address, passedLength = -1) {
      const length = spec.fixed ??
        (passedLength >= 0 ? passedLength : terminatedLength(address, item.size));
      const items = readItems(item, address, length);
      if (transfer) g_free(address);
      return items;
    },
    empty: () => readItems(item, 0, 0),
  };
}

/** An array of a fixed length that lies in place, as in a struct. */
export function inlineArrayCodec(
  codecFor: CodecFor,
  spec: ArraySpec,
  transfer: Transfer | undefined,
): Codec {
  const item = itemCodec(codecFor, spec.array, transfer, spec.inline);
  return {
    ctype: "void",
    size: spec.fixed! * item.size,
    check: (value) => checkArray(item, spec, value),
    write: (at, items, scope) => writeItems(item, at, items as Items, scope),
    read: (at) => readItems(item, at, spec.fixed!),
  };
}
