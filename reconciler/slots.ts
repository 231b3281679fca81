/** The place that a widget-valued property is. The generator reads this file too. */

import type { Property } from "../ffi/object/properties.ts";
import type { Place } from "./place.ts";

/** These pick one of the widgets that are already inside, so that nothing can be put in them. */
const PICKERS = ["visibleChild", "visiblePage", "focusWidget"];

/** Whether a widget-valued property with this name can be filled by `x.Slot`. */
export function isSlotName(name: string): boolean {
  return !PICKERS.includes(name);
}

export function slotPlace(property: Property): Place<object, object> {
  return {
    accepts: property.valueType.name,
    capacity: 1,
    add: (parent, child) => property.set(parent, child),
    remove: (parent) => property.set(parent, null),
  };
}
