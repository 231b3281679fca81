/** `x.Slot` and `x.ContainerSlot`, which say where in its parent a child goes. */

import { mismatch, suggestion } from "../../ffi/base/errors.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { describeSlots } from "../../reconciler/children/planning.ts";
import type { ObjectKind } from "../../reconciler/elements/catalogue.ts";
import type { PropRule } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { type Check, checkAs } from "../../reconciler/props/checks.ts";
import type { Props } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import type { AnyWidgetComponent, ContainerSlotId, SlotId } from "../elements/types.ts";

/** The element that a component, in either spelling, stands for. */
export function elementName(component: unknown): string | undefined {
  if (typeof component === "string") return component;
  const { Root, displayName } = Object(component);
  return Root && Root !== component ? elementName(Root) : displayName;
}

const checkComponent: Check = (value) =>
  elementName(value) ? undefined : mismatch("a widget component, such as GtkHeaderBar", value);

const prepends = ({ id }: Props) => (id as string).startsWith("prepend");

function noPlaceForElement(parent: ObjectKind, name: string): Error {
  // This throws a better error for a name that is no prop at all.
  parent.prop(name);
  const slots = parent.slotIds().map((id) => `"${id}"`).join(", ");
  const choices = slots ? `These can: ${slots}.` : "None of its props can.";
  return new TypeError(`<${parent.name}> prop "${name}" cannot take an element. ${choices}`);
}

function defineSlot(
  name: string,
  idsOf: (parent: ObjectKind) => string[],
  find: (parent: ObjectKind, id: string) => Place | undefined,
): void {
  const placeIn = (parent: ObjectKind, props: Props) => {
    const id = props.id as string, meant = elementName(props.for), tag = `<${name} id="${id}">`;
    if (meant && meant !== parent.name && !parent.type.isA(meant)) {
      throw new TypeError(
        `${tag} is for ${meant}, but its parent is <${parent.name}>. ${describeSlots(parent)}`,
      );
    }
    const place = find(parent, id);
    if (place) return place;
    if (props.isProp) throw noPlaceForElement(parent, id);
    throw new TypeError(
      `${tag}: <${parent.name}> has no such slot.${suggestion(id, idsOf(parent))} ` +
        describeSlots(parent),
    );
  };
  const props = { for: checkComponent, id: checkAs("utf8"), isProp: checkAs("boolean") };
  defineVirtualElement(name, { role: "group", props, required: ["id"], placeIn, prepends });
}

defineSlot("x.Slot", (parent) => parent.slotIds(), (parent, id) => parent.slot(id));
defineSlot(
  "x.ContainerSlot",
  (parent) => parent.containerSlotIds(),
  (parent, id) => parent.containerSlotIds().includes(id) ? parent.place(id) : undefined,
);

/** The row of a prop that is only a slot. An element never reaches it, having become that slot. */
export function slotProp(cure: string): PropRule {
  return {
    check: (value) => value === false ? undefined : `${mismatch("an element", value)}. ${cure}`,
    write() {},
  };
}

/** The props of `x.Slot` and `x.ContainerSlot`. */
export interface SlotProps<Component, Id> {
  /** The parent's component, which decides the ids that there are. */
  for: Component;
  id: Id;
  children?: React.ReactNode;
}

/** The slots that are no GObject properties, and so are not among the generated ids. */
type AddedSlotId<Component> = Component extends (props: infer Own) => unknown
  ? keyof Own & ("placeholder" | "tooltip")
  : never;

/** Puts one widget in a property of the parent, such as a header bar's `titleWidget`. */
export const Slot: <Component extends AnyWidgetComponent>(
  props: SlotProps<Component, SlotId<NoInfer<Component>> | AddedSlotId<NoInfer<Component>>>,
) => React.ReactNode = host("x.Slot");

/** Adds widgets with a method of the parent, such as a header bar's `packEnd`. */
export const ContainerSlot: <Component extends AnyWidgetComponent>(
  props: SlotProps<Component, ContainerSlotId<NoInfer<Component>>>,
) => React.ReactNode = host("x.ContainerSlot");
