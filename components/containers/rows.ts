/**
 * How each container takes children. One that has no row here takes a single child, in its
 * `content` or `child` property. Those that hold pages are in `../pages/`.
 */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { moveSibling } from "../../ffi/gtk/siblings.ts";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import {
  appended,
  boxed,
  boxedAgainstGtk,
  itemized,
  packedAtEnd,
  type Places,
  positional,
  reorderable,
  under,
} from "./ways.ts";

const SEQUENCE = ["children", "append", "prepend"];

const box: Place<Gtk.Box, Gtk.Widget> = {
  add: (box, child) => box.append(child),
  remove: (box, child) => box.remove(child),
  move: moveSibling,
};

const bar = { ...under(["children", "packStart"], boxed("packStart")), packEnd: packedAtEnd };

const contentArea: Place<Gtk.Dialog, Gtk.Widget> = {
  add: (dialog, child) => dialog.getContentArea().append(child),
  remove: (dialog, child) => dialog.getContentArea().remove(child),
  move: (dialog, ...order) => moveSibling(dialog.getContentArea(), ...order),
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
  GtkFlowBox: under(
    SEQUENCE,
    itemized<Gtk.FlowBox, Gtk.FlowBoxChild>({
      itemType: "GtkFlowBoxChild",
      select: (box, item, isOn) => isOn ? box.selectChild(item) : box.unselectChild(item),
    }),
  ),
  GtkHeaderBar: bar,
  GtkInfoBar: under(["children", "addChild"], boxed("addChild", "removeChild")),
  GtkListBox: under(
    SEQUENCE,
    itemized<Gtk.ListBox, Gtk.ListBoxRow>({
      itemType: "GtkListBoxRow",
      select: (box, row, isOn) => isOn ? box.selectRow(row) : box.unselectRow(row),
    }),
  ),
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
  AdwPreferencesGroup: under(["children", "add"], appended("add")),
  AdwPreferencesPage: under(["children", "add"], boxed("add", "remove", "AdwPreferencesGroup")),
  AdwSqueezer: under(["children", "add"], appended("add")),
  AdwToolbarView: { addTopBar: boxed("addTopBar"), addBottomBar: boxed("addBottomBar") },
  AdwWrapBox: under(SEQUENCE, reorderable),
};

for (const [typeName, places] of Object.entries(CONTAINERS)) defineTraits(typeName, { places });
