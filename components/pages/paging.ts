/** What the containers that show one child at a time share. */

import { findProperty } from "../../ffi/classes/properties.ts";
import { typeOfObject } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import type { Node, Props } from "../../reconciler/tree/node.ts";

/**
 * Keeps the current page current when it has to be taken out and added again, or when its widget
 * gives way to another with the same id.
 */
export function keepingCurrent<Parent extends object, Child>(
  place: Place<Parent, Child>,
  current: (parent: Parent) => unknown,
  select: (parent: Parent, child: Child) => void,
): Place<Parent, Child> {
  const wasCurrent = new WeakMap<Parent, { node: Node; id: unknown }>();
  return {
    ...place,
    remove(parent, child, node) {
      if (!wasCurrent.has(parent) && current(parent) === child) {
        wasCurrent.set(parent, { node, id: node.settings.id });
      }
      place.remove!(parent, child, node);
    },
    settle(parent, entries, owner) {
      const { node, id } = wasCurrent.get(parent) ?? {};
      wasCurrent.delete(parent);
      const again = entries.find((entry) => entry === node || (id && entry.settings.id === id));
      if (again) select(parent, again.object as Child);
      place.settle?.(parent, entries, owner);
    },
  };
}

/** Sets a page's properties from its group's props, or to these defaults. */
export function assignPage(page: object, defaults: Props, settings: Props): void {
  const type = typeOfObject(page);
  for (const name in defaults) {
    findProperty(type, name)?.set(page, settings[name] ?? defaults[name]);
  }
}
