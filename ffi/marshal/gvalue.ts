/** GValues, whose layout is public: a GType, then the value as C would hold it. */

import { mismatch } from "../base/errors.ts";
import {
  g_boxed_free,
  g_strv_get_type,
  g_value_copy,
  g_value_init,
  g_value_reset,
  g_value_unset,
} from "../native/c-api.ts";
import { type Address, copyBytes, readWord, write32, writeWord } from "../native/memory.ts";
import { forC, type Scope } from "../native/scope.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { Struct } from "../object/struct.ts";
import { definitionOfTypeName, typeNamed } from "../object/registry.ts";
import type { Transfer, TypeSpec } from "../base/schema.ts";
import { codecFor, defineSpecialType } from "./codec-for.ts";
import { type Codec, pointerCodec, type PointerType } from "./codec.ts";
import { widened } from "./scalars.ts";
import {
  addedKindCodec,
  isAddedKind,
  VALUE_DATA,
  VALUE_SIZE,
  valueArrayCodec,
} from "./unusual-values.ts";
import { instanceType } from "./wrappers.ts";

export { VALUE_DATA, VALUE_SIZE };

const VALUE_FLAGS = 16;
/** Tells C that a GValue must not free its string or struct. */
const NOCOPY_CONTENTS = 1 << 27;

const BY_FUNDAMENTAL: Readonly<Record<number, string>> = {
  [Fundamental.CHAR]: "i8",
  [Fundamental.UCHAR]: "u8",
  [Fundamental.BOOLEAN]: "boolean",
  [Fundamental.INT]: "i32",
  [Fundamental.UINT]: "u32",
  [Fundamental.LONG]: "i64",
  [Fundamental.ULONG]: "u64",
  [Fundamental.INT64]: "i64",
  [Fundamental.UINT64]: "u64",
  [Fundamental.ENUM]: "i32",
  [Fundamental.FLAGS]: "u32",
  [Fundamental.FLOAT]: "float",
  [Fundamental.DOUBLE]: "double",
  [Fundamental.STRING]: "utf8",
  [Fundamental.VARIANT]: "GLib.Variant",
};

/** Of the type that holds any JavaScript value. Registering a class defines its codec. */
export const ANY_TYPE_NAME = "MullionAny";

const BY_NAME: Readonly<Record<string, TypeSpec>> = {
  [ANY_TYPE_NAME]: "any",
  GType: "gtype",
  GError: "GLib.Error",
  GStrv: { array: "utf8", zeroTerminated: true },
  GByteArray: { container: "ByteArray", items: [] },
};

/** Stands for a type, such as a raw pointer, that has no JavaScript form. It reads as null. */
function opaqueCodec({ name }: RuntimeType): Codec {
  const check = () => `holds a ${name}, which JavaScript cannot make`;
  return pointerCodec({ check, toC: () => 0, fromC: () => null }, true);
}

function findCodec(type: RuntimeType, transfer: Transfer | undefined): Codec {
  const { fundamental, name } = type, definition = definitionOfTypeName(name);
  if (isAddedKind(type)) return addedKindCodec(type, transfer !== undefined);
  if (name === "GValueArray") return valueArrayCodec(readValue);
  const spec = BY_NAME[name] ?? definition?.name ?? BY_FUNDAMENTAL[fundamental];
  if (spec) return widened(codecFor({ type: spec, nullable: true, transfer }));
  const isCounted = fundamental === Fundamental.INTERFACE ||
    runtimeType(fundamental).definition?.kind === "class";
  if (!isCounted) return opaqueCodec(type);
  return pointerCodec(instanceType(name, name, transfer !== undefined), true);
}

const borrowing = new Map<number, Codec>();

/** The codec of what a GValue of this type holds. With `transfer`, the GValue comes to own it. */
export function codecOfGType(gtype: number, transfer?: Transfer): Codec {
  if (transfer) return findCodec(runtimeType(gtype), transfer);
  let codec = borrowing.get(gtype);
  if (!codec) borrowing.set(gtype, codec = findCodec(runtimeType(gtype), undefined));
  return codec;
}

/** The contents of the GValue at `address`; null if it is empty. */
export function readValue(address: Address): unknown {
  const gtype = readWord(address);
  return gtype === 0 ? null : codecOfGType(gtype).read(address + VALUE_DATA);
}

