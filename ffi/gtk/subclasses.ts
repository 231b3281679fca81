/** What GTK expects of a subclass, and of its overrides. */

import { describe } from "../base/errors.ts";
import { connect } from "../classes/connections.ts";
import { isInheritedVirtual } from "../classes/subclasses.ts";
import type * as Gtk from "../generated/gtk.js";
import { wordFunction } from "../native/c-call.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { isA } from "../object/instance.ts";
import { defineToolkit, defineVirtualRules, type VirtualRule } from "../subclass/rules.ts";
import { gtk_widget_get_first_child } from "./c-api.ts";
import { drawOn } from "./guards/snapshots.ts";
import { whenToolkitStarts } from "./toolkit.ts";

const HORIZONTAL = 0;
const NO_BASELINE = -1;

const setCssName = wordFunction("gtk", "gtk_widget_class_set_css_name", 2);
const unparent = wordFunction("gtk", "gtk_widget_unparent", 1);

/** Completes what a measuring function returns, and refuses what GTK would warn of. */
function checkedSizes(sizes: unknown, self: object, orientation: number): number[] {
  const subject = `The sizes that ${self.constructor.name} measures`;
  if (!Array.isArray(sizes) || sizes.length < 2 || !sizes.every(Number.isFinite)) {
    const got = Array.isArray(sizes) ? `[${sizes.map(describe).join(", ")}]` : describe(sizes);
    throw new TypeError(
      `${subject} must be [minimum, natural], and two baselines or none; got ${got}.`,
    );
  }
  const [minimum, natural, ...baselines] = sizes.map(Math.ceil);
  if (minimum < 0 || natural < minimum) {
    throw new RangeError(
      `${subject} must have 0 <= minimum <= natural; got ${minimum} and ${natural}.`,
    );
  }
  const hasBaselines = orientation !== HORIZONTAL && baselines.length === 2 &&
    baselines.every((baseline, at) => baseline >= 0 && baseline <= [minimum, natural][at]);
  return [minimum, natural, ...hasBaselines ? baselines : [NO_BASELINE, NO_BASELINE]];
}

const CHAINED: VirtualRule = { mustChain: true };
const DRAWING: VirtualRule = { around: (run, _self, snapshot) => drawOn(snapshot, run) };

defineVirtualRules("Gtk.Widget", {
  vfuncCssChanged: CHAINED,
  vfuncHide: CHAINED,
  vfuncMap: CHAINED,
  vfuncMeasure: { around: (run, self, orientation) => checkedSizes(run(), self, orientation) },
  vfuncRealize: CHAINED,
  vfuncRoot: CHAINED,
  vfuncShow: CHAINED,
  vfuncSnapshot: DRAWING,
  vfuncSystemSettingChanged: CHAINED,
  vfuncUnmap: CHAINED,
  vfuncUnrealize: CHAINED,
  vfuncUnroot: CHAINED,
});

defineVirtualRules("Gtk.LayoutManager", {
  vfuncAllocate: { isRequired: true },
  vfuncMeasure: {
    isRequired: true,
    around: (run, self, _widget, orientation) => checkedSizes(run(), self, orientation),
  },
});

defineVirtualRules("Gtk.Filter", { vfuncMatch: { isRequired: true } });
// Its default and that of vfuncGetSelectionInRange call each other.
defineVirtualRules("Gtk.SelectionModel", { vfuncIsSelected: { isRequired: true } });
defineVirtualRules("Gtk.Sorter", { vfuncCompare: { isRequired: true } });
defineVirtualRules("Gdk.Paintable", { vfuncSnapshot: { ...DRAWING, isRequired: true } });
defineVirtualRules("Gtk.SymbolicPaintable", { vfuncSnapshotSymbolic: DRAWING });
defineVirtualRules("Gtk.TextView", {
  vfuncSnapshotLayer: { around: (run, _self, _layer, snapshot) => drawOn(snapshot, run) },
});
defineVirtualRules("Gtk.CellRenderer", { vfuncSnapshot: DRAWING });

function ignoredOverride(widget: Gtk.Widget): string | undefined {
  const name = (["vfuncMeasure", "vfuncSizeAllocate"] as const)
    .find((name) => !isInheritedVirtual(widget[name]));
  const manager = name && widget.getLayoutManager();
  if (!manager) return undefined;
  return `overrides ${name}, which GTK never calls on a widget with a layout manager, and it has ` +
    `${describe(manager)}. Call this.setLayoutManager(null), or extend Gtk.Widget`;
}

defineToolkit({
  whenStarted: whenToolkitStarts,
  setCssName: (typeClass, name) =>
    withScope((scope) => setCssName(typeClass, writeText(name, scope))),
  watchEnd(instance, end) {
    if (isA(instance, "GtkWidget")) connect(instance, "destroy", end);
  },
  check: (instance) =>
    isA(instance, "GtkWidget") ? ignoredOverride(instance as Gtk.Widget) : undefined,
  disposing(address, { name }) {
    // Any other class may have children of its own, which it takes out when it sees fit.
    if (name !== "GtkWidget") return;
    while (gtk_widget_get_first_child(address)) unparent(gtk_widget_get_first_child(address));
  },
});
