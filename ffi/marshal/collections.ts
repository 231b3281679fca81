/** How C arrays and GLib's containers cross: as arrays, `Uint8Array`s, records and maps. */

import { mismatch } from "../base/errors.ts";
import * as c from "../native/c-api.ts";
import { requireSymbol } from "../native/c-call.ts";
import { type Address, bytesAt, POINTER_SIZE, readU32, readWord } from "../native/memory.ts";
import { forC, type Scope, withScope } from "../native/scope.ts";
import { writeBytes } from "../native/text.ts";
import type { ArraySpec, ContainerSpec, Transfer, TypeSpec, ValueSpec } from "../base/schema.ts";
import type { Codec, PointerType } from "./codec.ts";
import { SCALARS } from "./scalars.ts";

type Items = ArrayLike<unknown>;

/** Chooses the codec of the items, which may be collections too. */
type CodecFor = (spec: ValueSpec, isInline?: boolean) => Codec;

function isList(value: unknown): value is Items {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

function checkItems(item: Codec, value: unknown, expected = "an array"): string | undefined {
  if (!isList(value)) return mismatch(expected, value);
  for (let index = 0; index < value.length; index++) {
    const problem = item.check(value[index]);
    if (problem) return `has an item, at index ${index}, that ${problem}`;
  }
}

function checkBytes(value: unknown): string | undefined {
  if (value instanceof Uint8Array) return undefined;
  return checkItems(SCALARS.u8, value, "a Uint8Array");
}

function toBytes(items: Items): Uint8Array {
  return items instanceof Uint8Array ? items : Uint8Array.from(items as ArrayLike<number>);
}

function itemCodec(
  codecFor: CodecFor,
  type: TypeSpec,
  transfer: Transfer | undefined,
  isInline?: boolean,
): Codec {
  return codecFor({ type, transfer: transfer === "full" ? "full" : undefined }, isInline);
}

function terminatedLength(address: Address, size: number): number {
  let length = 0;
  while (bytesAt(address + length * size, Math.min(size, POINTER_SIZE)).some(Boolean)) length++;
  return length;
}

/** A C array. One of bytes is a `Uint8Array`. */
export function arrayType(
  codecFor: CodecFor,
  spec: ArraySpec,
  transfer: Transfer | undefined,
): PointerType<Items> {
  const item = itemCodec(codecFor, spec.array, transfer, spec.inline),
    isBytes = spec.array === "u8";
  return {
    check(value) {
      const problem = isBytes ? checkBytes(value) : checkItems(item, value);
      if (problem || spec.fixed === undefined) return problem;
      const { length } = value as Items;
      return length === spec.fixed ? undefined : `must have ${spec.fixed} items; got ${length}`;
    },
    toC(items, scope) {
      const owner = transfer ? forC : scope;
      if (isBytes) return writeBytes(toBytes(items), owner);
      const address = owner.allocate((items.length + 1) * item.size);
      for (let index = 0; index < items.length; index++) {
        item.write(address + index * item.size, items[index], scope);
      }
      return address;
    },
    fromC(address, passedLength = -1) {
      const length = spec.fixed ??
        (passedLength >= 0 ? passedLength : terminatedLength(address, item.size));
      const items = isBytes
        ? bytesAt(address, length).slice()
        : Array.from({ length }, (_, index) => item.read(address + index * item.size));
      if (transfer) c.g_free(address);
      return items;
    },
    empty: () => isBytes ? new Uint8Array(0) : [],
  };
}

/** A value as GLib's containers store it: in a pointer. */
function toWord(codec: Codec, value: unknown, scope: Scope): number {
  const slot = scope.allocate(POINTER_SIZE);
  codec.write(slot, value, scope);
  return readWord(slot);
}

function listType(
  codecFor: CodecFor,
  isDouble: boolean,
  type: TypeSpec,
  transfer?: Transfer,
): PointerType<Items> {
  const item = itemCodec(codecFor, type, transfer);
  const prepend = isDouble ? c.g_list_prepend : c.g_slist_prepend;
  const free = isDouble ? c.g_list_free : c.g_slist_free;
  return {
    check: (value) => checkItems(item, value),
    toC(items, scope) {
      const head = Array.from(items)
        .reduceRight<Address>((rest, value) => prepend(rest, toWord(item, value, scope)), 0);
      if (!transfer) scope.defer(() => free(head));
      return head;
    },
    fromC(head) {
      const items = [];
      for (let link = head; link; link = readWord(link + POINTER_SIZE)) items.push(item.read(link));
      if (transfer) free(head);
      return items;
    },
    empty: () => [],
  };
}

// Items are always borrowed from an array or a table: one that owns them frees them itself.

function pointerArrayType(
  codecFor: CodecFor,
  type: TypeSpec,
  transfer?: Transfer,
): PointerType<Items> {
  const item = codecFor({ type }), given = itemCodec(codecFor, type, transfer);
  return {
    check: (value) => checkItems(item, value),
    toC(items, scope) {
      const array = c.g_ptr_array_new();
      for (const value of Array.from(items)) c.g_ptr_array_add(array, toWord(given, value, scope));
      if (!transfer) scope.defer(() => c.g_ptr_array_unref(array));
      return array;
    },
    fromC(array) {
      const data = readWord(array), length = readU32(array + POINTER_SIZE);
      const items = Array.from({ length }, (_, index) => item.read(data + index * POINTER_SIZE));
      if (transfer) c.g_ptr_array_unref(array);
      return items;
    },
    empty: () => [],
  };
}

function byteArrayType(transfer?: Transfer): PointerType<Items> {
  return {
    check: checkBytes,
    toC(items, scope) {
      const array = c.g_byte_array_new();
      c.g_byte_array_append(array, writeBytes(toBytes(items), scope), items.length);
      if (!transfer) scope.defer(() => c.g_byte_array_unref(array));
      return array;
    },
    fromC(array) {
      const bytes = bytesAt(readWord(array), readU32(array + POINTER_SIZE)).slice();
      if (transfer) c.g_byte_array_unref(array);
      return bytes;
    },
  };
}

const HASH_ITERATOR_SIZE = 48;

/** A hash table is a `Map`. One with string keys may also be passed as a plain object. */
function hashTableType(
  codecFor: CodecFor,
  types: TypeSpec[],
  transfer?: Transfer,
): PointerType<object> {
  const [key, item] = types.map((type) => codecFor({ type }));
  const isText = types.map((type) => type === "utf8" || type === "filename");
  const entriesOf = (table: object): [unknown, unknown][] =>
    table instanceof Map ? [...table] : Object.entries(table);
  return {
    check(value) {
      if (!(value instanceof Map) && !(isText[0] && value?.constructor === Object)) {
        return mismatch("a Map", value);
      }
      for (const [name, entry] of entriesOf(value)) {
        const problem = key.check(name) ?? item.check(entry);
        if (problem) return `has an entry, "${String(name)}", that ${problem}`;
      }
    },
    toC(entries, scope) {
      const symbol = (isUsed: boolean, name: string) => isUsed ? requireSymbol("glib", name) : 0;
      // The table owns its strings, as C may keep a reference to it.
      const table = c.g_hash_table_new_full(
        symbol(isText[0], "g_str_hash"),
        symbol(isText[0], "g_str_equal"),
        symbol(isText[0], "g_free"),
        symbol(isText[1], "g_free"),
      );
      const codecs = types.map((type, at) =>
        itemCodec(codecFor, type, isText[at] ? "full" : transfer)
      );
      for (const [name, entry] of entriesOf(entries)) {
        c.g_hash_table_insert(
          table,
          toWord(codecs[0], name, scope),
          toWord(codecs[1], entry, scope),
        );
      }
      if (!transfer) scope.defer(() => c.g_hash_table_unref(table));
      return table;
    },
    fromC: (table) =>
      withScope((scope) => {
        const iterator = scope.allocate(HASH_ITERATOR_SIZE), pair = scope.allocate(16);
        const entries = new Map();
        c.g_hash_table_iter_init(iterator, table);
        while (c.g_hash_table_iter_next(iterator, pair, pair + POINTER_SIZE)) {
          entries.set(key.read(pair), item.read(pair + POINTER_SIZE));
        }
        if (transfer) c.g_hash_table_unref(table);
        return entries;
      }),
  };
}

/** One of GLib's containers. */
export function containerType(
  codecFor: CodecFor,
  spec: ContainerSpec,
  transfer?: Transfer,
): PointerType<never> {
  switch (spec.container) {
    case "List":
    case "SList":
      return listType(codecFor, spec.container === "List", spec.items[0], transfer);
    case "PtrArray":
      return pointerArrayType(codecFor, spec.items[0], transfer);
    case "ByteArray":
      return byteArrayType(transfer);
    case "HashTable":
      return hashTableType(codecFor, spec.items, transfer);
  }
}
