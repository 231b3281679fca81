/** Reads and writes the tables in which classes and interfaces keep their virtual functions. */

import { atEnd, Stage } from "../base/ending.ts";
import {
  g_type_class_ref,
  g_type_default_interface_ref,
  g_type_interface_peek,
} from "../native/c-api.ts";
import type { VirtualSpec } from "../base/schema.ts";
import { wordFunction } from "../native/c-call.ts";
import { isShipped } from "../native/libraries.ts";
import { type Address, readWord, writeWord } from "../native/memory.ts";
import { hasVersion } from "../native/versions.ts";
import type { RuntimeType } from "../object/gtype.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { AsyncVirtual } from "./async-virtual.ts";
import { Virtual } from "./virtual.ts";

const malloc_usable_size = wordFunction("gobject", "malloc_usable_size", 1, "word");

const virtuals = new Map<VirtualSpec, Virtual>();

/** The virtual function with this name that `owner` itself declares. */
export function virtualOf(owner: TypeDefinition, name: string): Virtual {
  const spec = owner.members.virtuals![name];
  if (!virtuals.has(spec)) {
    virtuals.set(spec, new (spec.finish ? AsyncVirtual : Virtual)(owner, name, spec));
  }
  return virtuals.get(spec)!;
}

/** Where a type has a virtual function; 0 if the installed library is too old to have it. */
export function slotOf(type: RuntimeType, { owner, spec: { offset, since } }: Virtual): Address {
  const { kind, library } = owner;
  if (since && isShipped(library) && !hasVersion(library, since)) return 0;
  const typeClass = g_type_class_ref(type.gtype);
  const table = kind === "class"
    ? typeClass
    : g_type_interface_peek(typeClass, owner.gtype) || g_type_default_interface_ref(owner.gtype);
  // Other libraries do not tell their versions, and GObject not the size of an interface.
  return offset < malloc_usable_size(table) ? table + offset : 0;
}

/** C's own version of a virtual function in a type, or 0. */
export function codeOf(type: RuntimeType, virtual: Virtual): Address {
  const { owner: { typeName }, rule } = virtual;
  // What the owner has for a required one only logs a complaint.
  if (rule.isRequired && (type.name === typeName || !type.isA(typeName))) return 0;
  const slot = slotOf(type, virtual);
  return slot && readWord(slot);
}

/** What each slot that leads to this isolate gets back. */
const originals = new Map<Address, Address>();

function restoreAll(): void {
  for (const [slot, code] of originals) writeWord(slot, code);
}

/**
 * Points a slot at JavaScript. Instances may outlive the isolate, and then need `native` back. With
 * none they keep the function pointer, which by then returns zero.
 */
export function fillSlot(slot: Address, code: Address, native: Address): void {
  writeWord(slot, code);
  if (native !== 0) originals.set(slot, native);
  atEnd(Stage.CALLBACKS, restoreAll);
}
