import { GtkBox, GtkButton, GtkLabel } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { report, show } from "./measure.tsx";

await show(
  <GtkBox orientation={Gtk.Orientation.VERTICAL}>
    <GtkLabel label="Hello" />
    <GtkButton label="Click" onClicked={() => {}} />
  </GtkBox>,
);
report("painted", 0, "-");
