/** Drawing with Cairo. */

import type * as cairo from "../ffi/generated/cairo.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits, type Fire } from "../reconciler/elements/traits.ts";
import { checkFunction } from "../reconciler/props/checks.ts";

defineTraits<Gtk.DrawingArea>("GtkDrawingArea", {
  props: {
    // A prop and not a handler, because a new function has a new picture to draw.
    onDraw: {
      check: checkFunction,
      write(area, onDraw: Fire | undefined, node, previous: Fire | undefined) {
        if (!onDraw) return area.setDrawFunc(null);
        if (previous) return area.queueDraw();
        area.setDrawFunc((self, cr, width, height) =>
          (node.applied.onDraw as Fire | undefined)?.(cr, width, height, self)
        );
      },
    },
  },
});

/** The props that these rows add, by GType name. */
export interface DrawingExtras<Self> {
  GtkDrawingArea: {
    /** Paints it, and again whenever this is a new function. `cr` is valid only during the call. */
    onDraw: (cr: cairo.Context, width: number, height: number, self: Self) => void;
  };
}
