/** Builds the JavaScript class of each type from its symbol table, when the class is first used. */

import { camelCase } from "../base/names.ts";
import type { TypeMembers } from "../base/schema.ts";
import { tie } from "../marshal/borrowing.ts";
import { type ExportedClass, provideClasses, type WrapperClass } from "../object/class-source.ts";
import { type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance, isA } from "../object/instance.ts";
import { Handle } from "../object/lifetime.ts";
import { type TypeDefinition, typeNamed } from "../object/registry.ts";
import { Struct } from "../object/struct.ts";
import { constructObject } from "./construct.ts";
import { defineCallable, defineMember } from "./members.ts";
import { getProperty, setProperty } from "./properties.ts";
import { constructStruct, defineFields } from "./structs.ts";
import { inheritedVirtual, registeredAncestorOf } from "./subclasses.ts";

/** Hand-written members that a class has besides those in its table. */
export interface Extension {
  methods?: Record<string, unknown>;
  statics?: Record<string, unknown>;
  /** Each gets the C method of its name, and gives the method to have in its place. */
  wrappers?: Record<string, (method: never) => unknown>;
  /** The same for its static functions. */
  staticWrappers?: Record<string, (original: never) => unknown>;
  /** Serves `new`, in place of the usual construction. */
  construct?(...args: never[]): object;
}

interface ClassRecord {
  readonly definition: TypeDefinition;
  readonly target: ExportedClass;
  readonly exported: ExportedClass;
  isBuilt: boolean;
}

const records = new Map<TypeDefinition, ClassRecord>();
const definitionsByClass = new WeakMap<object, TypeDefinition>();
const extensions = new Map<string, Extension>();
const wrapperClasses = new Map<RuntimeType, WrapperClass>();

/** Adds to the class with this name, such as "GLib.Variant". */
export function extendClass(name: string, extension: Extension): void {
  extensions.set(name, extension);
}

function classFor(definition: TypeDefinition): ExportedClass {
  if (definition.kind === "struct") {
    return class extends Struct {
      // The wrapper comes from a factory, which may be the C constructor.
      constructor(...args: unknown[]) {
        super(definition, 0);
        const construct = extensions.get(definition.name)?.construct;
        return (construct?.(...args as []) ?? constructStruct(definition, args)) as this;
      }
    };
  }
  return class extends Instance {
    constructor(properties: unknown) {
      if (properties instanceof Handle) {
        super(properties);
        return;
      }
      const target = new.target as ExportedClass;
      const object = registeredAncestorOf(target)?.construct(properties, target) ??
        newWrapper(constructObject(definition, properties), target);
      definition.members.unreferenced?.forEach((name) =>
        tie(object, getProperty(object, name), "pointer")
      );
      return object as this;
    }
  };
}

/** A handler may have seen the object while it was being made. */
function newWrapper(handle: Handle, target: ExportedClass): object {
  const early = handle.wrapper;
  if (early) return Object.setPrototypeOf(early, target.prototype);
  return Reflect.construct(Instance, [handle], target);
}

/** Makes an app's class the one of a type. */
export function adoptClass(definition: TypeDefinition, target: ExportedClass): void {
  records.set(definition, { definition, target, exported: target, isBuilt: true });
  definitionsByClass.set(target, definition);
}

/** Has instances of a type wrapped without the constructor of their class. */
export function wrapBare(type: RuntimeType, target: ExportedClass): void {
  wrapperClasses.set(
    type,
    function (handle: Handle) {
      return Reflect.construct(Instance, [handle], target);
    } as unknown as WrapperClass,
  );
}

function recordOf(definition: TypeDefinition): ClassRecord {
  const known = records.get(definition);
  if (known) return known;
  const target = classFor(definition);
  const exported = new Proxy(target, BUILD_ON_USE);
  const record = { definition, target, exported, isBuilt: false };
  records.set(definition, record);
  definitionsByClass.set(target, definition).set(exported, definition);
  return record;
}

/** The class to export for a type. It is a proxy, so that building it can wait for its first use. */
export function exportClass(definition: TypeDefinition): ExportedClass {
  return recordOf(definition).exported;
}

function built(target: object): ExportedClass {
  return builtClass(definitionsByClass.get(target)!);
}

const BUILD_ON_USE: ProxyHandler<ExportedClass> = {
  get: (target, key, receiver) => Reflect.get(built(target), key, receiver),
  has: (target, key) => Reflect.has(built(target), key),
  ownKeys: (target) => Reflect.ownKeys(built(target)),
  getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(built(target), key),
};

