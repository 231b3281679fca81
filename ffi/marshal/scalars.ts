/** Codecs of booleans, numbers, characters, enumerations and GTypes. */

import { mismatch, outOfRange } from "../base/errors.ts";
import { g_enum_get_value, g_type_class_ref } from "../native/c-api.ts";
import { type CType, wordFunction } from "../native/c-call.ts";
import { findSymbol } from "../native/libraries.ts";
import * as memory from "../native/memory.ts";
import type { Address } from "../native/memory.ts";
import { classes } from "../object/class-source.ts";
import { isGType, runtimeType } from "../object/gtype.ts";
import type { EnumDefinition } from "../object/registry.ts";
import { tooOldError } from "../native/versions.ts";
import type { Codec } from "./codec.ts";

export function checkInteger(
  value: unknown,
  min: number | bigint,
  max: number | bigint,
): string | undefined {
  if (!Number.isInteger(value)) return mismatch("an integer", value);
  return checkRange(value as number, min, max);
}

/** The problem with a number that lies outside `min` to `max`. */
export function checkRange(
  value: number | bigint,
  min: number | bigint,
  max: number | bigint,
): string | undefined {
  if (value >= min && value <= max) return undefined;
  return Number.isNaN(value)
    ? mismatch("a number", value)
    : outOfRange(`from ${min} to ${max}`, value);
}

function integer(
  ctype: CType,
  size: number,
  read: (at: Address) => number,
  write: (at: Address, value: number) => void,
): Codec {
  const count = 2 ** (8 * size), min = ctype.startsWith("s") ? -count / 2 : 0;
  return { ctype, size, read, write, check: (value) => checkInteger(value, min, min + count - 1) };
}

function integer64(ctype: CType, read: (at: Address) => bigint, min: bigint): Codec {
  const max = min + 2n ** 64n - 1n;
  return {
    ctype,
    size: 8,
    check: (value) =>
      typeof value === "bigint" ? checkRange(value, min, max) : checkInteger(value, min, max),
    write: (at, value) => memory.write64(at, BigInt(value as number | bigint)),
    read(at) {
      const exact = read(at), rounded = Number(exact);
      return Number.isSafeInteger(rounded) ? rounded : exact;
    },
  };
}

function checkNumber(value: unknown): string | undefined {
  return typeof value === "number" && !Number.isNaN(value)
    ? undefined
    : mismatch("a number", value);
}

function checkNumberOrNaN(value: unknown): string | undefined {
  return typeof value === "number" ? undefined : mismatch("a number", value);
}

const f32: Codec = {
  ctype: "float",
  size: 4,
  check: checkNumber,
  read: memory.readF32,
  write: memory.writeF32,
};

const f64: Codec = {
  ctype: "double",
  size: 8,
  check: checkNumber,
  read: memory.readF64,
  write: memory.writeF64,
};

const boolean: Codec = {
  ctype: "sint32",
  size: 4,
  check: (value) => typeof value === "boolean" ? undefined : mismatch("a boolean", value),
  write: (at, value) => memory.write32(at, value ? 1 : 0),
  read: (at) => memory.readI32(at) !== 0,
};

const LAST_CODE_POINT = 0x10ffff;

const unichar: Codec = {
  ctype: "uint32",
  size: 4,
  check: (value) =>
    typeof value === "string" && [...value].length <= 1
      ? undefined
      : mismatch("a string of one character", value),
  write: (at, value) => memory.write32(at, (value as string).codePointAt(0) ?? 0),
  read(at) {
    const code = memory.readU32(at);
    return code === 0 || code > LAST_CODE_POINT ? "" : String.fromCodePoint(code);
  },
};

const isEnum = (value: unknown): value is { gtype: number } =>
  typeof value === "object" && value !== null && "gtype" in value && isGType(value.gtype as number);

/** The GType for a checked value: a class, an enumeration, or a GType itself. */
export function toGType(value: unknown): number {
  if (isEnum(value)) return value.gtype;
  return classes.definitionOfClass(value)?.gtype ?? value as number;
}

