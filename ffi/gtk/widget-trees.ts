/** How GTK holds a widget inside another, and a controller on its widget. */

import { addResultChecks } from "../marshal/guards.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { type RuntimeType, typeOfInstance } from "../object/gtype.ts";
import { handleAt } from "../object/lifetime.ts";
import { defineContainment, setOwner } from "../object/parts.ts";
import { gtk_widget_get_first_child, gtk_widget_get_parent, gtk_widget_get_root } from "./c-api.ts";

const widgetOfController = wordFunction("gtk", "gtk_event_controller_get_widget", 1, "word");
const focusOf = wordFunction("gtk", "gtk_root_get_focus", 1, "word");
const focusChildOf = wordFunction("gtk", "gtk_widget_get_focus_child", 1, "word");
const buildableIdOf = wordFunction("gtk", "gtk_buildable_get_buildable_id", 1, "word");
const templateChild = wordFunction("gtk", "gtk_widget_get_template_child", 3, "word");

/** These hold each child a second time, through its page. */
const STACKS = ["GtkStack", "AdwViewStack"];

function containerOf(address: Address, type: RuntimeType): Address {
  if (type.isA("GtkWidget")) return gtk_widget_get_parent(address);
  return type.isA("GtkEventController") ? widgetOfController(address) : 0;
}

/** Whether the template of a widget above names it, and so holds it. */
function isTemplateChild(widget: Address): boolean {
  const id = buildableIdOf(widget);
  for (
    let above = id && gtk_widget_get_parent(widget);
    above;
    above = gtk_widget_get_parent(above)
  ) {
    const classes = typeOfInstance(above).lineage();
    if (classes.some(({ gtype }) => templateChild(above, gtype, id) === widget)) return true;
  }
  return false;
}

function referencesFrom(parent: Address, child: Address, type: RuntimeType): number {
  if (!type.isA("GtkWidget")) return 1;
  const root = gtk_widget_get_root(child);
  const extras = [
    focusChildOf(parent) === child,
    root !== 0 && focusOf(root) === child,
    STACKS.includes(typeOfInstance(parent).name),
    isTemplateChild(child),
  ];
  return 1 + extras.filter(Boolean).length;
}

/** Nearly every widget is in an open window, and needs no more than this look. */
function isInOpenWindow(address: Address, type: RuntimeType): boolean {
  const root = type.isA("GtkWidget") ? gtk_widget_get_root(address) : 0;
  return root !== 0 && handleAt(root)?.state === "rooted";
}

/** Until it is presented, a dialog holds the bin around its child so. A new bin would be empty. */
function isHeldFloating(address: Address, type: RuntimeType): boolean {
  return type.name === "AdwBreakpointBin" && gtk_widget_get_first_child(address) !== 0;
}

defineContainment({ containerOf, referencesFrom, isHeldFloating, isSurelyInUse: isInOpenWindow });

// What a builder made, it made for the app, and not as a part of the widget around it.
addResultChecks(/^gtk_builder_get_objects?$/, () => (found: object | object[] | null) => {
  for (const object of [found ?? []].flat()) setOwner(object, undefined);
  return undefined;
});
