/** Containers in which an `x` element around each child says where it lies. */

import { outOfRange } from "../../ffi/base/errors.ts";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gsk from "../../ffi/generated/gsk.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { moveSibling } from "../../ffi/gtk/siblings.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { type Check, checkAs, checkFinite } from "../../reconciler/props/checks.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { boxed, under } from "./ways.ts";

const grid: Place<Gtk.Grid, Gtk.Widget> = {
  add: (grid, child) => grid.attach(child, 0, 0, 1, 1),
  remove: (grid, child) => grid.remove(child),
  move: moveSibling,
  configure(grid, child, { column, row, columnSpan, rowSpan }) {
    Object.assign(grid.getLayoutManager()!.getLayoutChild(child), {
      column: column ?? 0,
      row: row ?? 0,
      columnSpan: columnSpan ?? 1,
      rowSpan: rowSpan ?? 1,
    });
  },
};

const checkSpan: Check = (value) =>
  checkAs("i16")(value) ?? (value as number < 1 ? outOfRange("at least 1", value) : undefined);

defineVirtualElement("x.GridChild", {
  role: "group",
  parents: "a <GtkGrid>",
  isSingle: true,
  props: { column: checkAs("i16"), row: checkAs("i16"), columnSpan: checkSpan, rowSpan: checkSpan },
});

/** Puts one widget in a cell of a `GtkGrid`. */
export const GridChild: Wrapper<
  { column?: number; row?: number; columnSpan?: number; rowSpan?: number }
> = host("x.GridChild");

defineTraits("GtkGrid", { places: { "x.GridChild": grid } });

const fixed: Place<Gtk.Fixed, Gtk.Widget> = {
  add: (fixed, child) => fixed.put(child, 0, 0),
  remove: (fixed, child) => fixed.remove(child),
  move: moveSibling,
  configure(fixed, child, { x, y, transform }) {
    const point = new Graphene.Point({ x: x as number ?? 0, y: y as number ?? 0 });
    const moved = Gsk.Transform.new().translate(point);
    const own = transform as Gsk.Transform | undefined ?? null;
    fixed.setChildTransform(child, moved ? moved.transform(own) : own);
  },
};

defineVirtualElement("x.FixedChild", {
  role: "group",
  parents: "a <GtkFixed>",
  isSingle: true,
  props: { x: checkFinite, y: checkFinite, transform: checkAs("Gsk.Transform") },
});

/** Puts one widget at a position in a `GtkFixed`. `transform` applies about that position. */
export const FixedChild: Wrapper<{ x?: number; y?: number; transform?: Gsk.Transform | null }> =
  host("x.FixedChild");

defineTraits("GtkFixed", { places: under(["children", "x.FixedChild"], fixed) });

const overlays: Place<Gtk.Overlay, Gtk.Widget> = {
  ...boxed("addOverlay", "removeOverlay"),
  configure(overlay, child, { measure, clipOverlay }) {
    overlay.setMeasureOverlay(child, measure === true);
    overlay.setClipOverlay(child, clipOverlay === true);
  },
};

defineVirtualElement("x.OverlayChild", {
  role: "group",
  parents: "a <GtkOverlay>",
  props: { measure: checkAs("boolean"), clipOverlay: checkAs("boolean") },
});

/** Lays widgets over the child of a `GtkOverlay`. */
export const OverlayChild: Wrapper<{
  /** The overlay grows to fit them. */
  measure?: boolean;
  /** They are cut off at the overlay's edge. */
  clipOverlay?: boolean;
}> = host("x.OverlayChild");

defineTraits("GtkOverlay", { places: under(["addOverlay", "x.OverlayChild"], overlays) });
