/** Unmounts a subtree: takes it out of GTK's tree, stops its handlers and frees its objects. */

import { reportError } from "../../ffi/base/errors.ts";
import { isShared, relinquish } from "../../ffi/object/instance.ts";
import { unplace } from "../children/arranging.ts";
import { returnLoans } from "../props/loans.ts";
import { NO_PROPS, type Node } from "./node.ts";
import { disconnectPortal } from "./portals.ts";

function attempt(cleanup: () => void): void {
  try {
    cleanup();
  } catch (error) {
    reportError(error);
  }
}

function evictGuests(node: Node): void {
  for (const portal of node.guests!) disconnectPortal(portal);
  for (const entries of node.placed?.values() ?? []) {
    for (const entry of entries) if (entry.owner === node) unplace(entry);
  }
}

function runDisposers(node: Node, object: object): void {
  for (const traits of node.kind!.disposers!) {
    attempt(() => traits.disposed!(object as never, node));
  }
}

function tearDown(node: Node, objects: object[], isFading: boolean): void {
  const { object, owner, kind } = node;
  // A parent that is about to be freed lets go of its children by itself, which is faster.
  const goesWithOwner = owner?.isDisposed && !node.place!.isFloating &&
    (isFading || !isShared(owner.object!));
  if (!goesWithOwner) unplace(node);
  if (node.onUnmount) attempt(node.onUnmount);
  node.isDisposed = true;
  node.props = node.applied = node.settings = NO_PROPS;
  if (node.role === "portal") disconnectPortal(node);
  if (node.guests) evictGuests(node);
  node.cleanups?.splice(0).forEach(attempt);
  if (object) objects.push(object);
  for (let child = node.first, next; child; child = next) {
    next = child.next;
    tearDown(child, objects, isFading || (kind?.fadesOut ?? false));
  }
  if (object && kind!.disposers) runDisposers(node, object);
  if (object && node.loans) attempt(() => returnLoans(node));
  node.dropLinks();
}

export function dispose(node: Node): void {
  if (node.isDisposed) return;
  const objects: object[] = [];
  tearDown(node, objects, false);
  // Parents first, so that by a child's turn nothing else holds it.
  objects.forEach(relinquish);
}
