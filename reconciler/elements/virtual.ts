/** Elements that have no GObject of their own: slots, portals, and data for their parent. */

import { suggestion } from "../../ffi/base/errors.ts";
import type { Place } from "../children/place.ts";
import type { Check } from "../props/checks.ts";
import { Nicks } from "../props/nicks.ts";
import { equivalentOfWebProp } from "../props/web-habits.ts";
import { isReactProp, isSameValue, propError } from "../props/writing.ts";
import { fault } from "../react/faults.ts";
import { NO_PROPS, type Node, type Props } from "../tree/node.ts";
import { afterPlacement } from "../tree/pending.ts";
import type { ObjectKind } from "./catalogue.ts";

export interface VirtualElement {
  readonly role: "group" | "modifier" | "data" | "portal";
  readonly props: Readonly<Record<string, Check>>;
  readonly required?: readonly string[];
  /** A group that takes one widget. */
  readonly isSingle?: boolean;
  /** A group that is in its place even with no widget: the group itself is then the entry. */
  readonly staysEmpty?: boolean;
  /** What its `ref` gets. */
  instance?(node: Node): object | undefined;
  /** What it must be inside, for the error when it is not. */
  readonly parents?: string;
  /** Finds its place, or throws. By default, that is the one its parent has under its name. */
  placeIn?(parent: ObjectKind, props: Props): Place;
  /** For a group: whether its children go before the others in their place. */
  prepends?(props: Props): boolean;
  /** For a modifier: is called at the end of each commit that may have changed it or its child. */
  settle?(node: Node): void;
  /** Returns true to stay in place, after React has removed it, until `done` is called. */
  leave?(node: Node, done: () => void): boolean;
}

const elements = new Map<string, VirtualElement>();

/** Makes `name`, such as "x.Slot", an element. */
export function defineVirtualElement(name: string, element: VirtualElement): void {
  elements.set(name, element);
}

export function virtualElement(name: string): VirtualElement | undefined {
  return elements.get(name);
}

const resolved = new WeakMap<Props, Props>();

/** The node's props, with the number for each nick. It is the same object each time. */
function withoutNicks({ props, virtual }: Node): Props {
  let result = resolved.get(props);
  if (result) return result;
  for (const name in props) {
    const spelling = virtual!.props[name]?.spelling;
    if (!(spelling instanceof Nicks)) continue;
    resolved.set(props, result = { ...result ?? props, [name]: spelling.resolve(props[name]) });
  }
  return result ?? props;
}

function findMistake(node: Node, props: Props): Error | undefined {
  const { props: checks, required } = node.virtual!;
  for (const name in props) {
    if (props[name] == null || name === "children") continue;
    if (name === "ref" && node.virtual!.instance) continue;
    if (!Object.hasOwn(checks, name)) {
      const equivalent = equivalentOfWebProp(name, Object.keys(checks));
      const nearest = equivalent ? ` ${equivalent}` : suggestion(name, Object.keys(checks));
      return new TypeError(`<${node.type}> has no prop "${name}".${nearest}`);
    }
    const problem = checks[name](props[name]);
    if (problem) return propError(node, name, problem);
  }
  const missing = required?.find((name) => props[name] == null);
  return missing === undefined ? undefined : propError(node, missing, "is required");
}

/** Whether any prop but the children differs. */
export function propsDiffer(one: Props, other: Props): boolean {
  for (const name in one) {
    if (!isReactProp(name) && !isSameValue(one[name], other[name])) return true;
  }
  for (const name in other) if (!isReactProp(name) && !(name in one)) return true;
  return false;
}

/**
 * Checks a virtual node's props and makes them its `applied` ones. With a mistake in them it keeps
 * the last good ones. Returns false if it has none.
 */
export function acceptProps(node: Node): boolean {
  if (node.applied === node.props) return true;
  const props = withoutNicks(node);
  const mistake = findMistake(node, props);
  if (mistake) fault(node, mistake);
  else node.applied = props;
  return node.applied !== NO_PROPS;
}

/** Has a modifier look at its props and its child once everything is in place. */
export function settleModifier(node: Node): void {
  afterPlacement(node, () => node.virtual!.settle!(node));
}

/** The children of a data node that are shown and have good props. */
export function dataChildren(node: Node): Node[] {
  return node.shownChildren().filter((child) => !child.virtual || acceptProps(child));
}
