/** Drawing with Cairo. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { checkFunction } from "../checks.ts";
import { defineTraits, type Fire } from "../traits.ts";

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
