/** A scrolled window refuses a least size above its greatest, even for a moment. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits, type Joint } from "../../reconciler/elements/traits.ts";

const NO_LIMIT = -1;

function contentLimits(side: "Width" | "Height"): Joint<Gtk.ScrolledWindow> {
  const min = `minContent${side}` as const;
  const max = `maxContent${side}` as const;
  return {
    names: [min, max],
    write(scroller, props, previous) {
      const limit = (name: typeof min | typeof max) =>
        props[name] as number ?? (previous[name] == null ? scroller[name] : NO_LIMIT);
      const least = limit(min);
      const most = limit(max);
      if (most !== NO_LIMIT && least > most) {
        return `contradict each other: ${least} is more than ${most}. Lower "${min}" or raise "${max}"`;
      }
      if (least > scroller[max]) scroller[max] = NO_LIMIT;
      scroller[min] = least;
      scroller[max] = most;
    },
  };
}

defineTraits("GtkScrolledWindow", { joints: [contentLimits("Width"), contentLimits("Height")] });
