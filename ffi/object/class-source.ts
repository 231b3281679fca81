/**
 * Wrapping an instance needs its class, whose methods wrap instances in turn. That circle is cut
 * here: `classes/` provides the classes, and `object/` and `marshal/` know only this interface.
 */

import type { RuntimeType } from "./gtype.ts";
import type { Instance } from "./instance.ts";
import type { Handle } from "./lifetime.ts";
import type { TypeDefinition } from "./registry.ts";

/** A class as users see it. */
export interface ExportedClass {
  new (...args: unknown[]): object;
  readonly prototype: object;
}

/** Makes the wrapper for a record. */
export type WrapperClass = new (handle: Handle) => Instance;

export interface ClassSource {
  /** A type's class, with all its members in place. */
  builtClass(definition: TypeDefinition): ExportedClass;
  /** The class that wraps instances of a type: its own, or one made up for a private type. */
  wrapperClassOf(type: RuntimeType): WrapperClass;
  /** The definition behind a class that a namespace exports, or behind a subclass of one. */
  definitionOfClass(value: unknown): TypeDefinition | undefined;
}

export let classes: ClassSource;

export function provideClasses(source: ClassSource): void {
  classes = source;
}
