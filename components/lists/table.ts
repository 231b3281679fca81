/** Tables: their columns, and sorting by them. */

import { mismatch, suggestion } from "../../ffi/base/errors.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { itemsOf } from "../../ffi/gtk/list-items.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { isQuiet, listen } from "../../reconciler/props/handlers.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { CellFactory } from "./cell-factory.ts";
import type { CellPool, Look, Render } from "./cell-pool.ts";
import { plainRenderer } from "./cell-text.ts";
import { Memo, syncInCommit } from "./controller.ts";
import type { Comparer } from "./layout.ts";
import { ListController } from "./list-view.ts";
import { RowNamer } from "./row-names.ts";
import { columnSorter, readSortState, type SortState } from "./sort-state.ts";
import type { Source } from "./source.ts";

export const COLUMN = "x.ColumnViewColumn";

type Column = Gtk.ColumnViewColumn;
type SortFn = (one: unknown, other: unknown, columnId: string) => unknown;

function moveColumn(table: Gtk.ColumnView, column: Column, previous: Column | undefined): void {
  const model = table.getColumns();
  const columns = itemsOf<Column>(model);
  const from = columns.indexOf(column), to = columns.indexOf(previous!) + 1;
  if (to <= from) return table.insertColumn(to, column);
  // Moving a column towards the end leaves its cells in the wrong order for the keyboard.
  for (let at = from + 1; at < to; at++) table.insertColumn(at - 1, columns[at]);
}

/** Where a table's columns go. */
export const COLUMNS: Place<Gtk.ColumnView, Column> = {
  accepts: "GtkColumnViewColumn",
  add(table, column, _settings, node) {
    // In GTK 4.8, a factory that comes later does not reach the rows that there are.
    if (!factories.has(node)) syncColumnCells(node, {});
    table.appendColumn(column);
  },
  remove: (table, column) => table.removeColumn(column),
  move: moveColumn,
  settle: (_table, _columns, node) => syncInCommit(node),
};

const factories = new WeakMap<Node, { own: CellFactory; plain: Render }>();

function syncColumnCells(column: Node, look: Omit<Look, "render">): void {
  const { renderCell, factory } = column.applied, gtk = column.object as Column;
  if (factory) return;
  const plain = factories.get(column)?.plain ?? plainRenderer(column, "renderCell");
  const whole = { ...look, render: renderCell as Render ?? plain };
  const own = factories.get(column)?.own ?? new CellFactory(column, whole);
  factories.set(column, { own, plain });
  own.setLook(whole);
  if (gtk.getFactory() !== own.gtk) gtk.setFactory(own.gtk);
}

export class TableController extends ListController {
  /** The id of the column that the rows are sorted by, and which way. */
  #sort: SortState<string> = { column: undefined, order: Gtk.SortType.ASCENDING };
  readonly #given = new Memo<void>();
  readonly #comparer = new Memo<Comparer>();
  #namer: RowNamer | undefined;

  constructor(node: Node) {
    super(node);
    listen(node, this.#table.getSorter()!, "changed", () => isQuiet(node) || this.#onHeaderClick());
  }

  get #table(): Gtk.ColumnView {
    return this.node.object as Gtk.ColumnView;
  }

