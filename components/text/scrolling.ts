/** Where a text view starts. */

import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";

/**
 * GTK scrolls to a wrong place while the view has no size, and not at all while it measures the
 * lines. That work comes before an ordinary idle callback.
 */
function scrollOnceMeasured(view: Gtk.TextView, node: Node): void {
  view.addTickCallback(() => {
    if (node.isDisposed || !view.getMapped()) return GLib.SOURCE_REMOVE;
    if (view.getHeight() === 0) return GLib.SOURCE_CONTINUE;
    const place = () => view.getVadjustment()?.getValue();
    const start = place();
    GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, () => {
      const isWanted = !node.isDisposed && node.applied.scrollToCursor && place() === start;
      if (isWanted) view.scrollToMark(view.getBuffer().getInsert(), 0, true, 1, 0.5);
      return GLib.SOURCE_REMOVE;
    });
    return GLib.SOURCE_REMOVE;
  });
}

defineTraits<Gtk.TextView>("GtkTextView", {
  props: {
    scrollToCursor: {
      check: checkAs("boolean"),
      write(view, isOn: boolean | undefined, node) {
        if (!isOn) return;
        if (view.getMapped()) return scrollOnceMeasured(view, node);
        // A tab can be mapped and hidden again before it has had a frame.
        const stop = listen(node, view, "map", () => {
          if (view.getVadjustment()?.getPageSize()) stop();
          else scrollOnceMeasured(view, node);
        });
      },
    },
  },
});
