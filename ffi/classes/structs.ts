/** The constructors and the fields of structs. */

import { mismatch, suggestion, valueError } from "../base/errors.ts";
import type { FieldSpec } from "../base/schema.ts";
import { codecFor } from "../marshal/codec-for.ts";
import type { Codec } from "../marshal/codec.ts";
import type { Address } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import { classes } from "../object/class-source.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { allocateStruct, Struct } from "../object/struct.ts";

const inPixels = new Set<string>();

/** Lets the integer fields of a struct take fractions, which are rounded down. */
export function roundFieldsOf(name: string): void {
  inPixels.add(name);
}

/** Serves `new`: from an object of fields where that is safe, or else with the C constructor. */
export function constructStruct(definition: TypeDefinition, args: unknown[]): Struct {
  const { name, members: { constructible, fields = {}, statics = {} } } = definition;
  const [values = {}] = args;
  const isFields = typeof values === "object" && values?.constructor === Object;
  if (constructible && isFields) {
    const struct = allocateStruct(definition);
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
  if (statics.new) return Reflect.get(classes.builtClass(definition), "new")(...args);
  if (constructible) throw valueError(`new ${name}(): the fields`, mismatch("an object", values));
  throw new TypeError(`${name} cannot be made with new. Get one from a function that returns it.`);
}

/** Adds an accessor for each of a struct's public fields. */
export function defineFields(prototype: object, definition: TypeDefinition): void {
  for (const [key, field] of Object.entries(definition.members.fields ?? {})) {
    if (!(key in prototype)) defineField(prototype, definition, key, field);
  }
}

function defineField(prototype: object, owner: TypeDefinition, key: string, field: FieldSpec) {
  const subject = `${owner.name}.${key}`;
  let found: Codec | undefined;
  const codec = () => found ??= codecFor({ type: field.type }, field.inline);
  const fieldOf = (struct: unknown): Address => {
    const problem = codecFor({ type: owner.name }).check(struct);
    if (problem) throw valueError(`${subject}: "this"`, problem);
    return Struct.addressOf(struct as Struct) + field.offset;
  };
  Object.defineProperty(prototype, key, {
    configurable: true,
    enumerable: true,
    get(this: Struct) {
      const address = fieldOf(this);
      if (!field.inline) return codec().read(address);
      // A view, so that `rect.origin.x = 1` changes the rectangle.
      return Struct.viewInto(this, field.offset, codec().struct!);
    },
    set(this: Struct, value: unknown) {
      if (typeof value === "number" && inPixels.has(owner.name)) value = Math.floor(value);
      const problem = field.writable ? codec().check(value) : "is read-only";
      if (problem) throw valueError(subject, problem);
      codec().write(fieldOf(this), value, forC);
    },
  });
}
