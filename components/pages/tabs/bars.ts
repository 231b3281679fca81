/** Corrects the order in which a tab bar or an overview shows the tabs of the view it is given. */

import type * as Adw from "../../../ffi/generated/adw.js";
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
