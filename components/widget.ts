/** What every widget has. */

import { immediateResult, mismatch } from "../ffi/base/errors.ts";
import type * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits } from "../reconciler/elements/traits.ts";
import { checkAs } from "../reconciler/props/checks.ts";
import { listen } from "../reconciler/props/handlers.ts";
import type { Node } from "../reconciler/tree/node.ts";
import { afterPlacement } from "../reconciler/tree/pending.ts";

type Classes = readonly (string | false | null | undefined)[];

let classListener: ((node: Node, name: string, isAdded: boolean) => void) | undefined;

/** Tells the one `listener` of each class that `cssClasses` adds or removes. */
export function watchClasses(listener: typeof classListener): void {
  classListener = listener;
}

function checkClasses(classes: unknown): string | undefined {
  if (!Array.isArray(classes)) return mismatch("an array of class names", classes);
  const wrong = classes.find((name) =>
    name && !(typeof name === "string" && /^[^.\s\0][^\s\0]*$/.test(name))
  );
  return wrong && `has an item that ${mismatch("one class name, without a dot", wrong)}`;
}

const TOOLTIPS = ["tooltipText", "tooltipMarkup"];

defineTraits<Gtk.Widget>("GtkWidget", {
  joints: [{ names: [...TOOLTIPS, "hasTooltip"], rivals: TOOLTIPS }],
  props: {
    // The property would also replace the classes that the widget gives itself.
    cssClasses: {
      replacesProperty: true,
      check: checkClasses,
      write(widget, classes: Classes = [], node, previous: Classes = []) {
        for (const name of previous) {
          if (!name || classes.includes(name)) continue;
          widget.removeCssClass(name);
          classListener?.(node, name, false);
        }
        for (const name of classes) {
          if (!name || previous.includes(name)) continue;
          widget.addCssClass(name);
          classListener?.(node, name, true);
        }
      },
    },
    autoFocus: {
      check: checkAs("boolean"),
      write(widget, isOn: boolean | undefined, node) {
        if (!isOn) return;
        afterPlacement(node, () => {
          if (widget.getMapped()) return void widget.grabFocus();
          const stop = listen(node, widget, "map", () => {
            stop();
            // A dialog or a popover moves the focus itself, right after it maps its content.
            queueMicrotask(() => node.isDisposed || widget.grabFocus());
          });
        });
      },
    },
  },
  handlers: {
    // An element ends when it is unmounted, unless the app destroys its window before that.
    onDestroy(widget, fire, node) {
      const announce = node.onUnmount = () => {
        stop();
        node.onUnmount = undefined;
        immediateResult(fire());
      };
      const stop = listen(node, widget, "destroy", announce);
    },
  },
  places: {
    GtkEventController: {
      accepts: "GtkEventController",
      isAside: true,
      add: (widget, controller: Gtk.EventController) => widget.addController(controller),
      remove: (widget, controller: Gtk.EventController) => widget.removeController(controller),
    },
  },
});

/** The props that every widget has besides its own. */
export interface WidgetExtras {
  GtkWidget: {
    /** Added to the classes that the widget has by itself. Falsy items are skipped. */
    cssClasses: Classes;
    /** Takes the keyboard focus when it is first shown. */
    autoFocus: boolean;
  };
}
