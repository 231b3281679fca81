/** Collects React's changes to the tree of nodes, and applies them to GTK when a commit ends. */

import { arrangeChildren, releaseChildren } from "../children/arranging.ts";
import { planChildren } from "../children/planning.ts";
import { propsDiffer, settleModifier } from "../elements/virtual.ts";
import { tellSideEffects, watchSideEffects } from "../props/side-effects.ts";
import { updateObject, writeLateProps } from "../props/writing.ts";
import { fault } from "../react/faults.ts";
import { tooDeepError } from "./depth.ts";
import { dispose } from "./disposal.ts";
import type { Node, Props } from "./node.ts";
import { markChildren, pending } from "./pending.ts";
import { connectPortal, markSharedTargets } from "./portals.ts";

let isFlushing = false;
let hasMoves = false;
/** What the updated nodes that can be controlled had before this commit. */
const earlierProps = new Map<Node, Props>();

/** Notes that some node has changed its position among its siblings. */
export function markMoves(): void {
  hasMoves = true;
}

/** Takes a node out of the tree, to be unmounted by the next flush. */
export function discard(child: Node): void {
  if (child.isDisposed || !child.parent) return;
  if (child.role !== "portal") markChildren(child.parent);
  child.unlink();
  pending.removed.push(child);
}

/** Whether a node has an exit to play. One with no widget of its own waits for its only child's. */
function staysToLeave(node: Node | undefined, top: Node): boolean {
  if (!node || node.isLeaving || (node.role !== "group" && node.role !== "modifier")) return false;
  return node.virtual!.leave?.(node, () => (discard(top), flush())) ||
    (node.first === node.last && staysToLeave(node.first, top));
}

export function removeChild(child: Node): void {
  child.isLeaving = staysToLeave(child, child);
  if (!child.isLeaving) discard(child);
}

export function updateNode(node: Node, props: Props): void {
  if (node.role === "object" || node.role === "portal") {
    if (node.kind?.controlledProps.length) earlierProps.set(node, node.applied);
    node.props = props;
    pending.updated.push(node);
  } else if (node.role === "modifier") {
    node.props = props;
    settleModifier(node);
  } else if (propsDiffer(node.props, props)) {
    node.props = props;
    markChildren(node.parent);
  }
}

/** React hides only the topmost nodes, but windows and portals below them show elsewhere. */
function markOutliers(node: Node): void {
  if (node.role === "portal") markChildren(node);
  else if (node.object && (node.place?.isFloating ?? true)) markChildren(node.parent);
  for (let child = node.first; child; child = child.next) markOutliers(child);
}

export function setHidden(node: Node, isHidden: boolean): void {
  if (node.isHidden === isHidden) return;
  node.isHidden = isHidden;
  if (node.role !== "portal") markChildren(node.parent);
  markOutliers(node);
}

function applyChanges(): void {
  for (const node of pending.tooDeep.splice(0)) fault(node, tooDeepError(node));
  for (const node of pending.removed.splice(0)) dispose(node);
  const updated = pending.updated.splice(0).filter((node) => !node.isDisposed);
  for (const node of updated) {
    try {
      if (node.role === "portal") connectPortal(node);
    } catch (error) {
      fault(node, error);
    }
  }
  const parents = [...pending.parents].filter((node) => !node.isDisposed);
  pending.parents.clear();
  const plans = parents.map(planChildren);
  // Between these two, so that a button can trade its child for a label or its label for a child.
  parents.forEach((parent, index) => releaseChildren(parent, plans[index]));
  const waiting = updated.filter((node) => node.object && updateObject(node));
  parents.forEach((parent, index) => arrangeChildren(parent, plans[index]));
  for (const node of new Set([...parents, ...waiting])) writeLateProps(node, false);
}

function finish(): void {
  const finishers = pending.finishers.splice(0).sort((one, other) => one.depth - other.depth);
  for (const { node, run } of finishers) {
    try {
      if (!node.isDisposed) run();
    } catch (error) {
      fault(node, error);
    }
  }
}

/** Does all that is pending, and whatever that gives rise to. */
export function flush(): void {
  if (isFlushing) return;
  isFlushing = true;
  if (hasMoves) markSharedTargets();
  hasMoves = false;
  watchSideEffects();
  try {
    for (;;) {
      if (pending.removed.length + pending.updated.length + pending.parents.size) applyChanges();
      else if (pending.finishers.length > 0) finish();
      else break;
    }
  } finally {
    isFlushing = false;
    tellSideEffects(earlierProps);
    earlierProps.clear();
  }
}
