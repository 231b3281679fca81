/** What C arrays and GLib's containers have in common: their items. */

import { mismatch } from "../base/errors.ts";
import type { Transfer, TypeSpec, ValueSpec } from "../base/schema.ts";
import { g_variant_is_floating, g_variant_take_ref } from "../native/c-api.ts";
import { type Address, bytesAt, readWord } from "../native/memory.ts";
import type { Scope } from "../native/scope.ts";
import type { Codec } from "./codec.ts";
import { SCALARS } from "./scalars.ts";

export type Items = ArrayLike<unknown>;

/** Chooses the codec of the items, which may be collections too. */
export type CodecFor = (spec: ValueSpec, isInline?: boolean) => Codec;

function isList(value: unknown): value is Items {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** The problem with a list, or with the first bad item in it. */
export function checkItems(item: Codec, value: unknown): string | undefined {
  const isBytes = item === SCALARS.u8;
  if (isBytes && value instanceof Uint8Array) return undefined;
  if (!isList(value)) return mismatch(isBytes ? "a Uint8Array" : "an array", value);
  for (let index = 0; index < value.length; index++) {
    const problem = item.check(value[index]);
    if (problem) return `has an item, at index ${index}, that ${problem}`;
  }
}

/** Reads items that lie end to end. Bytes come as a `Uint8Array`. */
export function readItems(item: Codec, address: Address, length: number): Items {
  if (item === SCALARS.u8) return bytesAt(address, length).slice();
  return Array.from({ length }, (_, index) => item.read(address + index * item.size));
}

/** Lays checked items end to end. */
export function writeItems(item: Codec, address: Address, items: Items, scope: Scope): void {
  if (item === SCALARS.u8) return bytesAt(address, items.length).set(items as ArrayLike<number>);
  for (let index = 0; index < items.length; index++) {
    item.write(address + index * item.size, items[index], scope);
  }
}

/** A floating variant that stays in C's collection belongs to that, not to its first reader. */
function leavingFloating(variant: Codec): Codec {
  return {
    ...variant,
    read(at) {
      if (readWord(at) && g_variant_is_floating(readWord(at))) g_variant_take_ref(readWord(at));
      return variant.read(at);
    },
  };
}

/** The codec of the items of a collection that crosses with `transfer`. */
export function itemCodec(
  codecFor: CodecFor,
  type: TypeSpec,
  transfer: Transfer | undefined,
  isInline?: boolean,
): Codec {
  const codec = codecFor({ type, transfer: transfer === "full" ? "full" : undefined }, isInline);
  return type === "GLib.Variant" && !transfer ? leavingFloating(codec) : codec;
}
