/** The common ways in which containers hold children, for the rows of `rows.ts`. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { moveSibling } from "../../ffi/gtk/siblings.ts";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import type { Traits } from "../../reconciler/elements/traits.ts";

type WidgetPlace<Parent = Gtk.Widget> = Place<Parent, Gtk.Widget>;

export type Places = NonNullable<Traits["places"]>;

/** One place under several keys, so that its children keep one order however they are written. */
export function under<Parent, Child>(keys: string[], place: Place<Parent, Child>): Places {
  return Object.fromEntries(keys.map((key) => [key, place as Place]));
}

function call(object: object, method: string, ...args: unknown[]): void {
  Reflect.get(object, method).apply(object, args);
}

/** A container that can only add at the end, and remove. */
export function appended(add: string, remove = "remove", accepts?: string): WidgetPlace {
  return {
    accepts,
    add: (parent, child) => call(parent, add, child),
    remove: (parent, child) => call(parent, remove, child),
  };
}

/** As `appended`, where the children end up in one inner box, in which they can be moved. */
export function boxed(add: string, remove = "remove", accepts?: string): WidgetPlace {
  return {
    ...appended(add, remove, accepts),
    move: (_parent, child, previous, first) =>
      moveSibling(child.getParent()!, child, previous, first),
  };
}

/** As `boxed`, where GTK adds at the start of the box and the JSX is to read left to right. */
export function boxedAgainstGtk(add: string): WidgetPlace {
  return {
    ...boxed(add),
    add(parent, child) {
      call(parent, add, child);
      child.insertBefore(child.getParent()!, null);
    },
  };
}

/** The end of a bar, which fills from the edge inward. */
export const packedAtEnd: WidgetPlace = {
  ...appended("packEnd"),
  move(_bar, child, previous, first) {
    if (previous) child.insertBefore(child.getParent()!, previous);
    else child.insertAfter(child.getParent()!, first);
  },
};

/** What a list box and a flow box have in common. */
interface Selecting<Box, Item> {
  readonly itemType: string;
  select(box: Box, item: Item, isSelected: boolean): void;
}

/** A box that puts each child in a selectable item, unless the child is one. */
export function itemized<
  Box extends Gtk.ListBox | Gtk.FlowBox,
  Item extends Gtk.ListBoxRow | Gtk.FlowBoxChild,
>({ itemType, select }: Selecting<Box, Item>): WidgetPlace<Box> {
  const itemOf = (child: Gtk.Widget) => (isA(child, itemType) ? child : child.getParent()) as Item;
  const takeOut = (box: Box, item: Item) => {
    const wasSelected = item.isSelected();
    // GTK leaves an item that it removes marked as selected.
    if (wasSelected) select(box, item, false);
    box.remove(item);
    return wasSelected;
  };
  return {
    add: (box, child) => box.insert(child, -1),
    remove(box, child) {
      takeOut(box, itemOf(child));
      freeFromWrapper(child);
    },
    move(box, child, previous, first) {
      const item = itemOf(child), wasSelected = takeOut(box, item);
      box.insert(item, previous ? itemOf(previous).getIndex() + 1 : itemOf(first).getIndex());
      if (wasSelected) select(box, item, true);
    },
  };
}

/** Children fill these properties in turn. */
export function positional(...properties: string[]): WidgetPlace {
  const holding = (parent: Gtk.Widget, child: Gtk.Widget | null) =>
    properties.find((name) => parent.getProperty(name) === child);
  return {
    capacity: properties.length,
    add(parent, child) {
      const free = holding(parent, null);
      if (!free) throw new TypeError("Give a pane's children all in slots, or none of them.");
      parent.setProperty(free, child);
    },
    remove(parent, child) {
      const rest = properties.map((name) => parent.getProperty(name)).filter((c) => c !== child);
      for (const name of properties.slice(properties.indexOf(holding(parent, child)!))) {
        parent.setProperty(name, null);
      }
      rest.forEach((other, index) => other && parent.setProperty(properties[index], other));
    },
  };
}

/** A container with a method of its own for moving a child. */
export const reorderable: Place<Adw.Leaflet | Adw.WrapBox, Gtk.Widget> = {
  ...appended("append"),
  move: (parent, child, previous) => parent.reorderChildAfter(child, previous ?? null),
};
