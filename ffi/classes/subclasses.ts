/** What the generated classes know of an app's own. `subclass/` has the rest. */

import type { ExportedClass } from "../object/class-source.ts";
import type { RuntimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import type { TypeDefinition } from "../object/registry.ts";
import type { Property } from "./properties.ts";

/** A class that an app has registered. */
export interface RegisteredClass {
  /** Its nearest ancestor that is written in C. */
  readonly nativeType: RuntimeType;
  /** Serves `super(properties)`, in a constructor that makes a `target`. */
  construct(properties: unknown, target: ExportedClass): object;
  /** Runs its constructor, and sees that the instance has these checked values. */
  create(properties: Property[], values: unknown[]): object;
  /** Serves `super.vfuncName(…)`, where that is a virtual function of `owner`. */
  chainUp(instance: object, owner: TypeDefinition, name: string, args: unknown[]): unknown;
}

const byClass = new WeakMap<object, RegisteredClass>();
const byType = new Map<RuntimeType, RegisteredClass>();
const ancestors = new WeakMap<object, RegisteredClass | undefined>();
const inheritedVirtuals = new WeakSet<object>();

export function addRegisteredClass(target: ExportedClass, registered: RegisteredClass): void {
  byClass.set(target, registered);
  ancestors.delete(target);
}

/** Makes `registered` the class that C makes for a type. After a reload, that is the latest. */
export function setSubclassOfType(type: RuntimeType, registered: RegisteredClass): void {
  byType.set(type, registered);
}

export function subclassOfType(type: RuntimeType): RegisteredClass | undefined {
  return byType.get(type);
}

/** What was registered for exactly this class. */
export function registeredAs(target: unknown): RegisteredClass | undefined {
  return byClass.get(target as object);
}

/** The method through which a subclass reaches the C implementation of a virtual function. */
export function inheritedVirtual(owner: TypeDefinition, name: string): () => unknown {
  function chainUp(this: object, ...args: unknown[]): unknown {
    const type = Instance.handleOf(this)?.type;
    const registered = type && byType.get(type);
    if (registered && type.isA(owner.typeName)) return registered.chainUp(this, owner, name, args);
    throw new TypeError(
      `${owner.name}.${name}() is for a registered subclass to call, as super.${name}(). ` +
        "Use the ordinary method.",
    );
  }
  inheritedVirtuals.add(chainUp);
  return chainUp;
}

/** Whether a method is C's, and no override. */
export function isInheritedVirtual(method: unknown): boolean {
  return inheritedVirtuals.has(method as object);
}

/** The names of an object's own members that are meant as overrides. */
export function overridesIn(owner: object): string[] {
  return Object.getOwnPropertyNames(owner).filter((name) =>
    /^vfunc/i.test(name) && !isInheritedVirtual(Object.getOwnPropertyDescriptor(owner, name)!.value)
  );
}

function findAncestor(target: ExportedClass | null): RegisteredClass | undefined {
  if (!target?.prototype) return undefined;
  if (byClass.has(target)) return byClass.get(target);
  const [override] = overridesIn(target.prototype);
  if (!override) return findAncestor(Object.getPrototypeOf(target));
  const name = target.name || "The class";
  throw new TypeError(
    `${name} overrides ${override}, which C would never call. ` +
      `Call GObject.registerClass(${target.name}) before making one.`,
  );
}

/** The registered class that a class is or extends. Throws if it has overrides and is not one. */
export function registeredAncestorOf(target: ExportedClass): RegisteredClass | undefined {
  if (!ancestors.has(target)) ancestors.set(target, findAncestor(target));
  return ancestors.get(target);
}
