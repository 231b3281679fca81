/** Makes GTK's tree match a plan, with the fewest calls. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { kindNamed } from "../elements/catalogue.ts";
import { quietly } from "../props/handlers.ts";
import { createObject, writeLateProps } from "../props/writing.ts";
import { fault } from "../react/faults.ts";
import { NO_PROPS, type Node } from "../tree/node.ts";
import { markChildren } from "../tree/pending.ts";
import { keepFocus } from "./focus.ts";
import { longestIncreasing } from "./longest-increasing.ts";
import type { Place } from "./place.ts";
import { type Plan, planChildren } from "./planning.ts";

const NOTHING: readonly Node[] = [];

/** The object of a node, made now, with everything inside it, if it has none yet. */
export function objectOf(node: Node): object {
  if (node.object) return node.object;
  const kind = node.kind ??= kindNamed(node.type);
  createObject(node);
  kind.creators?.forEach((traits) => traits.created!(node.object as never, node));
  if (node.first) arrangeChildren(node, planChildren(node));
  if (kind.lateProps.length > 0) writeLateProps(node, true);
  return node.object!;
}

function remove(owner: Node, node: Node): void {
  const place = node.place!;
  node.owner = node.place = undefined;
  try {
    place.remove?.(owner.object as never, node.object as never, node);
  } catch (error) {
    fault(node, error);
  }
}

/** Takes a node out of the place that it is in, if any. */
export function unplace(node: Node): void {
  if (node.owner) quietly(node.owner, remove, node);
}

/** Has a node taken out and put back in this commit, because what decides its place has changed. */
export function replace(node: Node): void {
  markChildren(node.owner);
  unplace(node);
}

const settingsOf = (node: Node) => node.group?.groupSettings ?? NO_PROPS;

/** Takes out what is no longer where the plan wants it. All parents do so before any adds. */
export function releaseChildren(owner: Node, plan: Plan): void {
  owner.placed?.forEach((entries, place) => {
    const key = place.identity, wanted = plan.get(place) ?? NOTHING;
    for (let at = 0; at < entries.length; at++) entries[at].index = -1;
    for (let at = 0; at < wanted.length; at++) {
      const node = wanted[at];
      if (!key || node.settings[key] === settingsOf(node)[key]) node.index = 0;
    }
    for (let at = 0; at < entries.length; at++) {
      const node = entries[at];
      if (node.index === 0 || node.owner !== owner || node.place !== place) continue;
      keepFocus(owner);
      unplace(node);
    }
  });
}

function add(owner: Node, place: Place, node: Node): boolean {
  try {
    const isWidget = node.role === "object" || (node.role === "text" && !place.isTextual);
    const child = isWidget ? objectOf(node) : undefined;
    if (node.owner) unplace(node);
    place.add?.(owner.object as never, child as never, settingsOf(node), node);
  } catch (error) {
    fault(node, error);
    return false;
  }
  node.owner = owner;
  node.place = place;
  node.settings = NO_PROPS;
  return true;
}

function moveFewest(
  owner: Node,
  place: Place,
  kept: readonly Node[],
  wanted: readonly Node[],
): void {
  for (let at = 0; at < kept.length; at++) kept[at].index = at;
  const indexes = new Int32Array(wanted.length);
  let lastKept = 0;
  for (let at = 0; at < wanted.length; at++) {
    const node = wanted[at];
    if (node.owner === owner && node.place === place) indexes[lastKept = at] = node.index;
    else indexes[at] = -1;
  }
  const stays = longestIncreasing(indexes), parent = owner.object as never;
  let previous: object | undefined;
  for (let at = 0; at < wanted.length; at++) {
    const node = wanted[at];
    if (indexes[at] < 0 && !add(owner, place, node)) continue;
    if (!stays[at] && at <= lastKept && (previous || node !== kept[0])) {
      place.move!(parent, node.object as never, previous as never, kept[0].object as never);
    }
    previous = node.object;
  }
}

function addAgain(owner: Node, place: Place, misplaced: Node[], wanted: readonly Node[]): void {
  for (const node of misplaced.reverse()) unplace(node);
  for (const node of wanted) add(owner, place, node);
}

/** Drops from `nodes` those that are not in the place. */
function keepPlaced(nodes: Node[], owner: Node, place: Place): Node[] {
  let count = 0;
  for (let at = 0; at < nodes.length; at++) {
    if (nodes[at].owner === owner && nodes[at].place === place) nodes[count++] = nodes[at];
  }
  if (count < nodes.length) nodes.length = count;
  return nodes;
}

/** Leaves in `wanted` the nodes that are in the place afterwards. */
function arrange(owner: Node, place: Place, before: Node[] | undefined, wanted: Node[]): void {
  const kept = before ? keepPlaced(before, owner, place) : NOTHING;
  let same = 0;
  while (same < kept.length && kept[same] === wanted[same]) same++;
  if (same === kept.length || place.isUnordered || !place.add) {
    for (let at = same; at < wanted.length; at++) {
      if (wanted[at].owner !== owner || wanted[at].place !== place) add(owner, place, wanted[at]);
    }
  } else {
    keepFocus(owner);
    if (place.move) moveFewest(owner, place, kept, wanted);
    else addAgain(owner, place, kept.slice(same), wanted.slice(same));
  }
  keepPlaced(wanted, owner, place);
  for (let at = 0; at < wanted.length; at++) {
    if (wanted[at].group || wanted[at].role === "text") refresh(owner, place, wanted[at]);
  }
}

function refresh(owner: Node, place: Place, node: Node): void {
  if (node.role === "text" && node.object && node.applied.label !== node.run) {
    node.applied = { label: node.run };
    // It names a widget because text is shown through a label.
    (node.object as Gtk.Label).setText(node.run);
  }
  if (node.settings === settingsOf(node)) return;
  node.settings = settingsOf(node);
  try {
    place.configure?.(owner.object as never, node.object as never, node.settings);
  } catch (error) {
    fault(node.group!, error);
  }
}

function settle(owner: Node, place: Place, entries: readonly Node[]): void {
  try {
    place.settle?.(owner.object as never, entries, owner);
  } catch (error) {
    fault(owner, error);
  }
}

function arrangeAll(owner: Node, plan: Plan): void {
  const before = owner.placed;
  plan.forEach((wanted, place) => arrange(owner, place, before?.get(place), wanted));
  owner.placed = plan;
  before?.forEach((_entries, place) => plan.has(place) || settle(owner, place, NOTHING));
  plan.forEach((entries, place) => settle(owner, place, entries));
}

/** Adds and moves children to match the plan. */
export function arrangeChildren(owner: Node, plan: Plan): void {
  quietly(owner, arrangeAll, plan);
}
