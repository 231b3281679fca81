/** Adwaita's toggle group, in which one choice is on. */

import type * as Adw from "../../ffi/generated/adw.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { whenChanged } from "../../reconciler/props/watching.ts";
import { propError } from "../../reconciler/props/writing.ts";
import { element } from "../elements/host.ts";
import type { Changed } from "../elements/types.ts";
import type { AdwToggleProps } from "../generated/elements.js";
import { escapeMarkup } from "../text/markup.ts";
import { isAway, keepingCurrent } from "./paging.ts";

const toggles = keepingCurrent<Adw.ToggleGroup, Adw.Toggle>(
  {
    accepts: "AdwToggle",
    add(group, toggle) {
      const name = toggle.getName();
      if (name && group.getToggleByName(name)) {
        throw new Error(`Two toggles have the id "${name}". Make each unique.`);
      }
      group.add(toggle);
    },
    remove: (group, toggle) => group.remove(toggle),
  },
  {
    current: (group) => group.getToggle(group.getActive()),
    select: (group, toggle) => group.setActive(toggle.getIndex()),
  },
);

defineTraits<Adw.ToggleGroup>("AdwToggleGroup", {
  props: {
    activeName: {
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onActiveNameChanged"],
      write(group, name: string | undefined, node) {
        if (name === undefined || group.getToggleByName(name)) return group.setActiveName(name);
        if (group.getNToggles() === 0 || isAway(node, "name", name)) return false;
        throw propError(node, "activeName", `is "${name}", which is the id of no toggle`);
      },
    },
  },
  handlers: { onActiveNameChanged: whenChanged("activeName") },
  places: { children: toggles },
});
defineTraits("AdwToggleGroup", {
  props: { active: { controlledBy: ["onActiveChanged"], order: Order.AFTER_CHILDREN } },
  handlers: { onActiveChanged: whenChanged("active") },
});

/** The props of `x.Toggle`. */
export interface ToggleProps extends Omit<AdwToggleProps, "name"> {
  /** What the group's `activeName` and `onActiveNameChanged` call it. */
  id?: string;
}

/** One choice of an `AdwToggleGroup`. Its `tooltip` is plain text. */
export function Toggle({ id, tooltip, ...props }: ToggleProps): React.ReactNode {
  const markup = typeof tooltip === "string" ? escapeMarkup(tooltip) : tooltip;
  return element("AdwToggle", { ...props, name: id, tooltip: markup }, id);
}

/** The props that these rows add, by GType name. */
export interface ToggleGroupExtras<Self> {
  AdwToggleGroup: {
    onActiveChanged: Changed<number, Self>;
    onActiveNameChanged: Changed<string | null, Self>;
  };
}
