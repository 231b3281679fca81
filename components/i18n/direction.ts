/** GTK takes its direction from the C library's locale, which need not be the app's language. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { whenToolkitStarts } from "../../ffi/gtk/toolkit.ts";
import { catalogues, forgetCatalogues } from "./catalogues.ts";
import { isRightToLeft } from "./language-names.ts";

/** What GTK had before a translation changed it. */
let untranslated: Gtk.TextDirection | undefined;

function applyDirection(): void {
  const [best] = catalogues();
  if (!best) {
    if (untranslated) Gtk.Widget.setDefaultDirection(untranslated);
    untranslated = undefined;
    return;
  }
  untranslated ??= Gtk.Widget.getDefaultDirection();
  const isInverted = (Gtk.getDebugFlags() & Gtk.DebugFlags.INVERT_TEXT_DIR) !== 0;
  const { LTR, RTL } = Gtk.TextDirection;
  Gtk.Widget.setDefaultDirection(isRightToLeft(best.language) === isInverted ? LTR : RTL);
}

/** Lays the app out in the direction of its translation, if it has one. It opens no display. */
export function followLanguage(): void {
  if (!whenToolkitStarts(applyDirection)) applyDirection();
}

/** Call when the language or a catalogue has changed. */
export function reloadTranslations(): void {
  forgetCatalogues();
  followLanguage();
}
