/** Makes an element's object from its props, and keeps the two in step. */

import { valueError } from "../../ffi/base/errors.ts";
import { createPrivate } from "../../ffi/classes/construct.ts";
import type { Property } from "../../ffi/classes/properties.ts";
import { checkAssignment } from "../../ffi/marshal/guards.ts";
import { type Joint, Order } from "../elements/traits.ts";
import { fault } from "../react/faults.ts";
import { isRef } from "../react/refs.ts";
import { NO_PROPS, type Node, nodes, type Props } from "../tree/node.ts";
import type { Prop } from "./definition.ts";
import { quietly } from "./handlers.ts";
import { isEngaged, writeInTurn } from "./joints.ts";
import { borrow } from "./loans.ts";
import { followRef } from "./ref-props.ts";

const CONSTRUCT_ONLY = "can be set only when the widget is made. " +
  "To change it, give the element a new key at the same time";

/** Whether React itself deals with a prop. */
export function isReactProp(name: string): boolean {
  return name === "children" || name === "ref";
}

/** Arrays are compared by their items, as JSX makes a new one in each render. */
export function isSameValue(one: unknown, other: unknown): boolean {
  if (Object.is(one ?? undefined, other ?? undefined)) return true;
  return Array.isArray(one) && Array.isArray(other) && one.length === other.length &&
    one.every((item, index) => item === other[index]);
}

/** The error for a `problem` with a prop. */
export function propError(node: Node, name: string, problem: string): Error {
  return valueError(`<${node.type}> prop "${name}"`, problem);
}

/** The node's props, with the value itself for each nick and ref. */
function resolvedProps(node: Node): Props {
  const { props } = node;
  let resolved: Record<string, unknown> | undefined;
  for (const name in props) {
    const given = props[name];
    const isPlain = given == null || typeof given === "number" || typeof given === "function";
    if (isPlain || isReactProp(name)) continue;
    const spelling = node.kind!.spellingOf(name);
    const value = spelling ? spelling.resolve(given, props) : given;
    if (value === given) continue;
    if (isRef(given)) followRef(node, name, given);
    (resolved ??= { ...props })[name] = value;
  }
  return resolved ?? props;
}

/** The prop, if it can take the value. If not, the mistake is reported and the prop left alone. */
function accept(node: Node, name: string, props: Props): Prop | undefined {
  const value = props[name] ?? undefined;
  try {
    const prop = node.kind!.prop(name);
    const problem = node.object && prop.property?.isConstructOnly
      ? CONSTRUCT_ONLY
      : value === undefined
      ? undefined
      : prop.check(value, props) ??
        (node.object && prop.property &&
          checkAssignment(node.kind!.type, name, node.object, value));
    if (problem !== undefined) throw propError(node, name, problem);
    const refusal = prop.takesLoans && value && borrow(node, prop.property!, value);
    if (refusal) throw propError(node, name, refusal as string);
    return prop;
  } catch (error) {
    fault(node, error);
  }
}

/** Returns false if the prop has not taken effect. */
function write(node: Node, prop: Prop, previous: Props | undefined): boolean {
  const { name } = prop;
  try {
    return prop.write(node, node.applied[name] ?? undefined, previous?.[name] ?? undefined) !==
      false;
  } catch (error) {
    fault(node, error);
    return false;
  }
}

/** Writes a joint, of which these props have changed. A contradiction leaves them as they were. */
function writeJoint(node: Node, joint: Joint, changed: Prop[], previous: Props): void {
  if (!joint.write) {
    return writeInTurn(node, joint, changed, (prop) => write(node, prop, previous));
  }
  try {
    const { applied } = node;
    const problem = joint.write(node.object as never, applied, previous, node);
    if (!problem) return;
    const given = joint.names.filter((name) => applied[name] != null).map((name) => `"${name}"`);
    throw new RangeError(`<${node.type}> props ${given.join(", ")} ${problem}.`);
  } catch (error) {
    const kept = Object.fromEntries(changed.map(({ name }) => [name, previous[name]]));
    node.applied = { ...node.applied, ...kept };
    fault(node, error);
  }
}

const orderIn = (node: Node, prop: Prop) => prop.orderOf(node.applied[prop.name] ?? undefined);

function sortByOrder(node: Node, props: Prop[]): void {
  props.sort((one, other) => orderIn(node, one) - orderIn(node, other));
}

/** Writes those of `props` that need not wait for the children. */
function writeInOrder(node: Node, props: Prop[], previous?: Props): void {
  if (props.length > 1) sortByOrder(node, props);
  for (let at = 0; at < props.length; at++) {
    const prop = props[at];
    const { joint } = prop;
    if (joint && isEngaged(joint, node.applied, previous ?? NO_PROPS)) {
      const changed = props.filter((other) => other.joint === joint);
      if (prop === changed.at(-1)) writeJoint(node, joint, changed, previous ?? NO_PROPS);
    } else if (orderIn(node, prop) < Order.AFTER_CHILDREN) {
      write(node, prop, previous);
    }
  }
}

