/** Makes GObjects, with all their properties in one call. */

import { mismatch, valueError } from "../base/errors.ts";
import { readError } from "../marshal/glib-error.ts";
import { constructionGuardOf } from "../marshal/guards.ts";
import { VALUE_SIZE } from "../marshal/gvalue.ts";
import * as c from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readWord, writeWord } from "../native/memory.ts";
import { stack, withScope } from "../native/scope.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { classes } from "../object/class-source.ts";
import { type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Handle, handleAt } from "../object/lifetime.ts";
import { type Property, requireProperty } from "./properties.ts";
import { subclassOfType } from "./subclasses.ts";
import { countingOf } from "../object/wrap.ts";

const g_initable_init = wordFunction("gio", "g_initable_init", 3, "int");

function newObject(type: RuntimeType, properties: Property[], values: unknown[]): Address {
  const mark = stack.begin(), count = properties.length;
  try {
    const names = stack.allocate(count * (POINTER_SIZE + VALUE_SIZE));
    const gvalues = names + count * POINTER_SIZE;
    for (let index = 0; index < count; index++) {
      writeWord(names + index * POINTER_SIZE, properties[index].cName);
      properties[index].store(gvalues + index * VALUE_SIZE, values[index], stack);
    }
    return c.g_object_new_with_properties(type.gtype, count, names, gvalues);
  } finally {
    stack.end(mark);
  }
}

function initialise(handle: Handle): void {
  withScope((scope) => {
    const error = scope.allocate(POINTER_SIZE);
    if (g_initable_init(handle.address, 0, error)) return;
    handle.release();
    throw readError(readWord(error), true);
  });
}

function newHandle(type: RuntimeType, properties: Property[], values: unknown[]): Handle {
  const address = newObject(type, properties, values);
  // A window is not floating by now: GTK has taken its first reference for the list of top-levels.
  if (type.isA("GInitiallyUnowned")) c.g_object_ref_sink(address);
  // A handler or an override may have seen the object while it was being made.
  const early = handleAt(address);
  if (early) c.g_object_unref(address);
  const handle = early ?? new Handle(address, type, countingOf(type));
  // One that only a subclass implements would run before that has its fields.
  if (type.isA("GInitable") && nativeTypeOf(type).isA("GInitable")) initialise(handle);
  return handle;
}

const rewrites = new Map<string, (given: never) => object>();

/** Changes the properties that `new` gets for the class with this GType name, or an app's subclass. */
export function rewriteConstruction(typeName: string, rewrite: (given: never) => object): void {
  rewrites.set(typeName, rewrite);
}

const nativeTypeOf = (type: RuntimeType) => subclassOfType(type)?.nativeType ?? type;

/** Serves `new Gtk.Label({ … })`. */
export function constructObject(definition: TypeDefinition, given: unknown = {}): Handle {
  const { name, members } = definition;
  if (!members.constructible) {
    const statics = Object.keys(members.statics ?? {}).filter((key) => /^(new|get)/.test(key));
    const subclass = members.extensible ? " Or register a subclass of it." : "";
    const cure = statics.length > 0
      ? `Use ${name}.${statics[0]}().`
      : "Use a concrete class, or get one from a function that returns it.";
    throw new TypeError(`${name} cannot be made with new. ${cure}${subclass}`);
  }
  if (typeof given !== "object" || given?.constructor !== Object) {
    throw valueError(`new ${name}(): the argument`, mismatch("an object of properties", given));
  }
  const type = runtimeType(definition.gtype);
  const properties: Property[] = [], values: unknown[] = [];
  const rewrite = rewrites.get(nativeTypeOf(type).name);
  for (const [key, value] of Object.entries(rewrite?.(given as never) ?? given)) {
    const property = requireProperty(type, key);
    if (value === undefined || (value === null && property.isPointer)) continue;
    const problem = property.check(value);
    if (problem) throw valueError(`new ${name}(): property "${key}"`, problem);
    properties.push(property);
    values.push(value);
  }
  const missing = members.required?.find((key) => !properties.some(({ name }) => name === key));
  if (missing) throw valueError(`new ${name}(): property "${missing}"`, "is required");
  const objection = constructionGuardOf(nativeTypeOf(type).name)?.(given as never);
  if (objection) throw new Error(`new ${name}(): ${objection}.`);
  return newHandle(type, properties, values);
}

/**
 * Makes an object from checked values. Until its wrapper is shared, or comes back from C,
 * `relinquish` frees it at once and not at the next collection.
 */
export function createPrivate(
  type: RuntimeType,
  properties: Property[],
  values: unknown[],
): object {
  const subclass = subclassOfType(type);
  if (subclass) return subclass.create(properties, values);
  const handle = newHandle(type, properties, values), early = handle.wrapper;
  if (early) return early;
  handle.isShared = false;
  return new (classes.wrapperClassOf(type))(handle);
}
