/** Every table of what is special about a class. */

import "./accessibility.ts";
import "./breakpoints.ts";
import "./buttons.ts";
import "./containers.ts";
import "./controllers.ts";
import "./dialogs.ts";
import "./drawing.ts";
import "./editables.ts";
import "./groups.ts";
import "./markup.ts";
import "./menus.ts";
import "./navigation.ts";
import "./pages.ts";
import "./popovers.ts";
import "./ranges.ts";
import "./rich-text.ts";
import "./shortcuts.ts";
import "./text-views.ts";
import "./watched.ts";
import "./widget.ts";
import "./windows.ts";
