/** GValues, whose layout is public: a GType, then the value as C would hold it. */

import { mismatch } from "../base/errors.ts";
import { g_boxed_free, g_value_unset } from "../native/c-api.ts";
import { type Address, copyBytes, readWord, writeWord } from "../native/memory.ts";
import { forC, type Scope } from "../native/scope.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { Struct } from "../object/struct.ts";
import { definitionOfTypeName, typeNamed } from "../object/registry.ts";
import type { Transfer, TypeSpec } from "../base/schema.ts";
import { codecFor, defineSpecialType } from "./codec-for.ts";
import { type Codec, pointerCodec, type PointerType } from "./codec.ts";
import { instanceType } from "./wrappers.ts";

export const VALUE_SIZE = 24;
export const VALUE_DATA = 8;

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
  [Fundamental.FLOAT]: "f32",
  [Fundamental.DOUBLE]: "f64",
  [Fundamental.STRING]: "utf8",
  [Fundamental.VARIANT]: "GLib.Variant",
};

const BY_NAME: Readonly<Record<string, TypeSpec>> = {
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
  const spec = BY_NAME[name] ?? definition?.name ?? BY_FUNDAMENTAL[fundamental];
  if (spec) return codecFor({ type: spec, nullable: true, transfer });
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

function isValueStruct(value: unknown): value is Struct {
  return Struct.definitionOf(value)?.name === "GObject.Value";
}

function checkValue(value: unknown): string | undefined {
  if (isValueStruct(value)) {
    const isEmpty = readWord(Struct.addressOf(value)) === 0;
    return isEmpty ? "is an empty GObject.Value. Give it a type with init()" : undefined;
  }
  const gtype = inferGType(value);
  if (gtype) return codecOfGType(gtype).check(value);
  return mismatch("a string, number, boolean, GObject, boxed struct or GObject.Value", value);
}

function writeValue(at: Address, value: unknown, scope: Scope, transfer?: Transfer): void {
  if (isValueStruct(value)) {
    const source = Struct.addressOf(value);
    if (!transfer) return copyBytes(at, source, VALUE_SIZE);
    writeWord(at, readWord(source));
    return codecOfGType(readWord(source), transfer).write(
      at + VALUE_DATA,
      readValue(source),
      scope,
    );
  }
  const gtype = inferGType(value)!;
  writeWord(at, gtype);
  codecOfGType(gtype, transfer).write(at + VALUE_DATA, value, scope);
}

/** A GValue that carries a plain JavaScript value, and that C passes by pointer. */
function valueType(transfer: Transfer | undefined): PointerType<unknown> {
  return {
    check: checkValue,
    toC(value, scope) {
      const address = (transfer ? forC : scope).allocate(VALUE_SIZE);
      writeValue(address, value, scope, transfer);
      return address;
    },
    fromC(address) {
      const value = readValue(address);
      if (transfer) g_boxed_free(typeNamed("GObject.Value").gtype, address);
      return value;
    },
  };
}

/** The same, in an array. */
const INLINE_VALUE: Codec = {
  ctype: "void",
  size: VALUE_SIZE,
  check: checkValue,
  write: (at, value, scope) => writeValue(at, value, scope),
  read: readValue,
};

defineSpecialType("value", { byPointer: valueType, inline: INLINE_VALUE });

/** The contents of a GValue that C filled in for us, which is then emptied. */
export function takeValue(address: Address): unknown {
  try {
    return readValue(address);
  } finally {
    if (readWord(address) !== 0) g_value_unset(address);
  }
}
