import type * as Gtk from "../ffi/generated/gtk.js";
import { isA } from "../ffi/object/instance.ts";

/** Puts back a selection that GTK has just dropped. */
export function reselect(editable: Gtk.Editable, anchor: number, caret: number): void {
  const display = editable.getDisplay();
  if (anchor !== caret && isA(display, "GdkX11Display")) {
    // If X11 sees the primary selection dropped and claimed in one millisecond, GTK takes the news
    // of the first for another program's claim, and deselects.
    display.sync();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }
  editable.selectRegion(anchor, caret);
}
