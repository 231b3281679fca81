/** The elements that a menu is made of, and what each of them may hold. */

import { mismatch } from "../../ffi/base/errors.ts";
import { kindNamed } from "../../reconciler/elements/catalogue.ts";
import { dataChildren, defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs, checkFunction } from "../../reconciler/props/checks.ts";
import { propError } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { checkTriggers } from "./shortcuts.ts";
import { checkActionName, checkActionValue } from "./targets.ts";

export const ITEM = "x.MenuItem";
export const SECTION = "x.MenuSection";
export const SUBMENU = "x.MenuSubmenu";
export const PARTS = [ITEM, SECTION, SUBMENU];

const DISPLAY_HINTS = ["horizontal-buttons", "inline-buttons", "circular-buttons"] as const;
export type DisplayHint = typeof DISPLAY_HINTS[number];

/** What an item that names an action leaves to that. */
const OF_OWN_ACTION = ["onActivate", "enabled", "active", "radio"];

const text = checkAs("utf8");
const flag = checkAs("boolean");
const part = {
  role: "data",
  parents: "a widget with a menu, such as <GtkMenuButton>, or an <x.ContextMenu>",
} as const;

defineVirtualElement(ITEM, {
  ...part,
  props: {
    id: text,
    label: text,
    onActivate: checkFunction,
    action: checkActionName,
    target: checkActionValue,
    accels: checkTriggers,
    enabled: flag,
    active: flag,
    radio: flag,
    iconName: text,
  },
});
defineVirtualElement(SECTION, {
  ...part,
  props: {
    label: text,
    displayHint: (hint) =>
      DISPLAY_HINTS.includes(hint as DisplayHint)
        ? undefined
        : mismatch(`one of "${DISPLAY_HINTS.join('", "')}"`, hint),
  },
});
defineVirtualElement(SUBMENU, { ...part, required: ["label"], props: { label: text } });

const nameOf = (node: Node) => node.role === "text" ? "text" : `<${node.type}>`;

/** The menu elements in one of them, or in an `x.ContextMenu`. */
export function partsIn(parent: Node): Node[] {
  return dataChildren(parent).filter((child) => {
    if (PARTS.includes(child.type)) return true;
    fault(child, new TypeError(`<${parent.type}> cannot take ${nameOf(child)}. Use ${ITEM}.`));
  });
}

/** The node of an item's own widget, if it has one. It throws for any other child. */
export function widgetIn(item: Node): Node | undefined {
  const [child, extra] = item.shownChildren();
  if (!child) return undefined;
  const type = child.role === "object" ? kindNamed(child.type).type : undefined;
  if (!type?.isA("GtkWidget") || type.isA("GtkNative")) {
    const cure = `It takes a "label", or one widget. For items inside it, use ${SUBMENU}`;
    throw new TypeError(`<${ITEM}> cannot take ${nameOf(child)}. ${cure}.`);
  }
  if (!extra) return child;
  throw new TypeError(
    `<${ITEM}> takes one child, and ${nameOf(extra)} is one too many. Wrap them in a GtkBox.`,
  );
}

/** Throws if the props of an item that has no widget contradict each other. */
export function checkItem(item: Node): void {
  const { label, action, target } = item.applied;
  if (label == null) throw propError(item, "label", "is required");
  if (action == null && target != null) throw propError(item, "target", 'needs an "action"');
  const rival = action != null && OF_OWN_ACTION.find((name) => item.applied[name] != null);
  if (rival) {
    const cure = 'Give the <x.Action> its "onActivate", "enabled" and "state"';
    throw propError(item, rival, `cannot go with "action". ${cure}`);
  }
}
