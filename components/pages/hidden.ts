/** Tells whether a widget lies in a page other than the one that the user is on. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { nodes } from "../../reconciler/tree/node.ts";
import { currentPage } from "./carousels.ts";

function isHiddenPage(page: Gtk.Widget, parent: Gtk.Widget): boolean {
  // A notebook, an assistant and a preferences dialog have a stack inside.
  if (isA(parent, "GtkStack") || isA(parent, "AdwViewStack")) {
    return (parent as Gtk.Stack).getVisibleChild() !== page;
  }
  if (isA(parent, "AdwNavigationView")) {
    // The sides of a collapsed split view are one screen that happens to be narrow.
    const isSplit = !nodes.has(parent) && isA(parent.getParent(), "AdwNavigationSplitView");
    return !isSplit && (parent as Adw.NavigationView).getVisiblePage() !== page;
  }
  if (isA(parent, "AdwCarousel")) return currentPage(parent as Adw.Carousel) !== page;
  return isA(parent, "AdwTabView") && !page.getChildVisible();
}

export function isInHiddenPage(widget: Gtk.Widget): boolean {
  const parent = widget.getParent();
  return parent !== null && (isHiddenPage(widget, parent) || isInHiddenPage(parent));
}
