/** Containers with a part that the user shows and hides. */

import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { watch } from "../../reconciler/props/watching.ts";
import type { Changed } from "../elements/types.ts";
import { positional } from "./ways.ts";

watch(["GtkExpander", "AdwExpanderRow"], "expanded");
watch(["GtkSearchBar"], "searchModeEnabled");
watch(["AdwNavigationSplitView"], "showContent");
watch(["AdwOverlaySplitView"], "showSidebar", [], Order.AFTER_PROPS);
watch(["AdwBottomSheet"], "open");

// Its `content` is one of two equals.
defineTraits("AdwNavigationSplitView", { places: { children: positional("sidebar", "content") } });

/** The props that these rows add, by GType name. */
export interface RevealingExtras<Self> {
  GtkExpander: { onExpandedChanged: Changed<boolean, Self> };
  GtkSearchBar: { onSearchModeEnabledChanged: Changed<boolean, Self> };
  AdwBottomSheet: { onOpenChanged: Changed<boolean, Self> };
  AdwExpanderRow: { onExpandedChanged: Changed<boolean, Self> };
  AdwNavigationSplitView: { onShowContentChanged: Changed<boolean, Self> };
  AdwOverlaySplitView: { onShowSidebarChanged: Changed<boolean, Self> };
}
