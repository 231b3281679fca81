/** Joins a portal to the node of its container. */

import { mismatch } from "../../ffi/base/errors.ts";
import { isA, typeOfObject } from "../../ffi/object/instance.ts";
import { kindOfType } from "../elements/catalogue.ts";
import { defineVirtualElement } from "../elements/virtual.ts";
import { checkNothing } from "../props/checks.ts";
import { NO_PROPS, Node, nodes, type Tree } from "./node.ts";
import { markChildren } from "./pending.ts";

export const PORTAL = "createPortal";

defineVirtualElement(PORTAL, { role: "portal", props: { container: checkNothing } });

/** A node for an object that React did not make. */
export function standIn(object: object, tree: Tree): Node {
  const kind = kindOfType(typeOfObject(object));
  const node = new Node(kind.name, "object", NO_PROPS, tree);
  node.kind = kind;
  node.object = object;
  return node;
}

function targetOf(container: unknown, tree: Tree): Node {
  if (container == null || container === tree.top.object) return tree.top;
  if (!isA(container, "GObject")) {
    const cure = Object.hasOwn(container, "current") ? " Pass the ref's current value." : "";
    throw new TypeError(`createPortal(): the container ${mismatch("a widget", container)}.${cure}`);
  }
  let target = nodes.get(container);
  if (!target) nodes.set(container, target = standIn(container, tree));
  if (target.isDisposed || target.kind!.hook("isDestroyed")?.(container)) {
    throw new Error(
      `createPortal(): the container, a ${target.type}, has been unmounted or destroyed. ` +
        "Pass a widget that is mounted, or none for the application.",
    );
  }
  return target;
}

function isInside(node: Node | undefined, portal: Node): boolean {
  return node !== undefined && (node === portal || isInside(node.target ?? node.parent, portal));
}

/** The nodes that several portals lead to. */
const sharedTargets = new Set<Node>();

/** Call when nodes have moved, which may have changed the order of portals. */
export function markSharedTargets(): void {
  for (const target of sharedTargets) markChildren(target);
}

/** The portals that lead to a node and are not hidden, in the order of the JSX. */
export function guestsOf(target: Node): Node[] {
  const guests = [...target.guests ?? []].filter((portal) => !portal.isConcealed);
  if (guests.length < 2) return guests;
  const positions = new Map<Node, number>();
  const pathTo = (node: Node): number[] => {
    if (!node.parent) return [];
    if (!positions.has(node)) {
      for (let each = node.parent.first; each; each = each.next) {
        positions.set(each, positions.size);
      }
    }
    return [...pathTo(node.parent), positions.get(node)!];
  };
  const paths = new Map(guests.map((portal) => [portal, pathTo(portal)]));
  return guests.sort((one, other) => {
    const a = paths.get(one)!, b = paths.get(other)!, at = a.findIndex((step, i) => step !== b[i]);
    return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
  });
}

/** Leads a portal to its container, if that has changed. */
export function connectPortal(portal: Node): void {
  const { applied, props, tree } = portal;
  if (applied !== NO_PROPS && applied.container === props.container) return;
  portal.applied = props;
  disconnectPortal(portal);
  const target = targetOf(props.container, tree);
  if (isInside(target, portal)) {
    throw new Error("createPortal(): the container is inside the portal. Pass one outside it.");
  }
  if ((target.guests ??= new Set()).add(portal).size > 1) sharedTargets.add(target);
  markChildren(portal.target = target);
}

export function disconnectPortal(portal: Node): void {
  if (!portal.target) return;
  portal.target.guests!.delete(portal);
  if (portal.target.guests!.size < 2) sharedTargets.delete(portal.target);
  markChildren(portal.target);
  portal.target = undefined;
}
