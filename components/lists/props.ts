/** The props, handlers and children that lists add to GTK's classes. */

import { mismatch, outOfRange } from "../../ffi/base/errors.ts";
import { findProperty } from "../../ffi/classes/properties.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion, installedVersion } from "../../ffi/native/versions.ts";
import { runtimeType } from "../../ffi/object/gtype.ts";
import { defineObjectElement } from "../../reconciler/elements/catalogue.ts";
import {
  defineTraits,
  type HandlerRule,
  Order,
  type PropRule,
} from "../../reconciler/elements/traits.ts";
import { type Check, checkAs, checkFunction, checkNothing } from "../../reconciler/props/checks.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { nodes, type Props } from "../../reconciler/tree/node.ts";
import { afterPlacement, markChildren } from "../../reconciler/tree/pending.ts";
import { under } from "../containers/ways.ts";
import { menuIn } from "../menus/menus.ts";
import { PARTS } from "../menus/parts.ts";
import { controllerFinder, ITEMS, syncedProp, syncInCommit } from "./controller.ts";
import { chosenIn, DropDownController } from "./drop-down.ts";
import { ITEM, ITEM_ARRAY, SECTION } from "./item-elements.ts";
import { ListController } from "./list-view.ts";
import { rowOf } from "./row-model.ts";
import { COLUMN, COLUMNS, TableController } from "./table.ts";

const listOf = controllerFinder((node) =>
  node.kind!.type.isA("GtkColumnView") ? new TableController(node) : new ListController(node)
);
const dropDownOf = controllerFinder((node) => new DropDownController(node));

const checkArray: Check = (value) => Array.isArray(value) ? undefined : mismatch("an array", value);
const checkIds: Check = (ids) => Array.isArray(ids) ? undefined : mismatch("an array of ids", ids);
function checkSelected(ids: unknown, props: Props): string | undefined {
  if (!Array.isArray(ids)) return checkIds(ids);
  return ids.length > 1 && props.selectionMode !== Gtk.SelectionMode.MULTIPLE
    ? `has ${ids.length} ids, which needs selectionMode={Gtk.SelectionMode.MULTIPLE}`
    : undefined;
}
const checkHeight: Check = (value) =>
  checkAs("i32")(value) ?? (value as number < 0 ? outOfRange("at least 0", value) : undefined);

const checkNamer: Check = (value) =>
  hasVersion("gtk", "4.12")
    ? checkFunction(value)
    : `needs GTK 4.12; found ${installedVersion("gtk")}`;
const EDGES = ["start", "end", "none"];
const checkEdge: Check = (value) =>
  EDGES.includes(value as string) ? undefined : mismatch('"start", "end" or "none"', value);

const aFunction = syncedProp(checkFunction);
const DATA_PROPS = {
  cellPool: syncedProp(checkNothing),
  items: syncedProp(checkArray),
  getItemId: aFunction,
};
const ITEM_PLACES = { [ITEM]: ITEMS, [ITEM_ARRAY]: ITEMS };

/** The rule of a property that is the controller's to set again when the app gives it up. */
function borrowed(name: string): PropRule {
  return {
    isPlainAtFirst: true,
    write(self: object, value: unknown, node) {
      findProperty(node.kind!.type, name)!.set(self, value ?? null);
      afterPlacement(node, () => quietly(node, syncInCommit));
    },
  };
}

/** The rule of a handler that the controller calls. */
function relayed(name: string): HandlerRule<object> {
  return (_self, fire, node) => listOf(node).fire[name] = fire;
}

defineTraits<Gtk.ListView>(["GtkListView", "GtkGridView", "GtkColumnView"], {
  created: (_list, node) => listOf(node),
  props: {
    ...DATA_PROPS,
    model: borrowed("model"),
    selectionMode: syncedProp(checkAs("Gtk.SelectionMode")),
    getAccessibleLabel: syncedProp(checkNamer),
    scrollToId: syncedProp(checkNothing),
    scrollKey: syncedProp(checkNothing),
    stickTo: syncedProp(checkEdge),
    selected: {
      check: checkSelected,
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onSelectionChanged"],
      read: (list) => listOf(nodes.get(list)!).selection?.ids,
      write(_list, ids: unknown[] = [], node) {
        syncInCommit(node);
        listOf(node).selection?.set(ids);
      },
    },
  },
  handlers: {
    onSelectionChanged: relayed("onSelectionChanged"),
    onItemActivated: (list, fire) =>
      list.connect("activate", (self, position) => {
        const object = self.getModel()?.getItem(position),
          content = object && rowOf(object).content;
        if (content) fire(content.item);
      }),
  },
  places: ITEM_PLACES,
});

