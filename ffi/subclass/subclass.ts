/** A registered class: its GType, and the making and ending of its instances. */

import { reportError, valueError } from "../base/errors.ts";
import type { SignatureSpec, TypeMembers } from "../base/schema.ts";
import { wrapBare } from "../classes/builder.ts";
import { constructObject } from "../classes/construct.ts";
import { type Property, requireProperty, setProperty } from "../classes/properties.ts";
import { overridesIn, type RegisteredClass, setSubclassOfType } from "../classes/subclasses.ts";
import { g_object_ref, g_type_class_ref, g_type_default_interface_ref } from "../native/c-api.ts";
import type { Address } from "../native/memory.ts";
import type { ExportedClass } from "../object/class-source.ts";
import { type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { Handle, handleAt } from "../object/lifetime.ts";
import { gtypeFromName, TypeDefinition } from "../object/registry.ts";
import { countingOf, wrap } from "../object/wrap.ts";
import type { Blueprint } from "./blueprint.ts";
import { armProperties, armVirtuals, endInstance } from "./dispatch.ts";
import { claimName, registerType } from "./gtypes.ts";
import { installProperties, installSignal } from "./members.ts";
import type { DeclaredSignal } from "./options.ts";
import type { OwnProperty } from "./own-property.ts";
import { toolkit } from "./rules.ts";
import { stateOf } from "./state.ts";
import type { Virtual } from "./virtual.ts";
import { codeOf, virtualOf } from "./vtables.ts";

/** A `new` whose object C is making. */
interface Making {
  readonly type: RuntimeType;
  readonly target: ExportedClass;
  instance?: object;
}

let making: Making | undefined;

function signatureOf({ parameters, result }: DeclaredSignal): SignatureSpec {
  return {
    parameters: parameters.map(({ spec }, at) => ({
      name: `${at + 1}`,
      type: spec,
      nullable: true,
    })),
    returns: result && { type: result.spec },
  };
}

function membersOf({ parent, interfaces, properties, signals }: Blueprint): TypeMembers {
  const declared = properties.filter((property) => property.declared).map(({ cName, declared }) => [
    cName,
    { notNull: declared!.kind.zero !== null || undefined },
  ]);
  return {
    parent: parent.name,
    interfaces: interfaces.map(({ name }) => name),
    constructible: true,
    required: parent.members.required,
    properties: Object.fromEntries(declared),
    signals: Object.fromEntries(signals.map((signal) => [signal.name, signatureOf(signal)])),
  };
}

function typeNameFor({ target, options: { name }, shape }: Blueprint): string {
  const plain = target.name.replace(/\W/g, "");
  const wanted = name ?? (/^[A-Z]\w\w/.test(plain) ? plain : `Class${plain}`);
  return claimName(wanted, shape, name !== undefined);
}

export class Subclass extends TypeDefinition implements RegisteredClass {
  /** Its properties, and those of the registered classes above it. */
  readonly ownProperties: readonly OwnProperty[];
  #type: RuntimeType | undefined;
  readonly #natives = new Map<Virtual, Address>();
  /** An instance that C has made, and whose constructor is about to call `super`. */
  #madeByC: object | undefined;
  #isVetted = false;

  constructor(readonly blueprint: Blueprint) {
    const name = typeNameFor(blueprint);
    super("class", blueprint.parent.library, name, name, () => membersOf(blueprint));
    const { parent, properties } = blueprint;
    this.ownProperties = [...properties, ...parent instanceof Subclass ? parent.ownProperties : []];
  }

  override get gtype(): number {
    return this.#load().gtype;
  }

  get nativeType(): RuntimeType {
    const { parent } = this.blueprint;
    return parent instanceof Subclass ? parent.nativeType : runtimeType(parent.gtype);
  }

  #load(): RuntimeType {
    if (this.#type) return this.#type;
    const { parent, tabledInterfaces, properties, signals, options, target } = this.blueprint;
    const parentType = parent.gtype;
    const interfaces = tabledInterfaces.map(({ gtype }) => gtype);
    // Starting the toolkit registers the classes that waited for it.
    for (const kind of this.blueprint.kinds) if (kind.definition !== this) kind.load();
    if (this.#type) return this.#type;
    const initialise = (gtype: number, typeClass: Address) => {
      // A property may be of the class's own type.
      this.#type = runtimeType(gtype);
      armProperties(typeClass);
      const defaults = interfaces.map((each) => g_type_default_interface_ref(each));
      installProperties(typeClass, properties, defaults);
      for (const signal of signals) installSignal(gtype, signal);
      if (options.cssName) toolkit!.setCssName(typeClass, options.cssName);
    };
    const gtype = gtypeFromName(this.typeName) ||
      registerType(this.typeName, parentType, interfaces, initialise);
    const type = this.#type = runtimeType(gtype);
    setSubclassOfType(type, this);
    wrapBare(type, target);
    armProperties(g_type_class_ref(gtype));
    armVirtuals(this, type);
    return type;
  }

  /** C's own version of a virtual function, or 0. */
  nativeCodeOf(virtual: Virtual): Address {
    if (!this.#natives.has(virtual)) this.#natives.set(virtual, codeOf(this.nativeType, virtual));
    return this.#natives.get(virtual)!;
  }

  chainUp(instance: object, owner: TypeDefinition, name: string, args: unknown[]): unknown {
    // C's own always runs, when C is done with the object.
    if (name === "vfuncDispose") return undefined;
    return virtualOf(owner, name).chainUp(instance, (each) => this.nativeCodeOf(each), args);
  }

  /** The wrapper of an instance that may still be in the making. That goes on floating. */
  meet(address: Address): object {
    if (handleAt(address)) return wrap(address, false);
    const type = this.#load();
    const claim = making?.type === type && !making.instance ? making : undefined;
    const handle = new Handle(g_object_ref(address), type, countingOf(type));
    const instance = Reflect.construct(Instance, [handle], claim?.target ?? this.blueprint.target);
    if (claim) claim.instance = instance;
    return instance;
  }

  construct(properties: unknown, target: ExportedClass): object {
    const made = this.#madeByC;
    this.#madeByC = undefined;
    const instance = made ?? this.#make(properties, target);
    const state = stateOf(instance);
    state.isLive = true;
    state.flushAtNextUse();
    if (made) this.#apply(made, properties);
    if (this.blueprint.overrides.some(isDispose)) {
      toolkit?.watchEnd(instance, endInstance);
    }
    if (state.hasWaiting || !this.#isVetted) queueMicrotask(() => this.#settleLate(instance));
    return instance;
  }

  #make(properties: unknown, target: ExportedClass): object {
    const outer = making;
    making = { type: this.#load(), target };
    try {
      return constructObject(this, properties).wrapper!;
    } finally {
      making = outer;
    }
  }

  /** What a constructor passes to `super` comes too late for an object that C has made. */
  #apply(instance: object, properties: unknown): void {
    for (const [name, value] of Object.entries(properties ?? {})) {
      const property = requireProperty(this.#load(), name);
      const isSame = property.isReadable && property.get(instance) === value;
      if (value !== undefined && !isSame) setProperty(instance, name, value);
    }
  }

  /** Runs the constructor of an instance that C has finished making, unless `new` asked for it. */
  complete(instance: object): void {
    if (making?.instance === instance) return;
    this.#madeByC = instance;
    try {
      this.#settle(new this.blueprint.target({}));
    } finally {
      this.#madeByC = undefined;
    }
  }

  create(properties: Property[], values: unknown[]): object {
    const given = Object.fromEntries(properties.map(({ name }, at) => [name, values[at]]));
    const instance = new this.blueprint.target(given);
    this.#settle(instance);
    // The constructor may have passed on less, or set its own.
    properties.forEach((property, at) => {
      if (property.isReadable && property.get(instance) === values[at]) return;
      if (!property.isConstructOnly) property.set(instance, values[at]);
    });
    return instance;
  }

  /** Finishes an instance whose constructor has returned, and throws if its class is at fault. */
  #settle(instance: object): void {
    stateOf(instance).flush(true);
    const problem = this.#isVetted ? undefined : this.#problemWith(instance);
    stateOf(instance).isSettled = true;
    if (problem) throw valueError(this.blueprint.title, problem);
    this.#isVetted = true;
  }

  #settleLate(instance: object): void {
    try {
      if (!stateOf(instance).isSettled) this.#settle(instance);
    } catch (error) {
      reportError(error);
    }
  }

  #problemWith(instance: object): string | undefined {
    const [override] = overridesIn(instance);
    if (override) return `has ${override} as a field, which C would never call. Make it a method`;
    const hidden = this.ownProperties.find(({ name }) => Object.hasOwn(instance, name))?.name;
    if (!hidden) return toolkit?.check(instance);
    return `has a field "${hidden}" that hides its property. Write "declare ${hidden}: …" in its ` +
      `place, and give the property a "default"`;
  }
}

const isDispose = ({ name }: Virtual) => name === "vfuncDispose";
