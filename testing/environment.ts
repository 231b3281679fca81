/** Keeps the author's desktop out of the results: its language, its style and its services. */

import { reloadTranslations } from "../components/i18n/direction.ts";
import { LANGUAGE_NAME } from "../components/i18n/language-names.ts";
import { mismatch, valueError } from "../ffi/base/errors.ts";
import * as Adw from "../ffi/generated/adw.js";
import * as GLib from "../ffi/generated/glib.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { hasAdwaita, whenToolkitStarts } from "../ffi/gtk/toolkit.ts";
import { applyLocale } from "../ffi/native/libraries.ts";

/** Null stands for a variable that is not set. */
const VARIABLES: Record<string, string | null> = {
  // Queries read what widgets report, and there may be no accessibility bus.
  GTK_A11Y: "test",
  // A desktop's input method would answer keys later, from another process.
  GTK_IM_MODULE: "gtk-im-context-simple",
  // A test must not change the user's own settings.
  GSETTINGS_BACKEND: "memory",
  // GTK's own words are English, numbers have a point, and text runs from left to right.
  LC_ALL: "C.UTF-8",
  LANGUAGE: null,
  PANGO_LANGUAGE: null,
  // For libadwaita these come before the portal, GSettings and settings.ini.
  ADW_DEBUG_COLOR_SCHEME: "default",
  ADW_DEBUG_HIGH_CONTRAST: "0",
  ADW_DEBUG_ACCENT_COLOR: "blue",
  GTK_THEME: null,
};

let hasStarted = false;

/** Sets the variables that GTK reads as it starts. It opens no display. */
export function setEnvironment(): void {
  const changes = Object.entries(VARIABLES).filter(([name, value]) => GLib.getenv(name) !== value);
  for (const [name, value] of changes) {
    if (value === null) GLib.unsetenv(name);
    else GLib.setenv(name, value, true);
  }
  if (changes.length > 0) applyLocale();
}

/** Chooses the app's translation as a user does, so that its workers follow. "C" is none. */
export function setLanguage(language: string): void {
  if (language !== "C" && !LANGUAGE_NAME.test(language)) {
    const problem = mismatch('a name such as "de" or "pt_BR", or "C" for the source\'s', language);
    throw valueError('configure(): "language"', problem);
  }
  const value = language === "C" ? null : language;
  if (value === VARIABLES.LANGUAGE) return;
  VARIABLES.LANGUAGE = value;
  setEnvironment();
  reloadTranslations();
}

/** Undoes what variables cannot prevent, or what GTK chose before they were set. */
function correctToolkit(): void {
  hasStarted = true;
  if (Gtk.getLocaleDirection() === Gtk.TextDirection.RTL) {
    Gtk.Widget.setDefaultDirection(Gtk.TextDirection.LTR);
  }
  if (!hasAdwaita()) {
    const settings = Gtk.Settings.getDefault()!;
    settings.gtkThemeName = "Default";
    settings.gtkApplicationPreferDarkTheme = false;
    return;
  }
  const style = Adw.StyleManager.getDefault();
  if (style.dark && style.colorScheme === Adw.ColorScheme.DEFAULT) {
    style.colorScheme = Adw.ColorScheme.FORCE_LIGHT;
  }
}

/** Call as early as can be: a module of the app may start GTK as it loads. */
export function leaveAuthorsDesktop(): void {
  setEnvironment();
  reloadTranslations();
  if (!whenToolkitStarts(correctToolkit)) correctToolkit();
}

/** Whether this is libadwaita's warning about a settings.ini that prefers dark, which it ignores. */
export function isAboutAuthorsSettings(message: string): boolean {
  return !hasStarted && message.includes("gtk-application-prefer-dark-theme");
}
