/** What a list box shows while it has no rows. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { React } from "../../reconciler/react/load.ts";

const placeholder: Place<Gtk.ListBox, Gtk.Widget> = {
  capacity: 1,
  add: (box, child) => box.setPlaceholder(child),
  remove: (box) => box.setPlaceholder(null),
};

defineTraits("GtkListBox", { places: { ".placeholder": placeholder } });

/** The props that these rows add, by GType name. */
export interface PlaceholderExtras {
  GtkListBox: {
    /** Shows while no row does. */
    placeholder: React.ReactElement;
  };
}
