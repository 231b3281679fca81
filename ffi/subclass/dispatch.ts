/** Points a registered class's virtual functions at JavaScript, and finds who serves each call. */

import { immediateResult, reportError, valueError } from "../base/errors.ts";
import { camelCase, kebabCase } from "../base/names.ts";
import { subclassOfType } from "../classes/subclasses.ts";
import { codecOfGType, readValue, VALUE_DATA } from "../marshal/gvalue.ts";
import { isShipped } from "../native/libraries.ts";
import { type Address, readWord, writeWord } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import { readText } from "../native/text.ts";
import { type NativeHandler, Trampoline, wordArgument } from "../native/trampoline.ts";
import { type RuntimeType, typeOfInstance } from "../object/gtype.ts";
import { handleAt } from "../object/lifetime.ts";
import { type TypeDefinition, typeNamed } from "../object/registry.ts";
import type { OwnProperty } from "./own-property.ts";
import { toolkit } from "./rules.ts";
import { stateOf } from "./state.ts";
import type { Subclass } from "./subclass.ts";
import type { Virtual } from "./virtual.ts";
import { fillSlot, slotOf, virtualOf } from "./vtables.ts";

// Offsets in GObjectClass and in GParamSpec.
const SET_PROPERTY = 24;
const GET_PROPERTY = 32;
const PARAM_NAME = 8;

const subclassAt = (address: Address) => subclassOfType(typeOfInstance(address)) as Subclass;

/** The wrapper at `address`, if it has its fields. One that was collected has taken them along. */
function liveInstanceAt(address: Address): object | undefined {
  const instance = handleAt(address)?.wrapper;
  return instance && stateOf(instance).isLive ? instance : undefined;
}

function serve(virtual: Virtual, instance: object | undefined, table: Address, result: Address) {
  const native = subclassAt(wordArgument(table, 0)).nativeCodeOf(virtual);
  if (instance && virtual.isOverriddenBy(instance, table)) {
    virtual.serve(instance, native, table, result);
  } else virtual.serveNatively(native, table, result);
}

/** Calls an instance's `vfuncDispose`, once. */
export function endInstance(instance: object): void {
  const state = stateOf(instance);
  if (!state.isLive || state.isDisposed) return;
  state.isDisposed = true;
  try {
    immediateResult((instance as { vfuncDispose(): unknown }).vfuncDispose());
  } catch (error) {
    reportError(error);
  }
}

function handlerOf(virtual: Virtual): NativeHandler {
  switch (virtual.title) {
    case "GObject.Object.vfuncConstructed":
      return (table, result) => {
        const subclass = subclassAt(wordArgument(table, 0));
        const instance = subclass.meet(wordArgument(table, 0));
        serve(virtual, instance, table, result);
        subclass.complete(instance);
      };
    case "GObject.Object.vfuncDispose":
      return (table, result) => {
        const address = wordArgument(table, 0);
        const instance = liveInstanceAt(address);
        if (instance) endInstance(instance);
        toolkit?.disposing(address, subclassAt(address).nativeType);
        serve(virtual, undefined, table, result);
      };
    default:
      return (table, result) =>
        serve(virtual, liveInstanceAt(wordArgument(table, 0)), table, result);
  }
}

const trampolines = new Map<Virtual | number, Trampoline>();

function codeFor(virtual: Virtual): Address {
  if (!trampolines.has(virtual)) {
    const { resultType, parameterTypes } = virtual;
    const whenBlocked = { subject: `${virtual.title}()` };
    const trampoline = new Trampoline(resultType, parameterTypes, handlerOf(virtual), whenBlocked);
    trampolines.set(virtual, trampoline);
  }
  return trampolines.get(virtual)!.code;
}

type PropertyAccess = (instance: object, property: OwnProperty, value: Address) => void;

const ACCESSES: [offset: number, access: PropertyAccess][] = [
  [SET_PROPERTY, (instance, property, value) => property.write(instance, readValue(value))],
  [GET_PROPERTY, (instance, property, value) => {
    const found = property.read(instance);
    const codec = codecOfGType(readWord(value), "full");
    const problem = codec.check(found);
    if (problem) {
      throw valueError(`${instance.constructor.name} property "${property.name}"`, problem);
    }
    codec.write(value + VALUE_DATA, found, forC);
  }],
];

/** GObject calls these only for the properties that the class itself has installed. */
export function armProperties(typeClass: Address): void {
  for (const [offset, access] of ACCESSES) {
    const handler: NativeHandler = (table) => {
      const subclass = subclassAt(wordArgument(table, 0));
      const name = camelCase(readText(readWord(wordArgument(table, 3) + PARAM_NAME)));
      const property = subclass.ownProperties.find((each) => each.name === name)!;
      access(subclass.meet(wordArgument(table, 0)), property, wordArgument(table, 2));
    };
    if (!trampolines.has(offset)) {
      const parameters = ["pointer", "uint32", "pointer", "pointer"] as const;
      trampolines.set(offset, new Trampoline("void", parameters, handler));
    }
    writeWord(typeClass + offset, trampolines.get(offset)!.code);
  }
}

function virtualsOf(owner: TypeDefinition): Virtual[] {
  return Object.keys(owner.members.virtuals ?? {}).map((name) => virtualOf(owner, name));
}

/**
 * Whether C may call a virtual function without looking if it is there. An empty slot means
 * something for a signal, and throughout GIO's input and output streams and GTK's widgets.
 */
function isCalledBlindly({ owner, name, spec }: Virtual): boolean {
  const { kind, library, members: { signals = {}, extensible } } = owner;
  if (Object.hasOwn(signals, kebabCase(name.slice("vfunc".length)))) return false;
  if (kind === "interface") return true;
  if (!isShipped(library)) return spec.isInvoked ?? false;
  return extensible === true && !/^Gtk\.Widget$|putStream$/.test(owner.name);
}

/** The slots that would be empty, and must not be. */
function gapsOf(subclass: Subclass): Virtual[] {
  const { inherited, interfaces } = subclass.blueprint;
  return [...inherited.filter(({ kind }) => kind === "class"), ...interfaces].flatMap(virtualsOf)
    .filter((virtual) => isCalledBlindly(virtual) && subclass.nativeCodeOf(virtual) === 0);
}

/** Makes C's calls on the instances of a type come here. */
export function armVirtuals(subclass: Subclass, type: RuntimeType): void {
  const ofEveryClass = ["vfuncConstructed", "vfuncDispose"]
    .map((name) => virtualOf(typeNamed("GObject.Object"), name));
  const served = [...ofEveryClass, ...subclass.blueprint.overrides, ...gapsOf(subclass)];
  for (const virtual of served.flatMap(({ parts }) => parts)) {
    const slot = slotOf(type, virtual);
    if (slot) fillSlot(slot, codeFor(virtual), subclass.nativeCodeOf(virtual));
  }
}
