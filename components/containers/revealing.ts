/** Containers with a part that the user shows and hides. */

import type * as Adw from "../../ffi/generated/adw.js";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { positional } from "./ways.ts";

/**
 * libadwaita divides its animation's speed by the sidebar's width, which is 0 until the first frame,
 * and then lays out nonsense. A view that is not mapped has no animation.
 */
function writeShowSidebar(view: Adw.OverlaySplitView, isShown = true): void {
  const isTooEarly = view.getMapped() && view.getDistance() === 0;
  if (view.getShowSidebar() === isShown) return;
  if (isTooEarly) view.unmap();
  view.setShowSidebar(isShown);
  if (isTooEarly) view.map();
}

// Collapsing it hides the sidebar, unless the user has chosen otherwise since.
defineTraits<Adw.OverlaySplitView>("AdwOverlaySplitView", {
  props: { showSidebar: { controlledBy: [], order: Order.AFTER_PROPS, write: writeShowSidebar } },
});

// Its `content` is one of two equals.
defineTraits("AdwNavigationSplitView", { places: { children: positional("sidebar", "content") } });
