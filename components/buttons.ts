/** Buttons, which show a label, an icon or a child, and what the user turns on and off. */

import type * as Gtk from "../ffi/generated/gtk.js";
import { hasVersion } from "../ffi/native/versions.ts";
import type { Place } from "../reconciler/children/place.ts";
import { defineTraits, Order, type PropRule } from "../reconciler/elements/traits.ts";
import { rivals } from "../reconciler/props/joints.ts";
import type { Node } from "../reconciler/tree/node.ts";
import { joinedText } from "./text/labels.ts";

// GTK has no way to unset a button's label or icon, but each replaces what was there.
function showContent(button: Gtk.Button, { applied, placed, kind }: Node): void {
  const inPlace = (place?: Place) => placed?.get(place!)?.filter(({ owner }) => owner) ?? [];
  const text = inPlace(buttonText);
  if (inPlace(kind!.slot("child")).length > 0) return;
  if (text.length > 0) button.setLabel(joinedText(text));
  else if (applied.iconName != null) button.setIconName(applied.iconName as string);
  else if (applied.label != null) button.setLabel(applied.label as string);
  else button.setChild(null);
}

const buttonText: Place<Gtk.Button> = {
  isTextual: true,
  settle: (button, _entries, node) => showContent(button, node),
};

const content: PropRule<Gtk.Button> = {
  write: (button, _value, node) => showContent(button, node),
  isPlainAtFirst: true,
};

defineTraits<Gtk.Button>(["GtkButton", "AdwSplitButton"], {
  props: { label: content, iconName: content },
  places: { "#text": buttonText },
});

defineTraits("GtkMenuButton", { joints: [rivals("label", "iconName")] });
defineTraits("GtkLinkButton", { joints: [{ names: ["uri", "visited"] }] });

const SWITCH_JOINTS = [{ names: ["active", "state"] }];

defineTraits("GtkSwitch", {
  // In older GTK, writing the state moves the switch back.
  get joints() {
    return hasVersion("gtk", "4.10") ? SWITCH_JOINTS : [];
  },
});

defineTraits("GtkSwitch", {
  props: { active: { controlledBy: ["onStateSet"] } },
  echoes: { onStateSet: "own writes" },
});

defineTraits(["GtkCheckButton", "GtkToggleButton"], {
  props: { active: { controlledBy: ["onToggled"], order: Order.AFTER_PROPS } },
  // Turning one radio button on turns another off.
  echoes: { onToggled: "any writes" },
});
