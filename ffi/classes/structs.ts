/** The constructors and the fields of structs. */

import { mismatch, suggestion, valueError } from "../base/errors.ts";
import type { FieldSpec } from "../base/schema.ts";
import { asArray } from "../marshal/arrays.ts";
import { codecFor } from "../marshal/codec-for.ts";
import type { Codec } from "../marshal/codec.ts";
import { SCALARS } from "../marshal/scalars.ts";
import { copyBytes, readU32 } from "../native/memory.ts";
import { forC, withScope } from "../native/scope.ts";
import { classes } from "../object/class-source.ts";
import { type TypeDefinition, typeNamed } from "../object/registry.ts";
import { allocateStruct, Struct } from "../object/struct.ts";

const inPixels = new Set<string>();

/** Lets the integer fields of a struct take fractions, which are rounded down. */
export function roundFieldsOf(name: string): void {
  inPixels.add(name);
}

function callConstructor(definition: TypeDefinition, args: unknown[]): Struct {
  return Reflect.get(classes.builtClass(definition), "new")(...args);
}

/** Serves `new`: from an object of fields where that is safe, or else with the C constructor. */
export function constructStruct(definition: TypeDefinition, args: unknown[]): Struct {
  const { name, members: { constructible, fields = {}, statics = {} } } = definition;
  const [values = {}] = args;
  const isFields = typeof values === "object" && values?.constructor === Object;
  // Zeroes are no good for a struct whose constructor sets a count of references, say.
  const hasDefaults = statics.new !== undefined && !statics.new.parameters;
  if (isFields && (constructible || hasDefaults)) {
    const struct = hasDefaults ? callConstructor(definition, []) : allocateStruct(definition);
    for (const [key, value] of Object.entries(values)) {
      if (!Object.hasOwn(fields, key)) {
        throw new TypeError(
          `${name} has no field "${key}".${suggestion(key, Object.keys(fields))}`,
        );
      }
      if (value !== undefined) Reflect.set(struct, key, value);
    }
    return struct;
  }
  if (statics.new && !hasDefaults) return callConstructor(definition, args);
  if (constructible || hasDefaults) {
    throw valueError(`new ${name}(): the fields`, mismatch("an object", values));
  }
  throw new TypeError(`${name} cannot be made with new. Get one from a function that returns it.`);
}

/** Adds an accessor for each of a struct's public fields. */
export function defineFields(prototype: object, definition: TypeDefinition): void {
  for (const key of Object.keys(definition.members.fields ?? {})) {
    if (key in prototype) continue;
    const accessor = accessorOf(definition, key);
    Object.defineProperty(prototype, key, { configurable: true, enumerable: true, ...accessor });
  }
}

/** Reads a field that has only some of the bits of a 32-bit word. */
function bitFieldCodec(whole: Codec, [first, count]: [number, number]): Codec {
  return {
    ...whole,
    read(at) {
      const top = readU32(at) << (32 - first - count);
      if (whole === SCALARS.i32) return top >> (32 - count);
      const bits = top >>> (32 - count);
      return whole === SCALARS.boolean ? bits !== 0 : bits;
    },
  };
}

function fieldCodec({ type, inline, bits }: FieldSpec): Codec {
  const codec = codecFor({ type }, inline);
  return bits ? bitFieldCodec(codec, bits) : codec;
}

/** Structs in place are views, so that `rect.origin.x = 1` changes the rectangle. */
function readField(struct: Struct, field: FieldSpec, codec: Codec): unknown {
  const { offset, inline, countedBy } = field;
  const address = Struct.addressOf(struct);
  if (countedBy) {
    const counter = Struct.definitionOf(struct)!.members.fields![countedBy];
    const count = Number(fieldCodec(counter).read(address + counter.offset));
    return codec.read(address + offset, Math.max(count, 0));
  }
  if (!inline) return codec.read(address + offset);
  const array = asArray(field.type);
  if (!array) return Struct.viewInto(struct, offset, codec.struct!);
  const items = !array.inline ? codec.read(address + offset) : Array.from(
    { length: array.fixed! },
    (_, index) => {
      const item = typeNamed(array.array as string);
      return Struct.viewInto(struct, offset + index * item.members.size!, item);
    },
  );
  // An item that was assigned to would be lost in silence.
  return Array.isArray(items) ? Object.freeze(items) : items;
}

function accessorOf(owner: TypeDefinition, key: string) {
  const field = owner.members.fields![key];
  const subject = `${owner.name}.${key}`;
  let found: Codec | undefined;
  const codec = () => found ??= fieldCodec(field);
  const demandStruct = (struct: unknown) => {
    const problem = codecFor({ type: owner.name }).check(struct);
    if (problem) throw valueError(`${subject}: "this"`, problem);
  };
  return {
    get(this: Struct) {
      demandStruct(this);
      return readField(this, field, codec());
    },
    set(this: Struct, value: unknown) {
      if (typeof value === "number" && inPixels.has(owner.name)) value = Math.floor(value);
      const problem = field.writable ? codec().check(value) : "is read-only";
      if (problem) throw valueError(subject, problem);
      demandStruct(this);
      const at = Struct.addressOf(this) + field.offset;
      if (!field.inline) return codec().write(at, value, forC);
      // By way of a copy, as the value may hold views of this very field.
      withScope((scope) => {
        const copy = scope.allocate(codec().size);
        codec().write(copy, value, scope);
        copyBytes(at, copy, codec().size);
      });
    },
  };
}
