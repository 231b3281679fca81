/** Works out from the JSX what belongs in each of a parent's places. It calls nothing in GTK. */

import { withArticle } from "../../ffi/base/errors.ts";
import { isShipped } from "../../ffi/native/libraries.ts";
import type { RuntimeType } from "../../ffi/object/gtype.ts";
import { kindNamed, type ObjectKind } from "../elements/catalogue.ts";
import { acceptProps, settleModifier } from "../elements/virtual.ts";
import { fault } from "../react/faults.ts";
import type { Node } from "../tree/node.ts";
import { connectPortal, guestsOf } from "../tree/portals.ts";
import type { Place } from "./place.ts";

/** The nodes that belong in each place, in order. The `group` of each is up to date. */
export type Plan = Map<Place, Node[]>;

// It names a widget because React has text, which GTK shows only through one.
const TEXT_ELEMENT = "GtkLabel";
// It names a widget only as the cure in a message.
const ANY_BOX = "GtkBox";

const quoted = (ids: string[]) => ids.map((id) => `"${id}"`).join(", ");

/** A sentence about the ways, other than ordinary children, in which a parent takes children. */
export function describeSlots(kind: ObjectKind): string {
  const slots = kind.slotIds(), containerSlots = kind.containerSlotIds();
  const ways = [
    ...slots.length > 0 ? [`x.Slot with id ${quoted(slots)}`] : [],
    ...containerSlots.length > 0 ? [`x.ContainerSlot with id ${quoted(containerSlots)}`] : [],
    ...kind.keysOf("places").filter((key) => key.startsWith("x.")),
  ];
  const taken = ways.length > 0 ? `It takes ${ways.join("; ")}.` : "It has no slots.";
  const library = kind.type.definition?.library;
  const isForeign = library !== undefined && !isShipped(library);
  return isForeign ? `${taken} Say how it takes others with defineChildren().` : taken;
}

const label = (node: Node) => node.role === "text" ? `the text "${node.run}"` : `<${node.type}>`;

class Planner {
  readonly plan: Plan = new Map();
  readonly #kind: ObjectKind;
  /** Siblings are often alike. Further plain children of this kind go straight into `#run`. */
  #runKind: ObjectKind | null = null;
  #run: Node[] | undefined;
  hasPrepended = false;

  constructor(readonly owner: Node) {
    this.#kind = owner.kind!;
  }

  /** Adds the children of `parent`, which is the owner, a group under it or a portal to it. */
  visit(parent: Node, group?: Node, groupPlace?: Place): void {
    for (let node = parent.first; node; node = node.next) {
      if (!group && node.kind === this.#runKind && node.role === "object" && !node.isHidden) {
        node.group = undefined;
        this.#run!.push(node);
        continue;
      }
      try {
        if (node.role === "portal") connectPortal(node);
        else if (node.isHidden) continue;
        else if (node.role === "object") this.#addObject(node, group, groupPlace);
        else if (node.role === "text") this.#addText(node, group, groupPlace);
        else if (node.role === "modifier") this.#addModified(node, group, groupPlace);
        else if (acceptProps(node)) this.#addVirtual(node, group);
      } catch (error) {
        fault(node, error);
      }
    }
  }

