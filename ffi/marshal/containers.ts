/** How GLib's containers cross: as arrays, `Uint8Array`s and maps. */

import { mismatch } from "../base/errors.ts";
import type { ContainerSpec, Transfer, TypeSpec } from "../base/schema.ts";
import * as c from "../native/c-api.ts";
import { requireSymbol } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readU32, readWord, writeWord } from "../native/memory.ts";
import { forC, type Scope, withScope } from "../native/scope.ts";
import { runtimeType } from "../object/gtype.ts";
import { definitionNamed } from "../object/registry.ts";
import type { Codec, PointerType } from "./codec.ts";
import { arrayOwnsItems, pointerArrayOwnsItems, tableOwnsItems } from "./container-owners.ts";
import {
  checkItems,
  type CodecFor,
  itemCodec,
  type Items,
  readItems,
  writeItems,
} from "./items.ts";
import { widened } from "./scalars.ts";

const HASH_ITERATOR_SIZE = 48;

/** A value as GLib's containers store it: in a pointer. */
function toWord(codec: Codec, value: unknown, scope: Scope): number {
  const slot = scope.allocate(POINTER_SIZE);
  codec.write(slot, value, scope);
  return readWord(slot);
}

/** A number that need not fit in a pointer, and that a table therefore points to. */
function pointedTo(number: Codec, isOwned: boolean): Codec {
  return {
    ctype: "pointer",
    size: POINTER_SIZE,
    check: number.check,
    write(at, value, scope) {
      writeWord(at, (isOwned ? forC : scope).allocate(number.size));
      number.write(readWord(at), value, scope);
    },
    read(at) {
      if (readWord(at) === 0) return null;
      const value = number.read(readWord(at));
      if (isOwned) c.g_free(readWord(at));
      return value;
    },
  };
}

const isText = (type: TypeSpec) => type === "utf8" || type === "filename";
const isWideNumber = (type: TypeSpec) =>
  typeof type === "string" && /^([iu]64|f32|f64|float|double)$/.test(type);

/** The codec of items that each take one pointer's place. */
function wordCodec(codecFor: CodecFor, type: TypeSpec, transfer: Transfer | undefined): Codec {
  const codec = itemCodec(codecFor, type, transfer);
  if (isWideNumber(type)) return pointedTo(codec, transfer === "full");
  return { ...widened(codec), size: POINTER_SIZE };
}

/** The C function that frees an item of this type, if one does so with no other argument. */
function freeFunctionOf(type: TypeSpec): Address {
  if (isText(type) || isWideNumber(type)) return requireSymbol("glib", "g_free");
  if (type === "GLib.Variant") return requireSymbol("glib", "g_variant_unref");
  if (type === "GLib.Bytes") return requireSymbol("glib", "g_bytes_unref");
  if (typeof type !== "string" || !type.includes(".") || type === "GLib.Error") return 0;
  const definition = definitionNamed(type);
  const isObject = definition.kind === "interface" ||
    (definition.kind === "class" && runtimeType(definition.gtype).isA("GObject"));
  return isObject ? requireSymbol("gobject", "g_object_unref") : 0;
}

/** How items are put in a container that can own them. It does if it can, as C may keep it. */
function ownedItems(codecFor: CodecFor, type: TypeSpec, transfer: Transfer | undefined) {
  const free = freeFunctionOf(type);
  return { free, codec: wordCodec(codecFor, type, free ? "full" : transfer) };
}

