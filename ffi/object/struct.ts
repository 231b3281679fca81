/** Wrappers of C structs, boxed or plain. Each owns its own copy, or a reference. */

import { g_boxed_copy, g_boxed_free, g_free, g_malloc0, g_value_unset } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, copyBytes } from "../native/memory.ts";
import type { TypeDefinition } from "./registry.ts";
import { addBallast } from "./ballast.ts";
import { Fundamental, runtimeType } from "./gtype.ts";
import { classes } from "./class-source.ts";

type Free = (address: Address) => unknown;

/** How to duplicate a struct, and how to free the duplicate. */
export interface Copying {
  copy(address: Address): Address;
  free: Free;
}

interface Allocation {
  readonly address: Address;
  readonly free: Free;
}

let ownedCount = 0;
const finalizer = new FinalizationRegistry<Allocation>(({ address, free }) => {
  ownedCount--;
  free(address);
});

export class Struct {
  readonly #definition: TypeDefinition;
  #address: Address;
  /** What the memory lies in, or points into. */
  #owner: object | undefined;
  /** The wrappers of the structs that lie in this one. In a union, several have one offset. */
  #views: [offset: number, view: Struct][] | undefined;

  constructor(definition: TypeDefinition, address: Address) {
    this.#definition = definition;
    this.#address = address;
  }

  /** The type of a value, if the value is a struct. */
  static definitionOf(value: unknown): TypeDefinition | undefined {
    return typeof value === "object" && value !== null && #definition in value
      ? value.#definition
      : undefined;
  }

  /** The address of a struct; 0 for one that is used up, or whose loan to a callback is over. */
  static addressOf(struct: object): Address {
    return (struct as Struct).#address;
  }

  /** Points a wrapper at other memory. */
  static move(struct: Struct, address: Address): void {
    struct.#address = address;
    struct.#views?.forEach(([offset, view]) => Struct.move(view, address && address + offset));
  }

  /** The wrapper of a struct that lies in another. It follows that one when it moves. */
  static viewInto(struct: Struct, offset: number, definition: TypeDefinition): Struct {
    const views = struct.#views ??= [];
    const known = views.find(([at, view]) => at === offset && view.#definition === definition);
    if (known) return known[1];
    const view = borrowStruct(definition, struct.#address + offset);
    view.#owner = struct;
    views.push([offset, view]);
    return view;
  }

  /** Keeps `owner` alive for as long as `struct`. An owner that has an owner passes it on. */
  static keepAlive(struct: Struct, owner: object): void {
    struct.#owner = (#owner in owner && owner.#owner) || owner;
  }

  /** What `keepAlive` has a struct hold. */
  static ownerOf(struct: Struct): object | undefined {
    return struct.#owner;
  }
}

const copyings = new Map<TypeDefinition, Copying | undefined>();

/** How a type of struct is copied, if it can be. */
export function copyingOf(definition: TypeDefinition): Copying | undefined {
  if (!copyings.has(definition)) copyings.set(definition, findCopying(definition));
  return copyings.get(definition);
}

function findCopying(definition: TypeDefinition): Copying | undefined {
  const { library, members: { copy, free, getType, size } } = definition;
  if (copy && free) {
    return { copy: wordFunction(library, copy, 1, "word"), free: wordFunction(library, free, 1) };
  }
  // A struct may also be registered as a bare pointer, which GObject cannot copy.
  if (getType && runtimeType(definition.gtype).fundamental === Fundamental.BOXED) {
    return {
      copy: (address) => g_boxed_copy(definition.gtype, address),
      free: (address) => g_boxed_free(definition.gtype, address),
    };
  }
  if (!size) return undefined;
  return {
    copy(address) {
      const duplicate = g_malloc0(size);
      copyBytes(duplicate, address, size);
      return duplicate;
    },
    free: g_free,
  };
}

/** A wrapper of memory that something else frees. */
export function borrowStruct(definition: TypeDefinition, address: Address): Struct {
  return Reflect.construct(Struct, [definition, address], classes.builtClass(definition));
}

function own(struct: Struct, free: Free): Struct {
  ownedCount++;
  finalizer.register(struct, { address: Struct.addressOf(struct), free });
  addBallast(struct, Struct.definitionOf(struct)!.typeName, Struct.addressOf(struct));
  return struct;
}

/** A wrapper of the struct at `address`. Unless C has given it to us, the wrapper holds a copy. */
export function wrapStruct(definition: TypeDefinition, address: Address, isOwned: boolean): Struct {
  const copying = copyingOf(definition);
  if (!copying) return borrowStruct(definition, address);
  return own(borrowStruct(definition, isOwned ? address : copying.copy(address)), copying.free);
}

/** Gives a borrowed wrapper a copy of its own, or ends its use, before the lender frees it. */
export function endLoan(struct: Struct): void {
  const definition = Struct.definitionOf(struct)!;
  const isKept = !definition.members.onlyLent && Struct.addressOf(struct) !== 0;
  const copying = isKept ? copyingOf(definition) : undefined;
  Struct.move(struct, copying ? copying.copy(Struct.addressOf(struct)) : 0);
  if (copying) own(struct, copying.free);
}

function freeValue(address: Address): void {
  g_value_unset(address);
  g_free(address);
}

/** A new, zeroed struct. */
export function allocateStruct(definition: TypeDefinition): Struct {
  const struct = borrowStruct(definition, g_malloc0(definition.members.size));
  return own(struct, definition.name === "GObject.Value" ? freeValue : g_free);
}

/** How many structs wait for the collector to free them. */
export function ownedStructCount(): number {
  return ownedCount;
}
