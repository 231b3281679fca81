/** Turns the other spellings of a prop's value, a nick or a ref, into the value itself. */

import type { Property } from "../../ffi/classes/properties.ts";
import { type Definition, definitionOfTypeName } from "../../ffi/object/registry.ts";
import { isRef } from "../react/refs.ts";
import type { Props } from "../tree/node.ts";
import { Nicks } from "./nicks.ts";

export interface Spelling {
  /** A value that has no other spelling, or is wrong, stands for itself. */
  resolve(value: unknown, props?: Props): unknown;
  /** What is wrong with a value that it could not resolve, if that was meant as its spelling. */
  check?(value: unknown): string | undefined;
}

// `false` is what `isShown && <Element />` gives.
const OBJECTS: Spelling = {
  resolve: (value) => isRef(value) ? value.current : value === false ? undefined : value,
};

const nicks = new WeakMap<Definition, Nicks>();

/** The spelling of the values of a type of the bindings, if they have another. */
export function spellingOf(definition: Definition | undefined): Spelling | undefined {
  if (definition?.kind === "class" || definition?.kind === "interface") return OBJECTS;
  if (definition?.kind !== "enum" && definition?.kind !== "flags") return undefined;
  if (!nicks.has(definition)) nicks.set(definition, new Nicks(definition));
  return nicks.get(definition);
}

export function spellingOfProperty({ valueType }: Property): Spelling | undefined {
  return spellingOf(definitionOfTypeName(valueType.name));
}