function definitionOfClass(value: unknown): TypeDefinition | undefined {
  if (typeof value !== "function") return undefined;
  return definitionsByClass.get(value) ?? definitionOfClass(Object.getPrototypeOf(value));
}

/** A type's class, with all its members in place. */
export function builtClass(definition: TypeDefinition): ExportedClass {
  const record = recordOf(definition);
  if (!record.isBuilt) {
    record.isBuilt = true;
    build(record);
  }
  return record.target;
}

function build({ definition, target, exported }: ClassRecord): void {
  const { members, name } = definition, { prototype } = target;
  const extension = extensions.get(name);
  if (members.parent) {
    Object.setPrototypeOf(prototype, builtClass(typeNamed(members.parent)).prototype);
  }
  defineMember(target, "name", name);
  defineMember(prototype, "constructor", exported);
  if (definition.typeName) {
    Object.defineProperty(target, "gtype", { get: () => runtimeType(definition.gtype).gtype });
  }
  if (definition.kind === "interface") {
    defineMember(target, Symbol.hasInstance, (value: unknown) => isA(value, definition.typeName));
  }
  for (const key in members.statics) defineCallable(target, key, definition, members.statics[key]);
  for (const key in extension?.statics) defineMember(target, key, extension.statics[key]);
  for (const [key, wrapper] of Object.entries(extension?.staticWrappers ?? {})) {
    defineMember(target, key, wrapper(Reflect.get(target, key) as never));
  }
  defineInstanceMembers(prototype, definition);
  for (const key in extension?.methods) defineMember(prototype, key, extension.methods[key]);
  for (const [key, wrapper] of Object.entries(extension?.wrappers ?? {})) {
    defineMember(prototype, key, wrapper(Reflect.get(prototype, key) as never));
  }
  for (const implemented of members.interfaces ?? []) mixIn(prototype, typeNamed(implemented));
}

const TABLES = ["statics", "methods", "virtuals", "properties", "signals", "fields"];

/** Adds to a type those of `offered` that it lacks. */
export function addMembers(definition: TypeDefinition, offered: TypeMembers): void {
  const { members } = definition;
  const added: TypeMembers = {};
  for (const table of TABLES) {
    const own = Reflect.get(members, table) ?? {};
    const rows = Object.entries(Reflect.get(offered, table) ?? {});
    const lacking = Object.fromEntries(rows.filter(([key]) => !Object.hasOwn(own, key)));
    Reflect.set(added, table, lacking);
    Reflect.set(members, table, { ...own, ...lacking });
  }
  members.interfaces = [...new Set([...members.interfaces ?? [], ...offered.interfaces ?? []])];
  const { target, isBuilt } = recordOf(definition);
  if (!isBuilt) return;
  for (const name of members.interfaces) mixIn(target.prototype, typeNamed(name));
  for (const key in added.statics) defineCallable(target, key, definition, added.statics[key]);
  defineInstanceMembers(target.prototype, definition, added);
  for (const other of records.values()) {
    const hasCopies = other.isBuilt &&
      other.definition.members.interfaces?.includes(definition.name);
    if (hasCopies) mixIn(other.target.prototype, definition);
  }
}

function defineInstanceMembers(
  prototype: object,
  definition: TypeDefinition,
  members = definition.members,
): void {
  const { methods, properties, virtuals } = members;
  for (const key in methods) defineCallable(prototype, key, definition, methods[key]);
  for (const key in virtuals) defineMember(prototype, key, inheritedVirtual(definition, key));
  for (const property in properties) {
    const key = camelCase(property);
    if (properties[property].hidden) continue;
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object) {
        return getProperty(this, property);
      },
      set(this: object, value: unknown) {
        setProperty(this, property, value);
      },
    });
  }
  if (definition.kind === "struct") defineFields(prototype, definition);
}

/** Gives a prototype the members of an interface that it lacks. */
export function mixIn(prototype: object, implemented: TypeDefinition): void {
  const source = builtClass(implemented).prototype;
  for (const key of Object.getOwnPropertyNames(source)) {
    if (key in prototype) continue;
    Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(source, key)!);
  }
}

function wrapperClassOf(type: RuntimeType): WrapperClass {
  let found = wrapperClasses.get(type);
  if (found) return found;
  const { definition } = type;
  if (definition) {
    found = builtClass(definition) as WrapperClass;
  } else {
    found = class extends (type.parent ? wrapperClassOf(type.parent) : Instance) {};
    defineMember(found, "name", type.name);
  }
  // The installed library may implement more than the tables know.
  for (const { definition } of type.interfaces) if (definition) mixIn(found.prototype, definition);
  wrapperClasses.set(type, found);
  return found;
}

provideClasses({ builtClass, wrapperClassOf, definitionOfClass });
