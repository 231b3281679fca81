/** What every widget has. */

import { immediateResult, mismatch } from "../ffi/base/errors.ts";
import type * as Gtk from "../ffi/generated/gtk.js";
import { checkInteger } from "../ffi/marshal/scalars.ts";
import { defineTraits, type PropRule } from "../reconciler/elements/traits.ts";
import { checkAs } from "../reconciler/props/checks.ts";
import { resetProperty } from "../reconciler/props/defaults.ts";
import { listen } from "../reconciler/props/handlers.ts";
import type { Node } from "../reconciler/tree/node.ts";
import { afterPlacement } from "../reconciler/tree/pending.ts";
import type { Enum } from "./elements/types.ts";

type Classes = string | readonly (string | false | null | undefined)[];

const listOf = (classes: Classes = []) =>
  typeof classes === "string" ? classes.split(/\s+/) : classes;

let classListener: ((node: Node, name: string, isAdded: boolean) => void) | undefined;

/** Tells the one `listener` of each class that `cssClasses` adds or removes. */
export function watchClasses(listener: typeof classListener): void {
  classListener = listener;
}

function checkClasses(classes: unknown): string | undefined {
  if (!Array.isArray(classes) && typeof classes !== "string") {
    return mismatch("an array of class names, or a string of them", classes);
  }
  const wrong = listOf(classes).find((name) =>
    name && !(typeof name === "string" && /^[^.\s\0][^\s\0]*$/.test(name))
  );
  if (!wrong) return undefined;
  return `has an item that ${mismatch("one class name, without a dot", wrong)}`;
}

const MOST_MARGIN = 32767;
const SIDES = ["marginTop", "marginBottom", "marginStart", "marginEnd"];

/** A side's own prop wins over `margin`. */
function writeMargin(node: Node, side: string): void {
  const { property } = node.kind!.prop(side);
  const isShorthand = node.kind!.prop("margin").property === undefined;
  const margin = node.applied[side] ?? (isShorthand ? node.applied.margin : undefined);
  if (margin == null) resetProperty(node, property!);
  else property!.set(node.object!, margin);
}

const margins: Record<string, PropRule> = {
  margin: {
    check: (value) => checkInteger(value, 0, MOST_MARGIN),
    write(_widget, _margin, node) {
      for (const side of SIDES) if (node.applied[side] == null) writeMargin(node, side);
    },
  },
  ...Object.fromEntries(SIDES.map((side): [string, PropRule] => [side, {
    isPlainAtFirst: true,
    write: (_widget, _margin, node) => writeMargin(node, side),
  }])),
};

const TOOLTIPS = ["tooltipText", "tooltipMarkup"];

defineTraits<Gtk.Widget>("GtkWidget", {
  joints: [{ names: [...TOOLTIPS, "hasTooltip"], rivals: TOOLTIPS }],
  props: {
    ...margins,
    // The property would also replace the classes that the widget gives itself.
    cssClasses: {
      replacesProperty: true,
      check: checkClasses,
      write(widget, given: Classes | undefined, node, earlier: Classes | undefined) {
        const classes = listOf(given);
        const previous = listOf(earlier);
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
    textDirection: {
      check: checkAs("Gtk.TextDirection"),
      write: (widget, direction?: Gtk.TextDirection) => widget.setDirection(direction ?? 0),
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

// Its `margin` is a property of its own.
defineTraits("GtkIconView", { props: { margin: {} } });

/** The props that every widget has besides its own. */
export interface WidgetExtras {
  GtkWidget: {
    /** Added to the classes that the widget has by itself. Falsy items are skipped. */
    cssClasses: Classes;
    /** The margin of each side that has no prop of its own. Default: `0`. From 0 to 32767. */
    margin: number;
    /** Takes the keyboard focus when it is first shown. */
    autoFocus: boolean;
    /** Its own direction, whatever the language's, as for code. Its children do not inherit it. */
    textDirection: Enum<Gtk.TextDirection, typeof Gtk.TextDirection>;
  };
}
