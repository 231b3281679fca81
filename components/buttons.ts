/** Buttons, which show a label, an icon or a child, and what the user turns on and off. */

import type * as Gtk from "../ffi/generated/gtk.js";
import type { Place } from "../reconciler/children/place.ts";
import { defineTraits, Order, type PropRule } from "../reconciler/elements/traits.ts";
import { watch } from "../reconciler/props/watching.ts";
import type { Node } from "../reconciler/tree/node.ts";
import type { Changed } from "./elements/types.ts";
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

watch(["GtkSwitch"], "active", ["onStateSet"]);
watch(["GtkCheckButton", "GtkToggleButton"], "active", ["onToggled"], Order.AFTER_PROPS);
watch(["AdwSwitchRow"], "active");

defineTraits("GtkSwitch", { echoes: { onStateSet: "own writes" } });
// Turning one radio button on turns another off.
defineTraits(["GtkCheckButton", "GtkToggleButton"], { echoes: { onToggled: "any writes" } });

/** The props that these rows add, by GType name. */
export interface ButtonExtras<Self> {
  GtkCheckButton: { onActiveChanged: Changed<boolean, Self> };
  GtkSwitch: { onActiveChanged: Changed<boolean, Self> };
  GtkToggleButton: { onActiveChanged: Changed<boolean, Self> };
  AdwSwitchRow: { onActiveChanged: Changed<boolean, Self> };
}
