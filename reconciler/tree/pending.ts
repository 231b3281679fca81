/** The work that a commit has left for GTK. `commit.ts` does it, all at once. */

import type { Node } from "./node.ts";

export const pending = {
  /** The tops of the subtrees that React removed. */
  removed: [] as Node[],
  /** Nodes with new props, and portals that may have a new container. */
  updated: [] as Node[],
  /** Nodes whose children have changed. */
  parents: new Set<Node>(),
  /** New nodes that have been refused their children. */
  tooDeep: [] as Node[],
  /** What must wait until every widget is in place, with the depth of its node. */
  finishers: [] as { depth: number; run(): void; node: Node }[],
};

/** Notes a change among the children of a node, which may be a group, a portal or data. */
export function markChildren(parent: Node | undefined): void {
  while (parent && parent.role !== "object") {
    parent = parent.role === "portal" ? parent.target : parent.parent;
  }
  if (parent?.object) pending.parents.add(parent);
}

/** Runs `run` at the end of the commit, after those of the node's ancestors, if it is mounted. */
export function afterPlacement(node: Node, run: () => void): void {
  let depth = 0;
  for (let above = node.parent; above; above = above.parent) depth++;
  pending.finishers.push({ depth, run, node });
}

/** As `afterPlacement`, for what puts a window on screen. That may have to wait for a launch. */
export function whenShowing(node: Node, run: () => void): void {
  const { withheld } = node.tree;
  if (!withheld) return afterPlacement(node, run);
  if (!withheld.has(node)) node.onDispose(() => withheld.delete(node));
  withheld.set(node, run);
}
