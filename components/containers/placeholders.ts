/** What a list box shows while it has no rows. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { SlotContent } from "../elements/types.ts";
import { slotProp } from "./slots.ts";

const placeholder: Place<Gtk.ListBox, Gtk.Widget> = {
  capacity: 1,
  add: (box, child) => box.setPlaceholder(child),
  remove: (box) => box.setPlaceholder(null),
};

defineTraits("GtkListBox", {
  props: { placeholder: slotProp("Put text in a <GtkLabel>") },
  places: { ".placeholder": placeholder },
});

/** The props that these rows add, by GType name. */
export interface PlaceholderExtras {
  GtkListBox: {
    /** Shows while no row does. */
    placeholder: SlotContent;
  };
}
