/** Widgets whose text children are their text. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { Node } from "../../reconciler/tree/node.ts";

export const joinedText = (entries: readonly Node[]): string =>
  entries.map(({ run }) => run).join("");

/** Text children stand in for the property `name`. */
function textAs(name: string): Place<Gtk.Widget> {
  return {
    isTextual: true,
    settle(widget, entries, { applied }) {
      const hasText = entries.length > 0;
      if (applied.useMarkup) widget.setProperty("useMarkup", !hasText);
      widget.setProperty(name, hasText ? joinedText(entries) : applied[name] ?? "");
    },
  };
}

defineTraits(["GtkLabel", "GtkCheckButton"], { places: { "#text": textAs("label") } });
defineTraits("GtkInscription", { places: { "#text": textAs("text") } });
defineTraits("GtkLabel", { joints: [{ names: ["selectable", "focusable"] }] });
