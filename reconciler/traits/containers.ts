/**
 * How each container takes children. One that has no row here takes a single child, in its
 * `content` or `child` property. Those that hold pages are in `pages.ts`.
 */

import type * as Adw from "../../ffi/generated/adw.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gsk from "../../ffi/generated/gsk.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../place.ts";
import { freeFromWrapper } from "../slots.ts";
import { defineTraits } from "../traits.ts";
import {
  appended,
  boxed,
  boxedAgainstGtk,
  itemized,
  moveSibling,
  packedAtEnd,
  type Places,
  positional,
  under,
} from "./attach.ts";

const SEQUENCE = ["children", "append", "prepend"];

const box: Place<Gtk.Box, Gtk.Widget> = {
  add: (box, child) => box.append(child),
  remove: (box, child) => box.remove(child),
  move: moveSibling,
};

const bar = { ...under(["children", "packStart"], boxed("packStart")), packEnd: packedAtEnd };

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

const overlays: Place<Gtk.Overlay, Gtk.Widget> = {
  ...boxed("addOverlay", "removeOverlay"),
  configure(overlay, child, { measure, clipOverlay }) {
    overlay.setMeasureOverlay(child, measure === true);
    overlay.setClipOverlay(child, clipOverlay === true);
  },
};

const contentArea: Place<Gtk.Dialog, Gtk.Widget> = {
  add: (dialog, child) => dialog.getContentArea().append(child),
  remove: (dialog, child) => dialog.getContentArea().remove(child),
  move: (dialog, ...order) => moveSibling(dialog.getContentArea(), ...order),
};

const carousel: Place<Adw.Carousel, Gtk.Widget> = {
  ...appended("append"),
  move(carousel, child, previous) {
    const pages = Array.from({ length: carousel.getNPages() }, (_, at) => carousel.getNthPage(at));
    carousel.reorder(child, pages.filter((page) => page !== child).indexOf(previous!) + 1);
  },
};

const reorderable: Place<Adw.Leaflet | Adw.WrapBox, Gtk.Widget> = {
  ...appended("append"),
  move: (parent, child, previous) => parent.reorderChildAfter(child, previous ?? null),
};

const expanderRows: Place<Adw.ExpanderRow, Gtk.Widget> = {
  ...appended("addRow"),
  remove(expander, child) {
    expander.remove(isA(child, "GtkListBoxRow") ? child : child.getParent()!);
    freeFromWrapper(child);
  },
};

const scrollableChild: Place<Adw.ClampScrollable, Gtk.Widget> = {
  accepts: "GtkScrollable",
  capacity: 1,
  add: (clamp, child) => clamp.setChild(child),
  remove: (clamp) => clamp.setChild(null),
};

/** GTK's shortcuts window can never lose a part, so that one is hidden instead. */
const shortcutsPart = (add: string, accepts: string): Place<Gtk.Widget, Gtk.Widget> => ({
  ...appended(add, "", accepts),
  isUnordered: true,
  remove: (_parent, child) => child.setVisible(false),
});

const CONTAINERS: Record<string, Places> = {
  GtkActionBar: bar,
  GtkBox: under(SEQUENCE, box),
  GtkDialog: under(["children", ".child"], contentArea),
  GtkFixed: under(["children", "x.FixedChild"], fixed),
  GtkFlowBox: under(
    SEQUENCE,
    itemized<Gtk.FlowBox, Gtk.FlowBoxChild>({
      itemType: "GtkFlowBoxChild",
      select: (box, item, isOn) => isOn ? box.selectChild(item) : box.unselectChild(item),
    }),
  ),
  GtkGrid: { "x.GridChild": grid },
  GtkHeaderBar: bar,
  GtkInfoBar: under(["children", "addChild"], boxed("addChild", "removeChild")),
  GtkListBox: under(
    SEQUENCE,
    itemized<Gtk.ListBox, Gtk.ListBoxRow>({
      itemType: "GtkListBoxRow",
      select: (box, row, isOn) => isOn ? box.selectRow(row) : box.unselectRow(row),
    }),
  ),
  GtkOverlay: under(["addOverlay", "x.OverlayChild"], overlays),
  GtkPaned: { children: positional("startChild", "endChild") },
  GtkShortcutsGroup: under(
    ["children", "addShortcut"],
    shortcutsPart("addShortcut", "GtkShortcutsShortcut"),
  ),
  GtkShortcutsSection: under(
    ["children", "addGroup"],
    shortcutsPart("addGroup", "GtkShortcutsGroup"),
  ),
  GtkShortcutsWindow: under(
    ["children", "addSection"],
    shortcutsPart("addSection", "GtkShortcutsSection"),
  ),

  AdwActionRow: {
    addPrefix: boxedAgainstGtk("addPrefix"),
    ...under(["children", "addSuffix"], boxed("addSuffix")),
  },
  AdwCarousel: under(SEQUENCE, carousel),
  AdwClampScrollable: { ".child": scrollableChild },
  AdwEntryRow: {
    addPrefix: boxedAgainstGtk("addPrefix"),
    ...under(["children", "addSuffix"], boxed("addSuffix")),
  },
  AdwExpanderRow: {
    addPrefix: boxedAgainstGtk("addPrefix"),
    ...under(["addAction", "addSuffix"], boxedAgainstGtk("addAction")),
    ...under(["children", "addRow"], expanderRows),
  },
  AdwHeaderBar: bar,
  AdwLeaflet: under(SEQUENCE, reorderable),
  AdwPreferencesGroup: under(["children", "add"], appended("add")),
  AdwPreferencesPage: under(["children", "add"], boxed("add", "remove", "AdwPreferencesGroup")),
  AdwSqueezer: under(["children", "add"], appended("add")),
  AdwToolbarView: { addTopBar: boxed("addTopBar"), addBottomBar: boxed("addBottomBar") },
  AdwWrapBox: under(SEQUENCE, reorderable),
};

for (const [typeName, places] of Object.entries(CONTAINERS)) defineTraits(typeName, { places });
