/** Widgets that show either a label, an icon or a child, and those whose text children are one. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Node } from "../node.ts";
import type { Place } from "../place.ts";
import { defineTraits, type PropRule } from "../traits.ts";

const textOf = (entries: readonly Node[]) => entries.map(({ run }) => run).join("");

// GTK has no way to unset a button's label or icon, but each replaces what was there.
function showContent(button: Gtk.Button, { applied, placed, kind }: Node): void {
  const inPlace = (place?: Place) => placed?.get(place!)?.filter(({ owner }) => owner) ?? [];
  const text = inPlace(buttonText);
  if (inPlace(kind!.slot("child")).length > 0) return;
  if (text.length > 0) button.setLabel(textOf(text));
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

/** Text children stand in for the property `name`. */
function textAs(name: string): Place<Gtk.Widget> {
  return {
    isTextual: true,
    settle(widget, entries, { applied }) {
      const hasText = entries.length > 0;
      if (applied.useMarkup) widget.setProperty("useMarkup", !hasText);
      widget.setProperty(name, hasText ? textOf(entries) : applied[name] ?? "");
    },
  };
}

defineTraits(["GtkLabel", "GtkCheckButton"], { places: { "#text": textAs("label") } });
defineTraits("GtkInscription", { places: { "#text": textAs("text") } });
