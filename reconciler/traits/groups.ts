/** The elements that say where in its parent a child goes. */

import { mismatch, outOfRange, suggestion } from "../../ffi/base/errors.ts";
import type { ObjectKind } from "../catalogue.ts";
import { type Check, checkAs, checkFinite } from "../checks.ts";
import type { Props } from "../node.ts";
import type { Place } from "../place.ts";
import { describeSlots } from "../plan.ts";
import { defineVirtualElement } from "../virtual.ts";

/** The element that a component, in either spelling, stands for. */
export function elementName(component: unknown): string | undefined {
  if (typeof component === "string") return component;
  const { Root, displayName } = Object(component);
  return Root && Root !== component ? elementName(Root) : displayName;
}

const checkComponent: Check = (value) =>
  elementName(value) ? undefined : mismatch("a widget component, such as GtkHeaderBar", value);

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
    throw new TypeError(
      `${tag}: <${parent.name}> has no such slot.${suggestion(id, idsOf(parent))} ` +
        describeSlots(parent),
    );
  };
  const props = { for: checkComponent, id: checkAs("utf8") };
  defineVirtualElement(name, { role: "group", props, required: ["id"], placeIn });
}

defineSlot("x.Slot", (parent) => parent.slotIds(), (parent, id) => parent.slot(id));
defineSlot(
  "x.ContainerSlot",
  (parent) => parent.containerSlotIds(),
  (parent, id) => parent.containerSlotIds().includes(id) ? parent.place(id) : undefined,
);

defineVirtualElement("x.OverlayChild", {
  role: "group",
  parents: "a <GtkOverlay>",
  props: { measure: checkAs("boolean"), clipOverlay: checkAs("boolean") },
});

const checkSpan: Check = (value) =>
  checkAs("i16")(value) ?? (value as number < 1 ? outOfRange("at least 1", value) : undefined);

defineVirtualElement("x.GridChild", {
  role: "group",
  parents: "a <GtkGrid>",
  isSingle: true,
  props: { column: checkAs("i16"), row: checkAs("i16"), columnSpan: checkSpan, rowSpan: checkSpan },
});

defineVirtualElement("x.FixedChild", {
  role: "group",
  parents: "a <GtkFixed>",
  isSingle: true,
  props: { x: checkFinite, y: checkFinite, transform: checkAs("Gsk.Transform") },
});
