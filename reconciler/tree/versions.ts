/**
 * Brings the tree of nodes into line with what React has rendered.
 *
 * React runs in its persistent mode, in which it makes a new version of each element that changes,
 * and of those above it. Its other mode takes quadratic time to reorder children.
 */

import { discard, markMoves, removeChild, setHidden, updateNode } from "./commit.ts";
import type { Node, Props } from "./node.ts";
import { markChildren, pending } from "./pending.ts";

export const NO_VERSIONS: readonly Version[] = [];

/** An element as one render left it. It does not change once React has given it its children. */
export class Version {
  constructor(
    readonly node: Node,
    readonly props: Props,
    public children: readonly Version[] = NO_VERSIONS,
    readonly isHidden = false,
    readonly text = "",
  ) {}

  append(child: Version): void {
    if (this.children === NO_VERSIONS) this.children = [child];
    else (this.children as Version[]).push(child);
  }

  hidden(): Version {
    return new Version(this.node, this.props, this.children, true, this.text);
  }
}

/** Links a subtree that is new. Its objects are made when it is placed. */
function adopt(version: Version): void {
  const { node, children } = version;
  node.version = version;
  node.props = version.props;
  node.text = version.text;
  node.isHidden = version.isHidden;
  for (let at = 0; at < children.length; at++) {
    node.insert(children[at].node);
    adopt(children[at]);
  }
  if (node.isTooDeep) pending.tooDeep.push(node);
}

function update(version: Version): void {
  const { node } = version;
  const before = node.version!;
  node.version = version;
  if (version.props !== before.props) updateNode(node, version.props);
  if (version.text !== before.text) {
    node.text = version.text;
    markChildren(node.parent);
  }
  setHidden(node, version.isHidden);
  if (version.children !== before.children) updateChildren(node, before.children, version.children);
}

function haveSameNodes(before: readonly Version[], now: readonly Version[]): boolean {
  if (before.length !== now.length) return false;
  for (let at = 0; at < now.length; at++) if (before[at].node !== now[at].node) return false;
  return true;
}

const NOWHERE = -1;

function removeMissing(parent: Node, before: readonly Version[], now: readonly Version[]): void {
  for (let at = 0; at < before.length; at++) before[at].node.index = NOWHERE;
  for (let at = 0; at < now.length; at++) now[at].node.index = at;
  for (let at = 0; at < before.length; at++) {
    const { node } = before[at];
    if (node.index !== NOWHERE) continue;
    // With the root's last window gone there is nowhere to show an exit.
    if (parent === parent.tree.top) discard(node);
    else removeChild(node);
  }
}

/** Children that are playing their exit are no longer React's, and stay where they are. */
function relink(parent: Node, before: readonly Version[], now: readonly Version[]): void {
  for (let at = 0; at < now.length; at++) now[at].node.index = NOWHERE;
  for (let at = 0; at < before.length; at++) before[at].node.index = at;
  let waiting = 0;
  let lastStayed = NOWHERE;
  for (let at = 0; at <= now.length; at++) {
    const anchor = now[at]?.node;
    if (anchor && anchor.index <= lastStayed) continue;
    for (; waiting < at; waiting++) place(parent, now[waiting], anchor);
    waiting++;
    lastStayed = anchor?.index;
  }
}

function place(parent: Node, version: Version, before: Node | undefined): void {
  const { node } = version;
  parent.insert(node, before);
  if (node.version) markMoves();
  else adopt(version);
  if (node.role === "portal") pending.updated.push(node);
  else markChildren(parent);
}

/** Gives a node the children of its new version. */
export function updateChildren(
  parent: Node,
  before: readonly Version[],
  now: readonly Version[],
): void {
  if (!haveSameNodes(before, now)) {
    removeMissing(parent, before, now);
    relink(parent, before, now);
  }
  for (let at = 0; at < now.length; at++) {
    if (now[at] !== now[at].node.version && !now[at].node.isDisposed) update(now[at]);
  }
}
