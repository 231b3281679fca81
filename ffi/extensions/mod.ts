/** What is added by hand to the classes of GLib, GIO and Cairo. `../gtk/setup.ts` adds to GTK's. */

import "./addresses.ts";
import "./cairo.ts";
import "./channels.ts";
import "./layouts.ts";
import "./menus.ts";
import "./object.ts";
import "./settings.ts";
import "./value.ts";
import "./variant.ts";
