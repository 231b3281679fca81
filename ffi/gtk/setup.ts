/** Teaches the core, which serves any GObject library, what is special about GTK. */

import { roundFieldsOf } from "../classes/structs.ts";
import { wordFunction } from "../native/c-call.ts";
import { defineSize } from "../object/ballast.ts";
import { beforeUsing } from "../object/registry.ts";
import "./accessible-resets.ts";
import "./application/command-lines.ts";
import "./application/usage.ts";
import "./builder-files.ts";
import "./destroy.ts";
import "./guards/aborts.ts";
import "./guards/models.ts";
import "./guards/reserved.ts";
import "./guards/snapshots.ts";
import "./guards/tab-bars.ts";
import "./guards/text-iters.ts";
import "./guards/textures.ts";
import "./guards/tree-iters.ts";
import "./guards/widgets.ts";
import "./printing/promises.ts";
import "./rival-popovers.ts";
import "./subclasses.ts";
import { startToolkit } from "./toolkit.ts";
import "./widget-trees.ts";

/** The functions and properties of GTK and libadwaita that are of use, and safe, without a display. */
const NEEDS_NO_DISPLAY = [
  /_version$|_is_initialized$|^gdk_(keyval|unicode)_|_quark$/,
  // An application comes first, as GTK must know its id when it starts.
  /^(gtk|adw)_application_(get_type|new)$|^gtk_application_[gs]et_accels_for_action$/,
  /^(register-session|menubar)$/,
];

function prepare(name: string): void {
  if (!NEEDS_NO_DISPLAY.some((pattern) => pattern.test(name))) startToolkit();
}

beforeUsing("gtk", prepare);
beforeUsing("adw", prepare);

// A pointer's coordinates are fractions, and a popover points at a rectangle made of them.
roundFieldsOf("Gdk.Rectangle");

const textureWidth = wordFunction("gtk", "gdk_texture_get_width", 1, "int");
const textureHeight = wordFunction("gtk", "gdk_texture_get_height", 1, "int");

defineSize("GdkTexture", (texture) => 4 * textureWidth(texture) * textureHeight(texture));
defineSize("GdkPixbuf", wordFunction("gdkpixbuf", "gdk_pixbuf_get_byte_length", 1, "word"));
