import { GtkApplicationWindow, GtkBox, GtkButton, GtkLabel, render } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <GtkApplicationWindow title={`Count: ${count}`} defaultWidth={320} defaultHeight={220}>
      <GtkBox
        orientation={Gtk.Orientation.VERTICAL}
        spacing={18}
        halign={Gtk.Align.CENTER}
        valign={Gtk.Align.CENTER}
      >
        <GtkLabel cssClasses={["title-1"]}>{count}</GtkLabel>
        <GtkButton
          label="Add One"
          cssClasses={["pill", "suggested-action"]}
          onClicked={() => setCount(count + 1)}
        />
      </GtkBox>
    </GtkApplicationWindow>
  );
}

render(<Counter />, "org.example.Counter");
