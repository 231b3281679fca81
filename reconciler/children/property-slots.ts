/** The place that a widget-valued property is. The generator reads this file too. */

import type { Property } from "../../ffi/classes/properties.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "./place.ts";

/** These pick one of the widgets that are already inside, so that nothing can be put in them. */
const PICKERS = ["visibleChild", "visiblePage", "focusWidget"];

/** Whether a widget-valued property with this name can be filled by `x.Slot`. */
export function isSlotName(name: string): boolean {
  return !PICKERS.includes(name);
}

/**
 * Some containers drop the box or row that they put around a child, and count on its being freed.
 * If the app holds that one, the child would stay in it.
 */
export function freeFromWrapper(child: Gtk.Widget): void {
  const wrapper = child.getParent();
  if (!wrapper) return;
  if ("setChild" in wrapper) (wrapper.setChild as (child: null) => void)(null);
  else child.unparent();
}

export function slotPlace(property: Property): Place<object, Gtk.Widget> {
  return {
    accepts: property.valueType.name,
    capacity: 1,
    add: (parent, child) => property.set(parent, child),
    remove(parent, child) {
      property.set(parent, null);
      freeFromWrapper(child);
    },
  };
}
