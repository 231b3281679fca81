/** Starts GTK and libadwaita, which must happen before almost any of their functions is called. */

import { iconFolder } from "../app/icons.ts";
import { atEnd, Stage } from "../base/ending.ts";
import { OLDEST_VERSIONS } from "../base/format.ts";
import { beforeMainLoopWaits } from "../loop/main-loop.ts";
import { callIfLoaded, wordFunction } from "../native/c-call.ts";
import { LIBRARIES, MissingLibraryError, openLibrary } from "../native/libraries.ts";
import { withScope } from "../native/scope.ts";
import { writeFileName } from "../native/text.ts";
import { hasVersion, tooOldError } from "../native/versions.ts";
import { identifyToPortal } from "./application/portal.ts";

const { gtk: OLDEST_GTK, adw: OLDEST_ADWAITA } = OLDEST_VERSIONS;

const startListeners: (() => void)[] = [];
let isStarted = false;
let startError: Error | undefined;

/** Whether a libadwaita that Mullion can use is installed. Without it, Gtk widgets still work. */
export function hasAdwaita(): boolean {
  try {
    openLibrary("adw");
  } catch (error) {
    if (error instanceof MissingLibraryError) return false;
    throw error;
  }
  return hasVersion("adw", OLDEST_ADWAITA);
}

/**
 * `deno test` runs on a thread that ends as the process does. libglvnd would free that thread's state
 * twice, from both, and abort.
 */
function releaseGl(): void {
  callIfLoaded(LIBRARIES.gtk.file, "gdk_gl_context_clear_current");
  callIfLoaded("libEGL.so.1", "eglReleaseThread");
}

// A renderer that an earlier isolate left behind takes its context on whichever runs the loop.
const stopWaiting = beforeMainLoopWaits(() => {
  stopWaiting();
  atEnd(Stage.LIBRARIES, releaseGl);
});

function addOwnIcons(): void {
  const folder = iconFolder();
  if (!folder) return;
  const display = wordFunction("gtk", "gdk_display_get_default", 0, "word")();
  const theme = wordFunction("gtk", "gtk_icon_theme_get_for_display", 1, "word")(display);
  const addSearchPath = wordFunction("gtk", "gtk_icon_theme_add_search_path", 2);
  withScope((scope) => addSearchPath(theme, writeFileName(folder, scope)));
}

/** Opens the display, once. */
export function startToolkit(): void {
  if (isStarted) return;
  // GTK counts itself initialised after a failed attempt, so a second one proves nothing.
  if (startError) throw startError;
  if (!hasVersion("gtk", OLDEST_GTK)) throw tooOldError("Mullion", "gtk", OLDEST_GTK);
  identifyToPortal();
  wordFunction("gtk", "gtk_init_check", 0)();
  if (!wordFunction("gtk", "gdk_display_get_default", 0, "word")()) {
    throw startError = new Error(
      "GTK could not open a display. Run the program in a Wayland or X11 session (check " +
        "WAYLAND_DISPLAY and DISPLAY), or without a screen under xvfb-run.",
    );
  }
  // Always, because starting libadwaita at its first use would restyle an app that is running.
  if (hasAdwaita()) wordFunction("adw", "adw_init", 0)();
  addOwnIcons();
  isStarted = true;
  atEnd(Stage.LIBRARIES, releaseGl);
  for (const listener of startListeners.splice(0)) listener();
}

/** Has `listener` called as soon as the display is open. Returns false if it is open already. */
export function whenToolkitStarts(listener: () => void): boolean {
  if (!isStarted) startListeners.push(listener);
  return !isStarted;
}
