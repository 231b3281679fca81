/** Lists all that is bound of the conformance libraries, and notes what the cases use of it. */

import { classes } from "../../../ffi/object/class-source.ts";
import type { TypeDefinition } from "../../../ffi/object/registry.ts";
import { Marshalling, Regress, type Untyped } from "./support.ts";

/** By names such as "Regress.TestObj.new", "Regress.TestObj:int" and "Regress.TestObj::all". */
export const bound = new Set<string>();

/** What has been used since this was last cleared. */
export const used = new Set<string>();

function watched(name: string, original: Untyped): Untyped {
  return function (this: unknown, ...args: unknown[]) {
    used.add(name);
    return original.apply(this, args);
  };
}

function watchType(type: Untyped, { name, members }: TypeDefinition): void {
  for (const [owner, table] of [[type, members.statics], [type.prototype, members.methods]]) {
    for (const key in table) {
      bound.add(`${name}.${key}`);
      owner[key] = watched(`${name}.${key}`, owner[key]);
    }
  }
  for (const key in members.fields) {
    const accessor = Object.getOwnPropertyDescriptor(type.prototype, key)!;
    // A method has its name.
    if (!accessor.get) continue;
    bound.add(`${name}.${key}`);
    Object.defineProperty(type.prototype, key, { get: watched(`${name}.${key}`, accessor.get) });
  }
  for (const key in members.properties) bound.add(`${name}:${key}`);
  for (const key in members.signals) bound.add(`${name}::${key}`);
}

function watch(name: string, namespace: Untyped): Untyped {
  const copy = { ...namespace };
  const types: [unknown, TypeDefinition][] = [];
  for (const [key, value] of Object.entries(namespace)) {
    const definition = classes.definitionOfClass(value);
    if (definition) {
      types.push([value, definition]);
    } else if (typeof value === "function") {
      bound.add(`${name}.${key}`);
      copy[key] = watched(`${name}.${key}`, value);
    }
  }
  // A class copies the methods of its interfaces as it is built.
  types.sort(([, a], [, b]) => Number(b.kind === "interface") - Number(a.kind === "interface"));
  for (const [type, definition] of types) watchType(type, definition);
  return copy;
}

export const M: Untyped = watch("GIMarshallingTests", Marshalling);
export const R: Untyped = watch("Regress", Regress);
