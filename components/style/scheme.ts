/** Whether the app is light or dark. */

import * as Adw from "../../ffi/generated/adw.js";
import type * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { hasAdwaita } from "../../ffi/gtk/toolkit.ts";
import { React } from "../../reconciler/react/load.ts";

/** What `useColorScheme` gives. */
export type ColorScheme = "light" | "dark";

export function currentScheme(): ColorScheme {
  if (hasAdwaita()) return Adw.StyleManager.getDefault().getDark() ? "dark" : "light";
  const { gtkApplicationPreferDarkTheme, gtkThemeName } = Gtk.Settings.getDefault()!;
  return gtkApplicationPreferDarkTheme || /-dark$/i.test(gtkThemeName ?? "") ? "dark" : "light";
}

/** Calls `listener` when the scheme may have changed, until the result is called. */
export function watchScheme(listener: () => void): () => void {
  const [source, properties]: [GObject.Object, string[]] = hasAdwaita()
    ? [Adw.StyleManager.getDefault(), ["dark"]]
    : [Gtk.Settings.getDefault()!, ["gtk-application-prefer-dark-theme", "gtk-theme-name"]];
  const ids = properties.map((name) => source.connect(`notify::${name}`, () => listener()));
  return () => ids.forEach((id) => source.disconnect(id));
}

/** Whether the app is light or dark now. The component renders again when that changes. */
export function useColorScheme(): ColorScheme {
  return React.useSyncExternalStore(watchScheme, currentScheme);
}
