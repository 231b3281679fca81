/** Containers with a part that the user shows and hides. */

import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { positional } from "./ways.ts";

// Collapsing it hides the sidebar, unless the user has chosen otherwise since.
defineTraits("AdwOverlaySplitView", {
  props: { showSidebar: { controlledBy: [], order: Order.AFTER_PROPS } },
});

// Its `content` is one of two equals.
defineTraits("AdwNavigationSplitView", { places: { children: positional("sidebar", "content") } });