/** A codec for the contents of a GValue that may hold something already, which it frees. */
export function replacing(codec: Codec): Codec {
  if (codec.ctype !== "pointer") return codec;
  return {
    ...codec,
    write(at, value, scope) {
      g_value_reset(at - VALUE_DATA);
      codec.write(at, value, scope);
    },
  };
}

/** The GType that best holds a JavaScript value, if any does. */
export function inferGType(value: unknown): number | undefined {
  switch (typeof value) {
    case "string":
      return Fundamental.STRING;
    case "boolean":
      return Fundamental.BOOLEAN;
    case "bigint":
      return Fundamental.INT64;
    case "number":
      return (value | 0) === value ? Fundamental.INT : Fundamental.DOUBLE;
  }
  const struct = Struct.definitionOf(value);
  return struct?.typeName ? struct.gtype : Instance.handleOf(value)?.type.gtype;
}

function gtypeFor(value: unknown): number | undefined {
  return Array.isArray(value) ? g_strv_get_type() : inferGType(value);
}

/** The type of the GValue that a checked value crosses in. */
export function heldGType(value: unknown): number {
  return isValueStruct(value) ? readWord(Struct.addressOf(value)) : gtypeFor(value)!;
}

function isValueStruct(value: unknown): value is Struct {
  return Struct.definitionOf(value)?.name === "GObject.Value";
}

function checkValue(value: unknown): string | undefined {
  if (isValueStruct(value)) {
    const isEmpty = readWord(Struct.addressOf(value)) === 0;
    return isEmpty ? "is an empty GObject.Value. Give it a type with init()" : undefined;
  }
  const gtype = gtypeFor(value);
  if (gtype) return codecOfGType(gtype).check(value);
  return mismatch(
    "a string, number, boolean, array of strings, GObject, boxed struct or GObject.Value",
    value,
  );
}

/** Makes the zeroed memory at `at` a GValue that owns a checked value. */
function giveValue(at: Address, value: unknown, scope: Scope): void {
  if (isValueStruct(value)) {
    const source = Struct.addressOf(value);
    g_value_init(at, readWord(source));
    g_value_copy(source, at);
    return;
  }
  const gtype = gtypeFor(value)!;
  writeWord(at, gtype);
  codecOfGType(gtype, "full").write(at + VALUE_DATA, value, scope);
}

/** The same, for one that only borrows the value from `scope`. */
function lendValue(at: Address, value: unknown, scope: Scope): void {
  if (isValueStruct(value)) return copyBytes(at, Struct.addressOf(value), VALUE_SIZE);
  const gtype = gtypeFor(value)!;
  writeWord(at, gtype);
  codecOfGType(gtype).write(at + VALUE_DATA, value, scope);
  write32(at + VALUE_FLAGS, NOCOPY_CONTENTS);
}

function emptyValue(address: Address): void {
  if (readWord(address) !== 0) g_value_unset(address);
}

/** A GValue that carries a plain JavaScript value, and that C passes by pointer. */
function valueType(transfer: Transfer | undefined): PointerType<unknown> {
  return {
    check: checkValue,
    toC(value, scope) {
      if (!transfer && isValueStruct(value)) return Struct.addressOf(value);
      // It owns its contents even when it is only lent, as C may replace them.
      const address = (transfer ? forC : scope).allocate(VALUE_SIZE);
      giveValue(address, value, scope);
      if (!transfer) scope.defer(() => emptyValue(address));
      return address;
    },
    fromC(address) {
      const value = readValue(address);
      if (transfer) g_boxed_free(typeNamed("GObject.Value").gtype, address);
      return value;
    },
  };
}

/** The same, in an array or passed by value. */
function inlineValueCodec(transfer: Transfer | undefined): Codec {
  return {
    ctype: "void",
    size: VALUE_SIZE,
    check: checkValue,
    write: transfer ? giveValue : lendValue,
    read: transfer ? (at) => takeValue(at) : readValue,
  };
}

defineSpecialType("value", { byPointer: valueType, inline: inlineValueCodec });
// An argument that C may read or fill in, so that an empty `GObject.Value` will do too.
defineSpecialType("openValue", {
  byPointer: (transfer) => ({
    ...valueType(transfer),
    check: (value) => !transfer && isValueStruct(value) ? undefined : checkValue(value),
  }),
});

/**
 * The contents of a GValue that C filled in for us, which is then emptied. `codec` is for
 * when its GType does not say what it holds.
 */
export function takeValue(address: Address, codec?: Codec): unknown {
  try {
    return codec ? codec.read(address + VALUE_DATA) : readValue(address);
  } finally {
    emptyValue(address);
  }
}
