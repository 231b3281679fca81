/** A property that a registered class adds: where its value is, and who hears of a change. */

import { valueError } from "../base/errors.ts";
import { kebabCase } from "../base/names.ts";
import { findProperty, type Property } from "../classes/properties.ts";
import { wordFunction } from "../native/c-call.ts";
import { Instance, typeOfObject } from "../object/instance.ts";
import type { DeclaredProperty } from "./options.ts";
import { stateOf } from "./state.ts";

const g_object_notify = wordFunction("gobject", "g_object_notify", 2);

/** The getter and setter that a class has for a name, if they are its own doing. */
export type Accessor = Pick<PropertyDescriptor, "get" | "set">;

export class OwnProperty {
  constructor(
    readonly name: string,
    readonly accessor: Accessor | undefined,
    /** Undefined for one that an interface demands. */
    readonly declared?: DeclaredProperty,
  ) {}

  get cName(): string {
    return kebabCase(this.name);
  }

  get isWritable(): boolean {
    return !this.accessor || this.accessor.set !== undefined;
  }

  #propertyOf(instance: object): Property {
    return findProperty(typeOfObject(instance), this.name)!;
  }

  #initialOf(instance: object): unknown {
    return this.declared ? this.declared.initial : this.#propertyOf(instance).declaredDefault;
  }

  read(instance: object): unknown {
    const state = stateOf(instance);
    if (this.accessor && state.isLive) {
      state.flush(false);
      return this.accessor.get!.call(instance);
    }
    return state.values.has(this.name) ? state.values.get(this.name) : this.#initialOf(instance);
  }

  /** Stores a value that C has given, or that has been checked. */
  write(instance: object, given: unknown): void {
    const state = stateOf(instance);
    // C may pass NULL for a text or a list.
    const value = given ?? this.declared?.kind.zero ?? null;
    if (this.accessor && !state.isLive) return state.defer(() => this.write(instance, value));
    const before = this.read(instance);
    if (this.accessor) this.accessor.set?.call(instance, value);
    else state.values.set(this.name, value);
    if (Object.is(before, this.read(instance))) return;
    g_object_notify(Instance.addressOf(instance), this.#propertyOf(instance).cName);
  }

  /** Serves `instance.name = value`. */
  assign(instance: object, value: unknown): void {
    const property = this.#propertyOf(instance);
    const problem = property.isConstructOnly
      ? "can be set only when the object is made. Pass it to the constructor"
      : property.check(value);
    if (problem) throw valueError(`${instance.constructor.name} property "${this.name}"`, problem);
    this.write(instance, value);
  }

  /** Gives a prototype the accessor that checks and notifies. */
  defineOn(prototype: object): void {
    const read = this.read.bind(this);
    const assign = this.assign.bind(this);
    Object.defineProperty(prototype, this.name, {
      configurable: true,
      get() {
        return read(this);
      },
      set(value) {
        assign(this, value);
      },
    });
  }
}
