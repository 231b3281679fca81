import { AdwBin, css, GtkBox } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import type { ReactNode } from "react";

const seeThrough = css`
  columnview,
  listview,
  notebook,
  notebook > stack {
    background: none;
  }
`;

/** Sets a sample apart from the page, as a boxed list does its rows. */
export function Card({ children, padding = 12 }: { children: ReactNode; padding?: number }) {
  return (
    <AdwBin cssClasses={["card", seeThrough]} overflow={Gtk.Overflow.HIDDEN}>
      <GtkBox
        orientation={Gtk.Orientation.VERTICAL}
        spacing={padding}
        marginTop={padding}
        marginBottom={padding}
        marginStart={padding}
        marginEnd={padding}
      >
        {children}
      </GtkBox>
    </AdwBin>
  );
}
