import * as Adw from "@mullion/ui/adw";
import type * as Gtk from "@mullion/ui/gtk";
import { sheetProvider } from "../../../components/style/sheet.ts";
import { afterTest } from "../../support/test.ts";

/** The text colour that GTK has worked out for a widget, such as "rgb(255,0,0)". */
export const colourOf = (widget: Gtk.Widget) => widget.getStyleContext().getColor().toString();

export const RED = "rgb(255,0,0)", BLUE = "rgb(0,0,255)", LIME = "rgb(0,255,0)";

/** The sheet as GTK has understood it. */
export const sheetText = () => sheetProvider()!.toString();

export function setScheme(scheme: "light" | "dark"): void {
  const manager = Adw.StyleManager.getDefault(), { FORCE_DARK, FORCE_LIGHT } = Adw.ColorScheme;
  manager.setColorScheme(scheme === "dark" ? FORCE_DARK : FORCE_LIGHT);
  afterTest(() => manager.setColorScheme(Adw.ColorScheme.DEFAULT));
}

/** Counts the times that GTK has had to restyle for the sheet. */
export function countLoads(): () => number {
  let count = 0;
  const provider = sheetProvider()!;
  const id = provider.connect("gtk-private-changed", () => void count++);
  afterTest(() => provider.disconnect(id));
  return () => count;
}
