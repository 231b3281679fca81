/** `actionName` and `actionTarget`, of buttons and rows. The target can be a plain value. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { type Party, refer, schedule } from "./registry.ts";
import { type ActionValue, checkActionValue, fitted, targetFor } from "./targets.ts";

const parties = new WeakMap<Node, Party>();

function link(node: Node): void {
  const widget = node.object as Gtk.Actionable;
  const name = node.applied.actionName as string | undefined ?? null;
  const value = node.applied.actionTarget;
  try {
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
