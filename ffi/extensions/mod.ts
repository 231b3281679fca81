/** What is added by hand to the classes of GLib, GIO and Cairo. `../gtk/setup.ts` adds to GTK's. */

import "./addresses.ts";
import "./buffers.ts";
// Before Cairo's general checks, as its errors say more.
import "./documents.ts";
import "./cairo.ts";
import "./channels.ts";
import "./icons.ts";
import "./layouts.ts";
import "./menus.ts";
import "./object.ts";
import "./settings.ts";
import "./types.ts";
import "./value.ts";
import "./variant.ts";
