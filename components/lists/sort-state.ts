/**
 * Reads which header of a table has the arrow. GTK has getters for that only from 4.10, so this
 * has the table's sorter compare two objects, and sees which column's sorter it asks.
 */

import * as Gtk from "../../ffi/generated/gtk.js";

export interface SortState<Column> {
  readonly column: Column | undefined;
  readonly order: Gtk.SortType;
}

let asked: WeakRef<Gtk.ColumnViewColumn> | undefined;

/** A sorter that makes a column's header clickable. It sorts nothing. */
export function columnSorter(column: Gtk.ColumnViewColumn): Gtk.Sorter {
  // The column holds its sorter, which holds this function.
  const weak = new WeakRef(column);
  return Gtk.CustomSorter.new(() => {
    asked = weak;
    return Gtk.Ordering.SMALLER;
  });
}

export function readSortState(table: Gtk.ColumnView): SortState<Gtk.ColumnViewColumn> {
  const sorter = table.getSorter()!;
  asked = undefined as typeof asked;
  const isInverted = sorter.compare(table, sorter) === Gtk.Ordering.LARGER;
  return {
    column: asked?.deref(),
    order: isInverted ? Gtk.SortType.DESCENDING : Gtk.SortType.ASCENDING,
  };
}
