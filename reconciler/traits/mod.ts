/** Every table of what is special about a class. */

import "./buttons.ts";
import "./containers.ts";
import "./dialogs.ts";
import "./editables.ts";
import "./groups.ts";
import "./markup.ts";
import "./popovers.ts";
import "./ranges.ts";
import "./watched.ts";
import "./widget.ts";
import "./windows.ts";