  #addModified(node: Node, group: Node | undefined, groupPlace: Place | undefined): void {
    settleModifier(node);
    this.visit(node, group, groupPlace);
  }

  #addVirtual(node: Node, group: Node | undefined): void {
    const { placeIn, parents } = node.virtual!, kind = this.#kind;
    const place = placeIn ? placeIn(kind, node.applied) : kind.place(node.type);
    if (!place) {
      throw new TypeError(
        `<${node.type}> must be inside ${parents}, not <${kind.name}>. ${describeSlots(kind)}`,
      );
    }
    this.hasPrepended ||= prepends(node);
    if (node.role !== "group") return this.#push(place, node, place.isAside ? undefined : group);
    this.visit(node, node, place);
    if (node.virtual!.staysEmpty && this.plan.get(place)?.at(-1)?.group !== node) {
      this.#push(place, node, node);
    }
  }

  #addObject(node: Node, group: Node | undefined, groupPlace: Place | undefined): void {
    const { type } = node.kind ??= kindNamed(node.type);
    let place = this.#kind.placeFor(type);
    const isClaimed = groupPlace?.accepts !== undefined && groupPlace.accepts !== "GtkWidget" &&
      type.isA(groupPlace.accepts);
    if (place?.isAside && !isClaimed) group = undefined;
    else place = groupPlace ?? place;
    if (place?.isFloating && node.isConcealed) return;
    this.#push(place = this.#checked(place, node, type, group), node, group);
    if (groupPlace || place.capacity || place.isFloating) return;
    this.#runKind = node.kind;
    this.#run = this.plan.get(place);
  }

  #addText(node: Node, group: Node | undefined, groupPlace: Place | undefined): void {
    node.run = node.text;
    let place = groupPlace ?? this.#kind.place("#text");
    if (!place?.isTextual) {
      const { type } = node.kind ??= kindNamed(TEXT_ELEMENT);
      place = this.#checked(place ?? this.#kind.placeFor(type), node, type, group);
    }
    const last = this.plan.get(place)?.at(-1);
    if (last?.role === "text" && last.parent === node.parent) last.run += node.run;
    else this.#push(place, node, group);
  }

  #checked(place: Place | undefined, node: Node, type: RuntimeType, group?: Node): Place {
    const accepted = place?.accepts ?? "GtkWidget";
    if (place && type.isA(accepted)) return place;
    const reason = place
      ? `Only ${withArticle(accepted)} can go there.`
      : `It has no ordinary children. ${describeSlots(this.#kind)}`;
    throw new TypeError(`${this.#describe(group)} cannot take ${label(node)}. ${reason}`);
  }

  #describe(group: Node | undefined): string {
    const id = group?.applied.id === undefined ? "" : ` id="${group.applied.id}"`;
    return `${group ? `<${group.type}${id}> in ` : ""}<${this.#kind.name}>`;
  }

  #push(place: Place, node: Node, group: Node | undefined): void {
    let entries = this.plan.get(place);
    if (!entries) this.plan.set(place, entries = []);
    const isGroupFull = group?.virtual?.isSingle && entries.at(-1)?.group === group;
    if (isGroupFull || entries.length === place.capacity) {
      const leaving = entries.findLastIndex((entry) =>
        entry.isLeaving && (!isGroupFull || entry.group === group)
      );
      // One that is on its way out makes room.
      if (node.isLeaving) return;
      if (leaving < 0) throw this.#overflow(node, group, isGroupFull ? 1 : entries.length);
      entries.splice(leaving, 1);
    }
    const key = place.identity, id = key && group?.groupSettings[key];
    const twin = id != null && entries.find((entry) => entry.group?.groupSettings[key!] === id);
    if (twin && node.isLeaving) return;
    if (twin && !twin.isLeaving) {
      throw new Error(`${this.#describe(group)} has the ${key} of another. Make each unique.`);
    }
    if (twin) entries.splice(entries.indexOf(twin), 1);
    node.group = group;
    entries.push(node);
  }

  #overflow(node: Node, group: Node | undefined, capacity: number): Error {
    return new TypeError(
      `${this.#describe(group)} takes ${capacity === 1 ? "one child" : `${capacity} children`}, ` +
        `and ${label(node)} is one too many. Wrap them in a ${ANY_BOX}.` +
        (group ? "" : ` ${describeSlots(this.#kind)}`),
    );
  }
}

const prepends = (group: Node | undefined) => group?.virtual?.prepends?.(group.applied) ?? false;

/** The plan for a node that has an object. Its own children come before those of portals. */
export function planChildren(owner: Node): Plan {
  const planner = new Planner(owner);
  planner.visit(owner);
  if (owner.guests) guestsOf(owner).forEach((portal) => planner.visit(portal));
  if (planner.hasPrepended) {
    planner.plan.forEach((entries) =>
      entries.sort((a, b) => +prepends(b.group) - +prepends(a.group))
    );
  }
  return planner.plan;
}
