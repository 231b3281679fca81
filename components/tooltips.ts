/** A tooltip that is an element, on any widget. */

import * as Gtk from "../ffi/generated/gtk.js";
import { giveBack } from "../ffi/object/instance.ts";
import type { Place } from "../reconciler/children/place.ts";
import { freeFromWrapper } from "../reconciler/children/property-slots.ts";
import { defineTraits } from "../reconciler/elements/traits.ts";
import { resetProperty } from "../reconciler/props/defaults.ts";
import { listen } from "../reconciler/props/handlers.ts";
import { type Node, nodes } from "../reconciler/tree/node.ts";
import { afterPlacement } from "../reconciler/tree/pending.ts";
import { slotProp } from "./containers/slots.ts";
import type { SlotContent } from "./elements/types.ts";

/** GTK gets a box around the content, so that the content can leave without GTK's knowing. */
function show(tooltip: Gtk.Tooltip, content: Gtk.Widget): boolean {
  let holder = content.getParent() as Gtk.Box | null;
  // One that is not on screen may be in an earlier tooltip, which the app's handler has kept alive.
  if (!holder?.getMapped()) {
    freeFromWrapper(content);
    holder = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
    holder.append(content);
  }
  tooltip.setCustom(holder);
  // Left to the collector, it would stay in its window after GTK has stopped looking after it.
  giveBack(tooltip);
  return true;
}

/** For each widget that has such a tooltip, what disconnects it. */
const stops = new WeakMap<Gtk.Widget, (() => void)[]>();

function writeHasTooltip(widget: Gtk.Widget, isOn: boolean | undefined, node: Node): void {
  if (isOn != null || stops.has(widget)) widget.setHasTooltip(isOn ?? true);
  else resetProperty(node, node.kind!.prop("hasTooltip").property!);
}

const tooltip: Place<Gtk.Widget, Gtk.Widget> = {
  capacity: 1,
  isFloating: true,
  add(widget, content) {
    const owner = nodes.get(widget)!;
    const turnOn = () => owner.applied.hasTooltip === false || widget.setHasTooltip(true);
    const onQuery = (_self: unknown, _x: number, _y: number, _byKey: boolean, tip: Gtk.Tooltip) =>
      content.getVisible() && show(tip, content);
    turnOn();
    stops.set(widget, [
      listen(owner, widget, "query-tooltip", onQuery),
      // Removing `tooltipText` turns it off.
      listen(owner, widget, "notify::has-tooltip", turnOn),
    ]);
  },
  remove(widget, content) {
    const owner = nodes.get(widget)!;
    const wasShowing = content.getMapped();
    if (!owner.isDisposed) stops.get(widget)!.forEach((stop) => stop());
    stops.delete(widget);
    freeFromWrapper(content);
    if (owner.isDisposed) return;
    if (widget.getTooltipText() === null) {
      writeHasTooltip(widget, owner.applied.hasTooltip as boolean, owner);
    }
    // By then, anything that takes its place is there.
    if (wasShowing) afterPlacement(owner, () => widget.triggerTooltipQuery());
  },
};

defineTraits("GtkWidget", {
  props: {
    tooltip: slotProp('For text, use "tooltipText"'),
    hasTooltip: { write: writeHasTooltip },
  },
  places: { ".tooltip": tooltip },
});

/** The props that these rows add, by GType name. */
export interface TooltipExtras {
  GtkWidget: {
    /** Shows as its tooltip. For text alone, use `tooltipText`. */
    tooltip: SlotContent;
  };
}