defineTraits(["GtkListView", "GtkGridView"], {
  props: {
    factory: borrowed("factory"),
    renderItem: aFunction,
    estimatedItemHeight: syncedProp(checkHeight),
  },
});

defineTraits(["GtkListView", "GtkColumnView"], {
  props: {
    getChildren: aFunction,
    isExpandable: aFunction,
    autoexpand: syncedProp(checkAs("boolean")),
    expanded: syncedProp(checkIds),
  },
  handlers: { onExpandedChanged: relayed("onExpandedChanged") },
});

defineTraits(["GtkListView", "GtkColumnView", "GtkDropDown", "AdwComboRow"], {
  props: { getSection: aFunction, renderHeader: aFunction },
  places: { [SECTION]: ITEMS },
});

defineTraits<Gtk.ColumnView>("GtkColumnView", {
  props: {
    estimatedRowHeight: syncedProp(checkHeight),
    sortColumn: syncedProp(checkAs("utf8")),
    sortOrder: syncedProp(checkAs("Gtk.SortType")),
    sortFn: aFunction,
  },
  handlers: { onSortChange: relayed("onSortChange"), onSortChanged: relayed("onSortChanged") },
  places: { GtkColumnViewColumn: COLUMNS },
});

/** The rule of a column's prop that its table reads. */
function toldToTable(rule: PropRule<Gtk.ColumnViewColumn>): PropRule<Gtk.ColumnViewColumn> {
  return {
    ...rule,
    write(column, value, node, previous) {
      rule.write?.(column, value, node, previous);
      markChildren(node.owner);
    },
  };
}

defineObjectElement(COLUMN, () => runtimeType(Gtk.ColumnViewColumn.gtype));

defineTraits<Gtk.ColumnViewColumn>("GtkColumnViewColumn", {
  props: {
    cellPool: toldToTable({ check: checkNothing }),
    renderCell: toldToTable({ check: checkFunction }),
    sortable: toldToTable({ check: checkAs("boolean") }),
    visible: toldToTable({ write: (column, isOn?: boolean) => column.setVisible(isOn ?? true) }),
    factory: toldToTable({ write: (column, factory) => column.setFactory(factory) }),
    sorter: toldToTable({ write: (column, sorter) => column.setSorter(sorter) }),
    id: toldToTable({
      replacesProperty: true,
      check: checkAs("utf8"),
      write: (column, id) => void (hasVersion("gtk", "4.10") && column.setId(id)),
    }),
  },
  places: under(PARTS, menuIn("headerMenu")),
});

defineTraits<Gtk.DropDown>(["GtkDropDown", "AdwComboRow"], {
  created: (_dropDown, node) => dropDownOf(node),
  props: {
    ...DATA_PROPS,
    model: borrowed("model"),
    itemLabel: aFunction,
    renderItem: aFunction,
    renderListItem: aFunction,
    // It names a row, so that it must wait for them.
    selected: {
      order: Order.AFTER_CHILDREN,
      write(dropDown, position: number = 0, node) {
        syncInCommit(node);
        dropDown.setSelected(position);
      },
    },
    selectedId: {
      check: checkNothing,
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onSelectionChanged"],
      read: (dropDown) => chosenIn(dropDown)?.id,
      write(_dropDown, id: unknown, node) {
        syncInCommit(node);
        if (id !== undefined) dropDownOf(node).choose(id);
      },
    },
  },
  handlers: {
    onSelectionChanged: (dropDown, fire) =>
      dropDown.connect("notify::selected", (self) => {
        const chosen = chosenIn(self);
        if (chosen) fire(chosen.id);
      }),
  },
  places: ITEM_PLACES,
});
