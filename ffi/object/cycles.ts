/**
 * Lets the collector see cycles that pass through C.
 *
 * A child's wrapper is rooted, as its parent holds the child. If it leads back to the parent's,
 * through a handler or because it is a part, neither could be freed. So where the top of a tree is no
 * longer rooted, each wrapper in the tree is entrusted to the nearest one above it.
 */

import type { Address } from "../native/memory.ts";
import { typeOfInstance } from "./gtype.ts";
import { Instance } from "./instance.ts";
import { type Handle, handleAt, setCycleBreaker } from "./lifetime.ts";
import { containment } from "./parts.ts";
import { referenceCount } from "./references.ts";
import { tieToContainer } from "./wrap.ts";

/** Entrusted although something else may hold them, so that what is inside them may be in use. */
const doubtful = new WeakSet<Handle>();

/** The object through which alone C uses this one, or 0. */
function soleUserOf(address: Address, own: Handle | undefined): Address {
  const others = referenceCount(address) - (own ? 1 : 0);
  if (own?.owner && own.ownerReferences !== undefined) {
    return others === own.ownerReferences ? own.owner.address : 0;
  }
  const type = own?.type ?? typeOfInstance(address);
  const container = containment.containerOf(address, type);
  return container && others === containment.referencesFrom(container, address, type)
    ? container
    : 0;
}

/** Gives the unrooted record whose wrapper lives as long as the object is of any use. */
function entrustUpward(
  address: Address,
  seen: Map<Address, Handle | undefined>,
): Handle | undefined {
  const own = handleAt(address);
  if (own && own.state !== "rooted") return doubtful.has(own) ? undefined : own;
  if (seen.has(address)) return seen.get(address);
  seen.set(address, undefined);
  const user = soleUserOf(address, own);
  const holder = user ? entrustUpward(user, seen) : undefined;
  if (!own) return seen.set(address, holder).get(address);
  if (holder) own.entrust(holder);
  doubtful.delete(own);
  return own.state === "rooted" ? undefined : own;
}

/** Widgets hold their parts in more ways than can be counted. A plain wrapper is no loss, though. */
function entrustPlainPart(part: Handle): void {
  const { owner, wrapper } = part;
  if (!owner || part.state !== "rooted") return;
  if (part.ownerReferences !== undefined || Instance.hasState(wrapper!)) return;
  entrustPlainPart(owner);
  if (owner.state === "rooted") return;
  part.entrust(owner);
  doubtful.add(part);
}

/** A part that has moved belongs to what it is in now. */
function followMove(part: Handle): void {
  const container = containment.containerOf(part.address, part.type);
  if (container && container !== part.owner!.address) tieToContainer(part.wrapper!, container);
}

setCycleBreaker((rooted) => {
  for (const handle of rooted) if (handle.owner) followMove(handle);
  const candidates = [...rooted].filter(({ counting, address, type }) =>
    counting.isObject && !containment.isSurelyInUse(address, type)
  );
  const seen = new Map<Address, Handle | undefined>();
  for (const { address } of candidates) entrustUpward(address, seen);
  candidates.forEach(entrustPlainPart);
});
