// Its own entry, so that tree shaking leaves only what a minimal app needs.
import * as Gtk from "@gtkx/gi/gtk";
import { GtkBox, GtkButton, GtkLabel } from "@gtkx/jsx/gtk";
import { report, show } from "./common.js";

show(
  <GtkBox orientation={Gtk.Orientation.VERTICAL}>
    <GtkLabel label="Hello" />
    <GtkButton label="Click" onClicked={() => {}} />
  </GtkBox>,
).then(() => report("painted", 0, "-"));
