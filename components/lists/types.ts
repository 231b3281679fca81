/** The props of lists, grids, tables and drop-downs. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { React } from "../../reconciler/react/load.ts";
import type { ElementProps, Enum, Watchers } from "../elements/types.ts";
import type * as Host from "../generated/elements.js";

/** Where a row is, for a renderer that takes a second argument. */
export interface RowInfo {
  /** From 0, after sorting and expanding. */
  readonly position: number;
  /** How many branches are above it. */
  readonly depth: number;
  /** It has children. */
  readonly isExpandable: boolean;
  readonly isExpanded: boolean;
}

/** Renders a cell. It gets null for what to show while the cell is suspended. */
export type RenderItem<T> = (item: T | null, row: RowInfo) => React.ReactNode;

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
  /** What a screen reader calls an item's row. Needs GTK 4.12. */
  getAccessibleLabel?: (item: T) => string | null | undefined;
  /** Scrolls to this item when the id changes, or as soon as the item is there. */
  scrollToId?: NoInfer<Id> | null;
  /** A change scrolls to `scrollToId` again. */
  scrollKey?: string | number | null;
  /** The edge at which the view stays, once it is there, as rows come. `"start"` by default. */
  stickTo?: "start" | "end" | "none" | null;
}

/** What lists and grids take. */
export interface CellProps<T> {
  renderItem?: RenderItem<T>;
  /** The height of a cell while it has no content. */
  estimatedItemHeight?: number | null;
}

/** What lists, tables and drop-downs take. */
export interface SectionProps<T, Section> {
  /** Adjacent items for which this gives the same value share a header. Needs GTK 4.12. */
  getSection?: (item: T) => Section;
  renderHeader?: (section: Section | null) => React.ReactNode;
}

/** What lists and tables take. */
export interface OutlineProps<T, Id, Section, Self> extends SectionProps<T, Section> {
  /** Makes it a tree. It is called only for the rows in use and those that are expanded. */
  getChildren?: (item: T) => readonly T[] | null | undefined;
  /** Gives an item an arrow while `getChildren` has none for it, as for a folder not yet read. */
  isExpandable?: (item: T) => boolean;
  /** Branches start expanded, unless `expanded` is given. */
  autoexpand?: boolean | null;
  /** The ids of the open branches. With `onExpandedChanged`, it is controlled. */
  expanded?: readonly Id[] | null;
  /** The user opened or closed a branch, or `scrollToId` needs some opened. */
  onExpandedChanged?: (ids: Id[], self: Self) => unknown;
}

/** The props of `GtkListView`. */
export interface GtkListViewProps<T = unknown, Id = IdOf<T>, Section = string>
  extends
    Host.GtkListViewProps,
    SelectionProps<T, Id, Gtk.ListView>,
    CellProps<T>,
    OutlineProps<T, Id, Section, Gtk.ListView> {}

/** The props of `GtkGridView`. */
export interface GtkGridViewProps<T = unknown, Id = IdOf<T>>
  extends Host.GtkGridViewProps, SelectionProps<T, Id, Gtk.GridView>, CellProps<T> {}

/** The props of `GtkColumnView`. */
export interface GtkColumnViewProps<
  T = unknown,
  ColumnId extends string = string,
  Id = IdOf<T>,
  Section = string,
> extends
  Host.GtkColumnViewProps,
  SelectionProps<T, Id, Gtk.ColumnView>,
  OutlineProps<T, Id, Section, Gtk.ColumnView> {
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
  extends
    ElementProps<Gtk.ColumnViewColumn, Gtk.ColumnViewColumnProps, "GObject">,
    Watchers<Gtk.ColumnViewColumn, keyof Gtk.ColumnViewColumnProps> {
  renderCell?: RenderItem<T>;
  /** Its header can be clicked. It is on when the table has `sortFn` and the column an `id`. */
  sortable?: boolean | null;
}

/** What drop-downs take. */
export interface ChoiceProps<T, Id, Section> extends DataProps<T, Id>, SectionProps<T, Section> {
  /** The id of the item to show. With `onSelectionChanged`, it is controlled. */
  selectedId?: Id | null;
  /** An item's text, which is also what `enableSearch` searches. A string is its own. */
  itemLabel?: (item: T) => string;
  /** Renders the chosen item, and those in the popup unless `renderListItem` does. */
  renderItem?: RenderItem<T>;
  renderListItem?: RenderItem<T>;
}

/** The props of `GtkDropDown`. */
export interface GtkDropDownProps<T = unknown, Id = IdOf<T>, Section = string>
  extends Host.GtkDropDownProps, ChoiceProps<T, Id, Section> {
  /** The user chose an item. */
  onSelectionChanged?: (id: Id, self: Gtk.DropDown) => unknown;
}

/** The props of `AdwComboRow`. */
export interface AdwComboRowProps<T = unknown, Id = IdOf<T>, Section = string>
  extends Host.AdwComboRowProps, ChoiceProps<T, Id, Section> {
  /** The user chose an item. */
  onSelectionChanged?: (id: Id, self: Adw.ComboRow) => unknown;
}

/** The props of `DropDown`. */
export interface DropDownProps<T = unknown, Id = IdOf<T>, Section = string>
  extends Host.GtkDropDownProps, ChoiceProps<T, Id, Section> {
  /** The user chose an item. */
  onSelectionChanged?: (item: T, index: number) => unknown;
}

/** The props of `x.ListItem`. */
export interface ListItemProps<T = unknown> {
  /** Without it, the list finds the id from the value. */
  id?: string | number;
  /** What the renderers get. Without it, they get the id. */
  value?: T;
  /** What a screen reader calls its row in a list, grid or table. Needs GTK 4.12. */
  accessibleLabel?: string | null;
  /** In a tree, its row has no arrow. Needs GTK 4.10. */
  hideExpander?: boolean | null;
  /** In a tree, its row is indented for each branch above it. True by default. Needs GTK 4.10. */
  indentForDepth?: boolean | null;
  /** In a tree, its row leaves room for an arrow that it does not have. True by default. */
  indentForIcon?: boolean | null;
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
