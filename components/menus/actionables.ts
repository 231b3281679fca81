/** `actionName` and `actionTarget`, of buttons and rows. The target can be a plain value. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { declaredNames, type Party, refer, schedule } from "./registry.ts";
import { type ActionValue, checkActionValue, fitted, targetFor } from "./targets.ts";

const parties = new WeakMap<Node, Party>();

/** The others hand their action on to a button inside them. */
const GREYED_BY_ACTION = ["GtkButton", "GtkCheckButton", "GtkSwitch", "GtkListBoxRow"];

/** The widgets whose action has been removed, which GTK goes on taking for a disabled one. */
const withoutAction = new WeakSet<Gtk.Actionable>();

function setSensitive(widget: Gtk.Widget, isOn: boolean): void {
  widget.setSensitive(isOn);
  // A switch row hands its action on to its switch.
  if (isA(widget, "AdwSwitchRow")) {
    (widget as Adw.SwitchRow).getActivatableWidget()?.setSensitive(isOn);
  }
}

/** Any other name that reaches no action only greys the widget out, as in GTK. */
function requirePrefix(node: Node, name: string): void {
  if (name.includes(".")) return;
  const meant = declaredNames().filter((each) => each.endsWith(`.${name}`));
  if (meant.length === 0) return;
  const choices = meant.map((each) => `"${each}"`).join(" or ");
  throw propError(node, "actionName", `is "${name}", which has no prefix. Use ${choices}`);
}

function link(node: Node): void {
  const widget = node.object as Gtk.Actionable;
  const name = node.applied.actionName as string | undefined ?? null;
  const value = node.applied.actionTarget;
  const hadAction = widget.getActionName() !== null;
  if (name !== null && withoutAction.delete(widget)) setSensitive(widget, false);
  try {
    if (name !== null) requirePrefix(node, name);
    const alone = value == null ? null : fitted(value)!;
    const target = name === null ? alone : targetFor(node, "actionTarget", name, widget);
    const old = widget.getActionTargetValue();
    // GTK warns if the name and the target disagree, even for a moment.
    if (old?.getTypeString() !== target?.getTypeString()) widget.setActionName(null);
    widget.setActionTargetValue(target);
    widget.setActionName(name);
  } catch (error) {
    widget.setActionName(null);
    throw error;
  }
  if (name !== null || !hadAction || !GREYED_BY_ACTION.some((type) => isA(widget, type))) return;
  withoutAction.add(widget);
  setSensitive(widget, true);
  if (node.applied.sensitive === false) widget.setSensitive(false);
}

function write(_widget: Gtk.Actionable, _value: unknown, node: Node): void {
  if (!parties.has(node)) {
    const party: Party = {
      node,
      resolve() {
        const name = node.applied.actionName as string | undefined;
        refer(party, name == null ? [] : [name]);
        quietly(node, link);
      },
    };
    parties.set(node, party);
    node.onDispose(() => refer(party, []));
  }
  schedule(parties.get(node)!);
}

defineTraits<Gtk.Actionable>("GtkActionable", {
  props: {
    actionName: { write },
    actionTarget: { replacesProperty: true, check: checkActionValue, write },
  },
});

/** The props that these rows add, by GType name. */
export interface ActionableExtras {
  GtkActionable: {
    /** The parameter for `actionName`: a plain value, or a `GLib.Variant`. */
    actionTarget: ActionValue;
  };
}
