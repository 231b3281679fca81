/** Writes props that constrain each other, so that neither their order nor their history counts. */

import { findProperty } from "../../ffi/classes/properties.ts";
import type { ObjectKind } from "../elements/catalogue.ts";
import type { Joint } from "../elements/traits.ts";
import type { Node, Props } from "../tree/node.ts";
import type { Prop } from "./definition.ts";

/** What a widget made of a value that the user can change, such as a text that it cut short. */
interface Outcome {
  readonly given: unknown;
  readonly shown: unknown;
}

const outcomes = new WeakMap<Node, Map<Prop, Outcome>>();

/** The joint of props that replace each other. Removing one brings back another that is given. */
export function rivals(...names: string[]): Joint {
  return { names, rivals: names };
}

/** The joint that a prop is in. A flag such as `hexpandSet` is in one with its value. */
export function findJoint(kind: ObjectKind, name: string): Joint | undefined {
  const listed = kind.traits.flatMap(({ joints }) => joints ?? [])
    .find(({ names }) => names.includes(name));
  if (listed) return listed;
  const valueName = name.replace(/Set$/, "");
  const names = [valueName, `${valueName}Set`];
  if (!names.every((each) => findProperty(kind.type, each)?.isWritable)) return undefined;
  return name === valueName ? { names } : kind.prop(valueName).joint;
}

/** Whether a joint has a say. A prop that is alone in its joint, and was, is a plain one. */
export function isEngaged({ names, write }: Joint, props: Props, previous: Props): boolean {
  if (write) return true;
  let count = 0;
  for (const name of names) if (props[name] != null || previous[name] != null) count++;
  return count > 1;
}

/** Whether a prop shows what it was last given, or the user cannot make it show another. */
function isUntouched(node: Node, prop: Prop): boolean {
  if (!prop.rule.controlledBy) return true;
  if (prop.controlledBy.some((handler) => node.applied[handler])) return true;
  const given = node.applied[prop.name];
  const outcome = outcomes.get(node)?.get(prop);
  return prop.read(node) === (outcome && outcome.given === given ? outcome.shown : given);
}

function noteOutcome(node: Node, prop: Prop): void {
  if (!outcomes.has(node)) outcomes.set(node, new Map());
  outcomes.get(node)!.set(prop, { given: node.applied[prop.name], shown: prop.read(node) });
}

/**
 * Resets the props that were removed. Then writes the others in the joint's order, from the first
 * that has changed on, as each may undo those after it. What the user has changed stays.
 */
export function writeInTurn(
  node: Node,
  { names, rivals }: Joint,
  changed: readonly Prop[],
  write: (prop: Prop) => void,
): void {
  const { applied } = node;
  const rank = ({ name }: Prop) => names.indexOf(rivals?.includes(name) ? rivals[0] : name);
  const removed = changed.filter(({ name }) => applied[name] == null);
  const first = removed.length > 0 ? -1 : Math.min(...changed.map(rank));
  const due = Object.keys(applied)
    .filter((name) => applied[name] != null && names.includes(name))
    .map((name) => node.kind!.prop(name))
    .filter((prop) => changed.includes(prop) || (rank(prop) > first && isUntouched(node, prop)));
  for (const props of [removed, due]) {
    for (const prop of props.sort((one, other) => rank(one) - rank(other))) write(prop);
  }
  for (const prop of due) if (prop.rule.controlledBy) noteOutcome(node, prop);
}
