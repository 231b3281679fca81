import { GtkLabel, GtkScrolledWindow } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import type { ReactNode } from "react";
import { MOST_ROWS_AT_ONCE, workUnderWay } from "../../../components/lists/work.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { until } from "../../support/test.ts";
import { childrenOf, findAll, texts } from "../../support/widgets.ts";

export interface Thing {
  id: string;
  name: string;
  size: number;
}

export const thing = (id: string | number, size = 0): Thing => ({
  id: `${id}`,
  name: `${id}`,
  size,
});
export const things = (count: number) => Array.from({ length: count }, (_, at) => thing(at, at));
export const named = (names: string) => [...names].map((name) => thing(name));
export const renderName = (item: Thing | null) => <GtkLabel label={item?.name ?? "…"} />;

/** Enough rows to be sorted in slices, also after some have been removed. */
export const LARGE = MOST_ROWS_AT_ONCE + 5000;

/** Waits until every table has its order, and every cell its item. */
export async function sortsDone(): Promise<void> {
  // A header's click is taken up in a microtask.
  await undefined;
  while (workUnderWay()) await workUnderWay();
}

export type View = Gtk.ListView | Gtk.GridView | Gtk.ColumnView;

/** Mounts a list in a scroller. */
export function mountList<V extends View = Gtk.ListView>(list: ReactNode) {
  const scrolled = (child: ReactNode) => <GtkScrolledWindow>{child}</GtkScrolledWindow>;
  const { widget, update, window, unmount } = mount(scrolled(list));
  const scroller = widget<Gtk.ScrolledWindow>();
  return {
    window,
    unmount,
    scroller,
    view: scroller.getChild() as V,
    adjustment: scroller.getVadjustment(),
    update: (next: ReactNode) => update(scrolled(next)),
  };
}

/** The widget that has the rows, which a table has inside it. */
export function bodyOf(view: View): Gtk.Widget {
  return view instanceof Gtk.ColumnView ? findAll(view, Gtk.ListView)[0] : view;
}

/** The widgets of all the rows and headers that GTK holds. */
export const rowWidgets = (view: View) => childrenOf(bodyOf(view));

export const textOf = (row: Gtk.Widget) => texts(row).join(" ");

/** The text of each row and header that GTK holds. */
export const rowTexts = (view: View) => rowWidgets(view).map(textOf);

export function rowNamed(view: View, text: string): Gtk.Widget {
  const row = rowWidgets(view).find((row) => textOf(row) === text);
  if (!row) throw new Error(`There is no row "${text}" among ${rowTexts(view)}`);
  return row;
}

/** The rows and headers that show after the next frame, from the top down. */
export async function widgetsOnScreen(view: View): Promise<Gtk.Widget[]> {
  await nextFrame(view);
  const body = bodyOf(view);
  return rowWidgets(view)
    .filter((row) => row.getMapped())
    .map((row) => ({ row, bounds: row.computeBounds(body)[1] }))
    .filter(({ bounds }) =>
      bounds.getY() + bounds.getHeight() > 0 && bounds.getY() < body.getHeight()
    )
    .sort((one, other) => one.bounds.getY() - other.bounds.getY())
    .map(({ row }) => row);
}

export const onScreen = async (view: View) => (await widgetsOnScreen(view)).map(textOf);

export const selectedTexts = (view: View) =>
  rowWidgets(view).filter((row) => row.getStateFlags() & Gtk.StateFlags.SELECTED).map(textOf);

/** Records a view's `items-changed` signals. The result takes those so far. */
export function watchChanges(view: View | Gtk.DropDown): () => number[][] {
  const changes: number[][] = [];
  view.getModel()!.connect("items-changed", (_model, ...change) => void changes.push(change));
  return () => changes.splice(0);
}

/** Waits for `read` to give `expected`, and fails with the difference if it does not. */
export async function eventually<T>(read: () => T, expected: T): Promise<void> {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected), 10_000).catch(() => {});
  assertEquals(read(), expected);
}

/** A table's header buttons. */
export const headersOf = (table: Gtk.ColumnView) => childrenOf(table.getFirstChild()!);

/** Each header's title, and then its arrow if it has one. */
export function headerTexts(table: Gtk.ColumnView): string[] {
  return headersOf(table).filter((header) => header.getVisible()).map((header) => {
    const parts = childrenOf(header.getFirstChild()!);
    const arrow = parts.find((part) => part.getCssName() === "sort-indicator");
    const order = ["ascending", "descending"].find((name) => arrow?.hasCssClass(name));
    return textOf(header) + (order && arrow!.getVisible() ? ` ${order}` : "");
  });
}

/** Does to a table's sorter what a click on a header does. */
export function sortBy(table: Gtk.ColumnView, position: number, order = Gtk.SortType.ASCENDING) {
  table.sortByColumn(table.getColumns().getItem(position) as Gtk.ColumnViewColumn, order);
}