  get #columns(): readonly Node[] {
    return this.node.placed?.get(COLUMNS) ?? [];
  }

  protected override get list(): Gtk.ListBase {
    let child = this.#table.getFirstChild();
    while (!(child instanceof Gtk.ListView)) child = child!.getNextSibling();
    return child;
  }

  protected override get pools(): CellPool[] {
    return this.#columns.map(({ applied }) => applied.cellPool as CellPool);
  }

  protected override syncCells(source: Source | undefined, onExpand: Look["onExpand"]): void {
    const height = this.node.applied.estimatedRowHeight as number | undefined;
    const first = this.#columns.find(({ applied }) => applied.visible !== false);
    for (const column of this.#columns) {
      syncColumnCells(column, { height, onExpand: column === first ? onExpand : undefined });
    }
    if (first) this.watchFrames();
    if (source?.accessibleLabelOf) this.#nameRows();
    this.#syncSorters();
    this.#syncSort();
  }

  /** The app's own row factory comes first. */
  #nameRows(): void {
    if (this.node.applied.rowFactory) return;
    this.#namer ??= new RowNamer(this.node);
    this.#table.setRowFactory(this.#namer.factory);
  }

  protected override refreshCells(): void {
    super.refreshCells();
    this.#namer?.refresh();
  }

  #syncSorters(): void {
    const ids = new Set<unknown>();
    for (const column of this.#columns) {
      const { id, sorter } = column.applied, gtk = column.object as Column;
      const isSortable = column.applied.sortable ??
        (id != null && this.node.applied.sortFn != null);
      if (isSortable && id == null) throw propError(column, "id", "is required to be sortable");
      if (id != null && ids.size === ids.add(id).size) {
        throw new Error(`Two of <${COLUMN}> have the id "${id}". Change one.`);
      }
      if (sorter || isSortable === (gtk.getSorter() !== null)) continue;
      gtk.setSorter(isSortable ? columnSorter(gtk) : null);
    }
  }

  #adoptSortProps(): void {
    const { sortColumn, sortOrder } = this.node.applied;
    this.#sort = {
      column: sortColumn as string ?? undefined,
      order: sortOrder as Gtk.SortType ?? Gtk.SortType.ASCENDING,
    };
  }

  #syncSort(): void {
    const { sortColumn, sortOrder } = this.node.applied, columns = this.#columns;
    this.#given.get([sortColumn, sortOrder], () => this.#adoptSortProps());
    const ids = columns.flatMap(({ applied }) => applied.id as string ?? []);
    if (typeof sortColumn === "string" && !ids.includes(sortColumn)) {
      const choices = ids.length > 0 ? ids.map((id) => `"${id}"`).join(", ") : "none has one";
      const error = propError(
        this.node,
        "sortColumn",
        mismatch(`a column's id (${choices})`, sortColumn),
      );
      throw new TypeError(error.message + suggestion(sortColumn, ids));
    }
    // The column that the user chose may be gone.
    if (this.#sort.column !== undefined && !ids.includes(this.#sort.column)) this.#adoptSortProps();
    if (columns.some(({ applied }) => applied.sorter)) return;
    const { column: id, order } = this.#sort, shown = readSortState(this.#table);
    const wanted = columns.find(({ applied }) => id !== undefined && applied.id === id)
      ?.object as Column | undefined;
    if (shown.column === wanted && (!wanted || shown.order === order)) return;
    // Otherwise GTK leaves the arrow on the column that had it.
    this.#table.sortByColumn(null, order);
    if (wanted?.getSorter()) this.#table.sortByColumn(wanted, order);
  }

  #onHeaderClick(): void {
    if (this.#columns.some(({ applied }) => applied.sorter)) return;
    const { column: chosen, order } = readSortState(this.#table);
    const column = this.#columns.find(({ object }) => object === chosen)?.applied.id as string;
    this.#sort = { column, order };
    this.fire.onSortChange?.(column ?? null, order);
    this.fire.onSortChanged?.(column ?? null, order);
    // After the microtask in which React commits what the handlers set.
    queueMicrotask(() => {
      const { sortColumn, onSortChange, onSortChanged } = this.node.applied;
      if (sortColumn !== undefined && (onSortChange || onSortChanged)) this.#adoptSortProps();
      this.resync();
    });
  }

  protected override comparer({ itemOf }: Source): Comparer | undefined {
    const sortFn = this.node.applied.sortFn as SortFn | undefined, { column, order } = this.#sort;
    if (!sortFn || column === undefined) return undefined;
    const sign = order === Gtk.SortType.DESCENDING ? -1 : 1;
    return this.#comparer.get([sortFn, column, order, itemOf], () => ({
      column,
      isDescending: sign < 0,
      compare: (one, other) => {
        const result = sortFn(itemOf(one), itemOf(other), column);
        if (typeof result === "number") return sign * result;
        throw propError(this.node, "sortFn", `has a result that ${mismatch("a number", result)}`);
      },
    }));
  }
}