const gtype: Codec = {
  ctype: "pointer",
  size: 8,
  check: (value) =>
    classes.definitionOfClass(value)?.typeName || isEnum(value) ||
      (typeof value === "number" && isGType(value))
      ? undefined
      : mismatch("a class, such as Gtk.Label, or a GType", value),
  write: (at, value) => memory.writeWord(at, toGType(value)),
  read(at) {
    const value = memory.readWord(at);
    return value && runtimeType(value).gtype;
  },
};

/** The codecs of the basic types, by their names in the symbol tables. */
export const SCALARS: Readonly<Record<string, Codec>> = {
  boolean,
  unichar,
  gtype,
  i8: integer("sint8", 1, memory.readI8, memory.write8),
  u8: integer("uint8", 1, memory.readU8, memory.write8),
  i16: integer("sint16", 2, memory.readI16, memory.write16),
  u16: integer("uint16", 2, memory.readU16, memory.write16),
  i32: integer("sint32", 4, memory.readI32, memory.write32),
  u32: integer("uint32", 4, memory.readU32, memory.write32),
  i64: integer64("sint64", memory.readI64, -(2n ** 63n)),
  u64: integer64("uint64", memory.readU64, 0n),
  f32,
  f64,
  // These take NaN too, for where a number is only data.
  float: { ...f32, check: checkNumberOrNaN },
  double: { ...f64, check: checkNumberOrNaN },
};

/**
 * A codec for a place that is a whole word, such as a GValue or a list's link. There a negative
 * integer must carry its sign through the bytes beyond its own.
 */
export function widened(codec: Codec): Codec {
  const isNarrow = /^sint(8|16|32)$/.test(codec.ctype) && codec !== boolean;
  return isNarrow ? { ...codec, write: memory.writeWord as Codec["write"] } : codec;
}

const MOST_LISTED_MEMBERS = 8;

function listMembers({ name, values }: EnumDefinition): string {
  const keys = Object.keys(values), more = keys.length > MOST_LISTED_MEMBERS ? ", …" : "";
  return `${name} (${keys.slice(0, MOST_LISTED_MEMBERS).join(", ")}${more})`;
}

function isInstalled({ library, getType }: EnumDefinition, value: number): boolean {
  if (!getType || !findSymbol(library, getType)) return true;
  const enumClass = g_type_class_ref(wordFunction(library, getType, 0, "word")());
  return g_enum_get_value(enumClass, value) !== 0;
}

function checkMember(definition: EnumDefinition, value: unknown): string | undefined {
  const { name, values, library } = definition;
  const key = Object.keys(values).find((key) => values[key] === value);
  if (key === undefined) {
    const word = typeof value === "number" ? outOfRange : mismatch;
    return word(`a member of ${listMembers(definition)}`, value);
  }
  if (isInstalled(definition, value as number)) return undefined;
  return `is too new: ${tooOldError(`${name}.${key}`, library).message.slice(0, -1)}`;
}

/** The codec of an enumeration, or of a set of flags. */
export function enumCodec(definition: EnumDefinition): Codec {
  if (definition.kind === "flags") {
    // Events carry modifiers that have no name, such as Num Lock.
    const unnamed = definition.name === "Gdk.ModifierType" ? -1 : 0;
    const mask = Object.values(definition.values).reduce((all, bit) => all | bit, unnamed);
    // `|` gives a negative number when the top bit is set.
    const check = (value: unknown) =>
      !checkInteger(value, -(2 ** 31), 2 ** 32 - 1) && ((value as number) & ~mask) === 0
        ? undefined
        : mismatch(`a combination of ${listMembers(definition)}`, value);
    return { ...SCALARS.u32, check };
  }
  // Any weight between the named ones is valid too.
  if (definition.name === "Pango.Weight") return SCALARS.i32;
  const accepted = new Set<unknown>();
  const check = (value: unknown) => {
    if (accepted.has(value)) return undefined;
    const problem = checkMember(definition, value);
    if (!problem) accepted.add(value);
    return problem;
  };
  const isUnsigned = Object.values(definition.values).some((value) => value >= 2 ** 31);
  return { ...isUnsigned ? SCALARS.u32 : SCALARS.i32, check };
}