function checkRequired(node: Node, names: readonly string[]): void {
  const missing = names.find((name) => node.applied[name] == null);
  if (missing) throw propError(node, missing, "is required");
}

/** The constructor would write a joint's props in the order of the JSX. */
function waitsForJoint({ joint, rule }: Prop, props: Props): boolean {
  return joint !== undefined && !rule.isPlainAtFirst && isEngaged(joint, props, NO_PROPS);
}

/** Makes the object of a node whose kind is known. */
export function createObject(node: Node): void {
  const props = resolvedProps(node), kind = node.kind!;
  const properties: Property[] = [], values: unknown[] = [];
  let applied = props, later: Prop[] | undefined;
  for (let at = 0; at < kind.fallbacks.length; at++) {
    const { name, property, rule } = kind.fallbacks[at];
    if (props[name] != null && kind.prop(name).constructs(props[name])) continue;
    properties.push(property!);
    values.push(rule.fallback);
  }
  for (const name in props) {
    const value = props[name];
    if (value == null || isReactProp(name)) continue;
    const prop = accept(node, name, props);
    if (!prop) {
      applied = { ...applied, [name]: undefined };
    } else if (prop.constructs(value) && !waitsForJoint(prop, props)) {
      properties.push(prop.property!);
      values.push(value);
    } else {
      (later ??= []).push(prop);
    }
  }
  node.applied = applied;
  if (kind.required) checkRequired(node, kind.required);
  nodes.set(node.object = createPrivate(kind.type, properties, values), node);
  if (later) quietly(node, writeInOrder, later);
}

/** A handler that takes another's place needs nothing: its signal finds it in `applied`. */
function needsWriting(node: Node, name: string, value: unknown): boolean {
  const before = node.applied[name];
  if (value === before || isReactProp(name)) return false;
  const isNewHandler = typeof value === "function" && before != null &&
    node.connected?.includes(name);
  return !isNewHandler && !isSameValue(value, before);
}

/** Writes the props that have changed. Returns true if one of them has to wait for the children. */
export function updateObject(node: Node): boolean {
  const props = resolvedProps(node);
  const previous = node.applied;
  const names: string[] = [];
  for (const name in props) if (needsWriting(node, name, props[name])) names.push(name);
  for (const name in previous) {
    if (!(name in props) && needsWriting(node, name, undefined)) names.push(name);
  }
  const changed: Prop[] = [];
  let applied = props;
  for (let at = 0; at < names.length; at++) {
    const prop = accept(node, names[at], props);
    if (prop) changed.push(prop);
    else applied = { ...applied, [names[at]]: previous[names[at]] };
  }
  node.applied = applied;
  if (changed.length === 0) return false;
  quietly(node, () => writeInOrder(node, changed, previous));
  if (node.kind!.lateProps.length === 0) return false;
  const waiting = changed.filter(({ rule }) => rule.order === Order.AFTER_CHILDREN);
  if (waiting.length > 0) postpone(node, waiting);
  return waiting.length > 0;
}

const dueLateProps = new WeakMap<Node, Prop[]>();

function postpone(node: Node, props: Prop[]): void {
  dueLateProps.set(node, [...dueLateProps.get(node) ?? [], ...props]);
}

/**
 * Writes the props that name a child, such as a stack's `page`. One that the user may have changed
 * since is written again only if it is controlled.
 */
export function writeLateProps(node: Node, isNew: boolean): void {
  const { applied } = node, due = dueLateProps.get(node);
  dueLateProps.delete(node);
  for (const prop of node.kind!.lateProps) {
    const isKept = applied[prop.name] != null && (isNew || isControlled(node, prop));
    if (!isKept && !due?.includes(prop)) continue;
    quietly(node, () => write(node, prop, undefined) || postpone(node, [prop]));
  }
}

function isControlled({ applied }: Node, { name, controlledBy }: Prop): boolean {
  return applied[name] != null && controlledBy.some((handler) => applied[handler]);
}

/** Its controlled props go back together, as from a render that had what they now show. */
function restoreJoint(node: Node, joint: Joint): void {
  const controlled = node.kind!.controlledProps
    .filter((prop) => prop.joint === joint && isControlled(node, prop));
  const shown = Object.fromEntries(controlled.map((prop) => [prop.name, prop.read(node)]));
  writeJoint(node, joint, [], { ...node.applied, ...shown });
}

/** Undoes each change to a controlled prop that the app has not taken up. */
export function restoreControlled(node: Node): void {
  for (const prop of node.kind!.controlledProps) {
    if (node.isDisposed || !isControlled(node, prop)) continue;
    if (isSameValue(prop.read(node), node.applied[prop.name])) continue;
    if (!prop.joint?.write || prop.rule.write) quietly(node, () => write(node, prop, node.applied));
    else quietly(node, restoreJoint, prop.joint);
  }
}

/** Whether a prop names a child that is not there yet. */
export function isPostponed(node: Node, prop: Prop): boolean {
  return dueLateProps.get(node)?.includes(prop) ?? false;
}
