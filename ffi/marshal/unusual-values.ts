/** What a GValue can hold that is neither a basic type, an instance nor a struct of the tables. */

import { mismatch } from "../base/errors.ts";
import { g_type_test_flags, g_value_copy } from "../native/c-api.ts";
import { type Address, copyBytes, readU32, readWord, writeWord } from "../native/memory.ts";
import { Fundamental, type RuntimeType } from "../object/gtype.ts";
import { typeNamed } from "../object/registry.ts";
import { Struct, wrapStruct } from "../object/struct.ts";
import { type Codec, pointerCodec } from "./codec.ts";

export const VALUE_SIZE = 24;
export const VALUE_DATA = 8;
const INSTANTIATABLE = 2;

/** Whether a library has added a kind of value, as GStreamer has fractions. GIR calls it a class. */
export function isAddedKind({ fundamental }: RuntimeType): boolean {
  return fundamental > Fundamental.VARIANT && !g_type_test_flags(fundamental, INSTANTIATABLE);
}

/** Only its library can read such a value, so it stays in a `GObject.Value`. */
export function addedKindCodec({ gtype, name }: RuntimeType, isTransferred: boolean): Codec {
  const definition = typeNamed("GObject.Value");
  return {
    ctype: "pointer",
    size: VALUE_SIZE - VALUE_DATA,
    check: (value) =>
      Struct.definitionOf(value) === definition &&
        readWord(Struct.addressOf(value as Struct)) === gtype
        ? undefined
        : mismatch(`a GObject.Value that holds a ${name}`, value),
    read: (at) => wrapStruct(definition, at - VALUE_DATA, false),
    write(at, value) {
      const source = Struct.addressOf(value as Struct);
      if (!isTransferred) return copyBytes(at, source + VALUE_DATA, VALUE_SIZE - VALUE_DATA);
      writeWord(at - VALUE_DATA, gtype);
      g_value_copy(source, at - VALUE_DATA);
    },
  };
}

/** A GValueArray is a count, and then a pointer to that many GValues. */
export function valueArrayCodec(readValue: (address: Address) => unknown): Codec {
  return pointerCodec({
    check: () => "holds a GValueArray, which JavaScript cannot make",
    toC: () => 0,
    fromC: (array) =>
      Array.from(
        { length: readU32(array) },
        (_, index) => readValue(readWord(array + 8) + index * VALUE_SIZE),
      ),
  }, true);
}