function listType(
  codecFor: CodecFor,
  { container, items: [type] }: ContainerSpec,
  transfer?: Transfer,
): PointerType<Items> {
  const item = wordCodec(codecFor, type, transfer);
  const prepend = container === "List" ? c.g_list_prepend : c.g_slist_prepend;
  const free = container === "List" ? c.g_list_free : c.g_slist_free;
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

/** Each of GLib's arrays starts with the address of its items, and their count. */
function contentsOf(array: Address, item: Codec): Items {
  return readItems(item, readWord(array), readU32(array + POINTER_SIZE));
}

function pointerArrayType(
  codecFor: CodecFor,
  { items: [type] }: ContainerSpec,
  transfer?: Transfer,
): PointerType<Items> {
  const borrowed = wordCodec(codecFor, type, undefined);
  const given = wordCodec(codecFor, type, transfer);
  let owned: ReturnType<typeof ownedItems> | undefined;
  return {
    check: (value) => checkItems(borrowed, value),
    toC(items, scope) {
      const { free, codec } = owned ??= ownedItems(codecFor, type, transfer);
      const array = c.g_ptr_array_new_with_free_func(free);
      for (const value of Array.from(items)) c.g_ptr_array_add(array, toWord(codec, value, scope));
      if (!transfer) scope.defer(() => c.g_ptr_array_unref(array));
      return array;
    },
    fromC(array) {
      const items = contentsOf(array, transfer && !pointerArrayOwnsItems(array) ? given : borrowed);
      if (transfer) c.g_ptr_array_unref(array);
      return items;
    },
    empty: () => [],
  };
}

/** A `GArray`, or a `GByteArray`, which is one of bytes. */
function flatArrayType(
  codecFor: CodecFor,
  { items: [type = "u8"], inline }: ContainerSpec,
  transfer?: Transfer,
): PointerType<Items> {
  const item = itemCodec(codecFor, type, transfer, inline);
  return {
    check: (value) => checkItems(item, value),
    toC(items, scope) {
      const array = c.g_array_sized_new(1, 1, item.size, items.length);
      c.g_array_set_size(array, items.length);
      writeItems(item, readWord(array), items, scope);
      if (!transfer) scope.defer(() => c.g_array_unref(array));
      return array;
    },
    fromC(array) {
      try {
        const size = c.g_array_get_element_size(array);
        // GIR does not say whether it holds structs, or pointers to them.
        const isInline = inline && size === item.size;
        const ownership = transfer && !arrayOwnsItems(array) ? transfer : undefined;
        const found = itemCodec(codecFor, type, ownership, isInline);
        if (found.size === size) return contentsOf(array, found);
        throw new TypeError(`C gave a GArray whose items have ${size} bytes, not ${item.size}.`);
      } finally {
        if (transfer) c.g_array_unref(array);
      }
    },
    empty: () => readItems(item, 0, 0),
  };
}

/** The hash and equality functions for a type of key. Zero compares the pointers themselves. */
function comparisonOf(key: TypeSpec): [hash: Address, equal: Address] {
  if (!isText(key) && !isWideNumber(key)) return [0, 0];
  const kind = isText(key) ? "str" : key === "i64" || key === "u64" ? "int64" : "double";
  return [requireSymbol("glib", `g_${kind}_hash`), requireSymbol("glib", `g_${kind}_equal`)];
}

function entriesOf(table: object): [unknown, unknown][] {
  return table instanceof Map ? [...table] : Object.entries(table);
}

function readTable(table: Address, [key, item]: Codec[]): Map<unknown, unknown> {
  return withScope((scope) => {
    const iterator = scope.allocate(HASH_ITERATOR_SIZE);
    const pair = scope.allocate(2 * POINTER_SIZE);
    const entries = new Map();
    c.g_hash_table_iter_init(iterator, table);
    while (c.g_hash_table_iter_next(iterator, pair, pair + POINTER_SIZE)) {
      const name = key.read(pair);
      // In a set, each key is its own value, and must be freed only once.
      const isSet = item === key && readWord(pair) === readWord(pair + POINTER_SIZE);
      entries.set(name, isSet ? name : item.read(pair + POINTER_SIZE));
    }
    return entries;
  });
}

/** A hash table is a `Map`. One with string keys may also be passed as a plain object. */
function hashTableType(
  codecFor: CodecFor,
  { items: [keyType, itemType] }: ContainerSpec,
  transfer?: Transfer,
): PointerType<object> {
  const codecsFor = (ownership?: Transfer) => {
    const key = wordCodec(codecFor, keyType, ownership);
    return [key, itemType === keyType ? key : wordCodec(codecFor, itemType, ownership)];
  };
  const borrowed = codecsFor();
  const given = codecsFor(transfer);
  return {
    check(value) {
      if (!(value instanceof Map) && !(isText(keyType) && value?.constructor === Object)) {
        return mismatch("a Map", value);
      }
      for (const [name, entry] of entriesOf(value)) {
        const problem = borrowed[0].check(name) ?? borrowed[1].check(entry);
        if (problem) return `has an entry, "${String(name)}", that ${problem}`;
      }
    },
    toC(entries, scope) {
      const [key, item] = [keyType, itemType].map((type) => ownedItems(codecFor, type, transfer));
      const table = c.g_hash_table_new_full(...comparisonOf(keyType), key.free, item.free);
      for (const [name, entry] of entriesOf(entries)) {
        const keyWord = toWord(key.codec, name, scope);
        c.g_hash_table_insert(table, keyWord, toWord(item.codec, entry, scope));
      }
      if (!transfer) scope.defer(() => c.g_hash_table_unref(table));
      return table;
    },
    fromC(table) {
      const entries = readTable(table, transfer && !tableOwnsItems(table) ? given : borrowed);
      if (transfer) c.g_hash_table_unref(table);
      return entries;
    },
  };
}

const CONTAINER_TYPES = {
  List: listType,
  SList: listType,
  PtrArray: pointerArrayType,
  Array: flatArrayType,
  ByteArray: flatArrayType,
  HashTable: hashTableType,
};

/** One of GLib's containers. */
export function containerType(
  codecFor: CodecFor,
  spec: ContainerSpec,
  transfer?: Transfer,
): PointerType<never> {
  return CONTAINER_TYPES[spec.container](codecFor, spec, transfer);
}
