/** Corrections to tab bars and overviews. */

import type * as Adw from "../../../ffi/generated/adw.js";
import * as Gtk from "../../../ffi/generated/gtk.js";
import { defineTraits } from "../../../reconciler/elements/traits.ts";
import { listen, quietly } from "../../../reconciler/props/handlers.ts";
import { nodes } from "../../../reconciler/tree/node.ts";
import { pagesOf } from "./pages.ts";

/** If the view has a pinned page already, libadwaita 1.7 shows the others in reverse. */
function announceOrder(view: Adw.TabView | null): void {
  if (!view || view.getNPinnedPages() === 0) return;
  const announce = () =>
    pagesOf(view).forEach((page, position) => {
      if (!page.getPinned()) view.emit("page-reordered", page, position);
    });
  const node = nodes.get(view);
  if (node) quietly(node, announce);
  else announce();
}

defineTraits<Adw.TabBar | Adw.TabOverview>(["AdwTabBar", "AdwTabOverview"], {
  props: {
    // Unlike a plain reset, the method ends the animations of the tabs that it frees.
    view: { isPlainAtFirst: true, write: (bar, view?: Adw.TabView) => bar.setView(view ?? null) },
  },
  created(bar, node) {
    announceOrder(bar.getView());
    listen(node, bar, "notify::view", () => announceOrder(bar.getView()));
  },
});

// As a tab leaves its bar, libadwaita lets go of the drag. A window handle around the bar, such as a
// toolbar view has, would take that up, and on X11 move the window in place of the tab.
defineTraits<Adw.TabBar>("AdwTabBar", {
  created(bar, node) {
    const drag = new Gtk.GestureDrag();
    listen(node, drag, "drag-update", () => {
      if (bar.getView()?.getIsTransferringPage()) drag.setState(Gtk.EventSequenceState.CLAIMED);
    });
    bar.addController(drag);
  },
});
