/** The props of lists, grids, tables and drop-downs. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { React } from "../../reconciler/react/load.ts";
import type { ElementProps, Enum } from "../elements/types.ts";
import type * as Host from "../generated/elements.js";

/** Renders a cell. It gets null for what to show while the cell is suspended. */
export type RenderItem<T> = (item: T | null) => React.ReactNode;

/** The type of an item's id, where no prop says otherwise. */
export type IdOf<T> = T extends { id: infer Id } ? Id : T extends number ? number : string;

/** How every list takes its data. */
export interface DataProps<T, Id> {
  /** The data, in place of item children. Pass a new array to change it. */
  items?: readonly T[] | null;
  /** An item's id. Without this it is the item's `id`, or else the item itself. */
  getItemId?: (item: T) => Id;
}

/** What lists, grids and tables take. */
export interface SelectionProps<T, Id, Self> extends DataProps<T, Id> {
  /** The ids of the selected items. With `onSelectionChanged`, it is controlled. */
  selected?: readonly Id[] | null;
  /** The user changed the selection. The ids are in the order of the rows. */
  onSelectionChanged?: (ids: Id[], self: Self) => unknown;
  /** `SINGLE` by default. */
  selectionMode?: Enum<Gtk.SelectionMode, typeof Gtk.SelectionMode> | null;
  /** As `onActivate`, with the item in place of its position. */
  onItemActivated?: (item: T, self: Self) => unknown;
}

/** What lists and grids take. */
export interface CellProps<T> {
  renderItem?: RenderItem<T>;
  /** The height of a cell while it has no content. */
  estimatedItemHeight?: number | null;
}

/** What lists and tables take. */
export interface OutlineProps<T, Section> {
  /** Makes it a tree. It is called only for the rows in use and those that are expanded. */
  getChildren?: (item: T) => readonly T[] | null | undefined;
  /** Branches start expanded. */
  autoexpand?: boolean | null;
  /** Adjacent items for which this gives the same value share a header. Needs GTK 4.12. */
  getSection?: (item: T) => Section;
  renderHeader?: RenderItem<Section>;
}

/** The props of `GtkListView`. */
export interface GtkListViewProps<T = unknown, Id = IdOf<T>, Section = string>
  extends
    Host.GtkListViewProps,
    SelectionProps<T, Id, Gtk.ListView>,
    CellProps<T>,
    OutlineProps<T, Section> {}

/** The props of `GtkGridView`. */
export interface GtkGridViewProps<T = unknown, Id = IdOf<T>>
  extends Host.GtkGridViewProps, SelectionProps<T, Id, Gtk.GridView>, CellProps<T> {}

/** The props of `GtkColumnView`. */
export interface GtkColumnViewProps<
  T = unknown,
  ColumnId extends string = string,
  Id = IdOf<T>,
  Section = string,
> extends Host.GtkColumnViewProps, SelectionProps<T, Id, Gtk.ColumnView>, OutlineProps<T, Section> {
  /** The height of a cell while it has no content. */
  estimatedRowHeight?: number | null;
  /** The id of the column to sort by, or null for none. With `onSortChange`, it is controlled. */
  sortColumn?: ColumnId | null;
  /** `ASCENDING` by default. */
  sortOrder?: Enum<Gtk.SortType, typeof Gtk.SortType> | null;
  /** The user clicked a header. */
  onSortChange?: (column: ColumnId | null, order: Gtk.SortType, self: Gtk.ColumnView) => unknown;
  /** Another name for `onSortChange`. */
  onSortChanged?: (column: ColumnId | null, order: Gtk.SortType, self: Gtk.ColumnView) => unknown;
  /** Compares two items for ascending order. Without it, the app sorts the data itself. */
  sortFn?: (one: T, other: T, column: ColumnId) => number;
}

/** The props of `x.ColumnViewColumn`. */
export interface ColumnViewColumnProps<T = unknown>
  extends ElementProps<Gtk.ColumnViewColumn, Gtk.ColumnViewColumnProps, "GObject"> {
  renderCell?: RenderItem<T>;
  /** Its header can be clicked. It is on when the table has `sortFn` and the column an `id`. */
  sortable?: boolean | null;
}

/** What drop-downs take. */
export interface ChoiceProps<T, Id> extends DataProps<T, Id> {
  /** The id of the item to show. With `onSelectionChanged`, it is controlled. */
  selectedId?: Id | null;
  /** An item's text, which is also what `enableSearch` searches. A string is its own. */
  itemLabel?: (item: T) => string;
  /** Renders the chosen item, and those in the popup unless `renderListItem` does. */
  renderItem?: RenderItem<T>;
  renderListItem?: RenderItem<T>;
}

/** The props of `GtkDropDown`. */
export interface GtkDropDownProps<T = unknown, Id = IdOf<T>>
  extends Host.GtkDropDownProps, ChoiceProps<T, Id> {
  /** The user chose an item. */
  onSelectionChanged?: (id: Id, self: Gtk.DropDown) => unknown;
}

/** The props of `AdwComboRow`. */
export interface AdwComboRowProps<T = unknown, Id = IdOf<T>>
  extends Host.AdwComboRowProps, ChoiceProps<T, Id> {
  /** The user chose an item. */
  onSelectionChanged?: (id: Id, self: Adw.ComboRow) => unknown;
}

/** The props of `DropDown`. */
export interface DropDownProps<T = unknown, Id = IdOf<T>>
  extends Host.GtkDropDownProps, ChoiceProps<T, Id> {
  /** The user chose an item. */
  onSelectionChanged?: (item: T, index: number) => unknown;
}

/** The props of `x.ListItem`. */
export interface ListItemProps<T = unknown> {
  /** Without it, the list finds the id from the value. */
  id?: string | number;
  /** What the renderers get. Without it, they get the id. */
  value?: T;
  /** Its children in a tree. */
  children?: React.ReactNode;
}

/** The props of `ListView.Item` and its like. */
export interface ItemProps<T = unknown> extends Omit<ListItemProps, "value"> {
  /** What the renderers get. */
  item: T;
}

/** The props of `x.ListSection`. */
export interface ListSectionProps<Section = unknown> {
  id: string | number;
  /** What `renderHeader` gets. Without it, that gets the id. */
  value?: Section;
  children?: React.ReactNode;
}
