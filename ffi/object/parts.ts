/**
 * An object that C made for another one is a *part* of that owner, and may use it without a
 * reference: a combo row's popup rows do as they are freed, and a list box's click gesture does when
 * its timer ends. So a part's wrapper holds its owner's, and a part is released before its owner.
 */

import type { Address } from "../native/memory.ts";
import type { RuntimeType } from "./gtype.ts";
import { Instance, share } from "./instance.ts";
import { referenceCount } from "./references.ts";

/** How a library keeps objects inside one another, as GTK does widgets. */
export interface Containment {
  /** The object that this one is in now, or 0. */
  containerOf(address: Address, type: RuntimeType): Address;
  /** How many references to it come of its being there. */
  referencesFrom(container: Address, address: Address, type: RuntimeType): number;
  /** Whether another object counts its floating reference as its own, so that we must not. */
  isHeldFloating(address: Address, type: RuntimeType): boolean;
  /** A quick look that spares most objects the count. */
  isSurelyInUse(address: Address, type: RuntimeType): boolean;
}

export let containment: Containment = {
  containerOf: () => 0,
  referencesFrom: () => 0,
  isHeldFloating: () => false,
  isSurelyInUse: () => false,
};

export function defineContainment(defined: Containment): void {
  containment = defined;
}

/** The wrapper of each part's owner. */
const owners = new WeakMap<object, object>();

/** Ties a wrapper to another owner, or to none. */
export function setOwner(part: object, owner: object | undefined): void {
  const handle = Instance.handleOf(part)!;
  const ownerHandle = owner && Instance.handleOf(share(owner));
  // What was taken out of its owner can later be put around it.
  for (let above = ownerHandle; above; above = above.owner) {
    if (above.owner === handle) setOwner(above.wrapper!, undefined);
  }
  handle.owner?.parts?.delete(handle);
  handle.owner = ownerHandle;
  if (ownerHandle) (ownerHandle.parts ??= new Set()).add(handle);
  if (owner) owners.set(part, owner);
  else owners.delete(part);
}

/**
 * Says that `part` points to `owner` without a reference, both being wrappers of GObjects. The
 * owner then lives for as long as either side uses the part.
 */
export function tieToOwner(part: object, owner: object, isHeldByOwner?: boolean): void {
  if (part === owner || owners.get(part) === owner) return;
  isHeldByOwner ??= referenceCount(Instance.addressOf(part)) > 1;
  Instance.handleOf(part)!.ownerReferences = Number(isHeldByOwner);
  setOwner(part, owner);
}
