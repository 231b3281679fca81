/**
 * A tab bar or an overview that is given another view frees its tabs, and their animations go on to
 * read them. An animation ends when its widget is unmapped, so that is done first.
 */

import type * as Gtk from "../../generated/gtk.js";
import { addAssignmentGuard, addGuards } from "../../marshal/guards.ts";
import { isA } from "../../object/instance.ts";

function endTabAnimations(widget: Gtk.Widget): undefined {
  if (!widget.getMapped() || isA(widget, "AdwTabView")) return;
  if (isA(widget, "AdwTabBox") || isA(widget, "AdwTabGrid")) {
    widget.setChildVisible(false);
    widget.setChildVisible(true);
    return;
  }
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    endTabAnimations(child);
  }
}

addGuards(/^adw_tab_(bar|overview)_set_view$/, () => endTabAnimations);
addAssignmentGuard("AdwTabBar", /^view$/, endTabAnimations);
addAssignmentGuard("AdwTabOverview", /^view$/, endTabAnimations);
