/**
 * Usage: lists.tsx list N | table N | sorting N | children N
 *
 * `list` is a list of `items`, `table` a sorted table of them, and `children` a list of
 * `x.ListItem` elements, as an array, each from a component, and into a list that is mounted.
 * `sorting` clicks the headers of a table in random order, and filters it and a list.
 */

import { GtkColumnView, GtkLabel, GtkListView, GtkScrolledWindow, quit, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { createRef, type ReactNode } from "react";
import { check, frame, pause, report, rss, show, stateful } from "./measure.tsx";

interface Item {
  id: number;
  text: string;
}

const STEPS = 11;

const [workload, size] = Deno.args, count = Number(size);
const scroller = createRef<Gtk.ScrolledWindow>();
const renderText = (item: Item | null) => <GtkLabel label={item?.text} />;
const renderId = (item: Item | null) => <GtkLabel label={`${item?.id}`} />;
const byId = (one: Item, other: Item) => one.id - other.id;

function texts(widget: Gtk.Widget): string[] {
  const found = widget instanceof Gtk.Label ? [widget.getText()] : [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    found.push(...texts(child));
  }
  return found;
}

const shows = (text: string) => texts(scroller.current!).includes(text);
const rowCount = () => (scroller.current!.getChild() as Gtk.ListView).getModel()!.getNItems();

/** Shows an empty scroller, and returns what puts a list in it. */
async function open(): Promise<(list: ReactNode) => Promise<number>> {
  const { View, set } = stateful<ReactNode>(
    null,
    (list) => <GtkScrolledWindow ref={scroller}>{list}</GtkScrolledWindow>,
  );
  await show(<View />);
  await pause(200);
  // Cells are committed right after the list, so the clock is read once the promise has resolved.
  return (list) => set(list).then(() => performance.now());
}

/** `prepare` is the app's own work, such as copying its array, and returns what is timed. */
async function steps(name: string, prepare: (step: number) => () => unknown): Promise<void> {
  for (let step = 0; step < STEPS; step++) {
    const change = prepare(step);
    await pause(50);
    const start = performance.now();
    await change();
    const applied = performance.now() - start, painted = await frame() - start;
    report(`${workload}.${count}.${name}.applied`, applied, "ms");
    report(`${workload}.${count}.${name}.painted`, painted, "ms");
  }
}

async function measureItems(items: Item[], view: (items: Item[]) => ReactNode): Promise<void> {
  const set = await open(), before = rss(), start = performance.now();
  await set(view(items));
  report(`${workload}.${count}.show`, await frame() - start, "ms");
  report(`${workload}.${count}.rss`, rss(), "MiB");
  report(`${workload}.${count}.rss.added`, rss() - before, "MiB");
  check(shows("Item 5"), "the first rows");
  await pause(200);
  const setting = (next: Item[]) => (items = next, () => set(view(next)));
  await steps("append", () => setting(items.concat({ id: items.length, text: "Appended" })));
  await steps("change", (step) => setting(items.with(5, { id: 5, text: `Changed ${step}` })));
  check(rowCount() === count + STEPS && shows(`Changed ${STEPS - 1}`), "the changes");
  const adjustment = scroller.current!.getVadjustment();
  const scroll = () => adjustment.setValue(adjustment.getValue() + adjustment.getPageSize());
  // GTK holds some rows beyond the screen, so the first pages would bind none.
  for (let page = 0; page < 6; page++) await (scroll(), frame());
  await steps("scroll", () => scroll);
  const top = Math.floor(adjustment.getValue() / adjustment.getUpper() * items.length);
  check(top > 200 && shows(`Item ${top}`), "the scroll");
}

const ItemComponent = ({ item }: { item: Item }) => <x.ListItem id={item.id} value={item} />;

async function measureChildren(items: Item[]): Promise<void> {
  const set = await open();
  const forms = {
    show: (item: Item) => <x.ListItem key={item.id} id={item.id} value={item} />,
    "components.show": (item: Item) => <ItemComponent key={item.id} item={item} />,
  };
  for (const [name, toElement] of Object.entries(forms)) {
    const start = performance.now();
    await set(<GtkListView renderItem={renderText}>{items.map(toElement)}</GtkListView>);
    report(`children.${count}.${name}`, await frame() - start, "ms");
    check(rowCount() === count && shows("Item 5"), "the rows");
    await set(null);
    await pause(200);
  }
  await set(<GtkListView renderItem={renderText}>{[]}</GtkListView>);
  const start = performance.now();
  await set(<GtkListView renderItem={renderText}>{items.map(forms.show)}</GtkListView>);
  report(`children.${count}.fill`, await frame() - start, "ms");
  check(rowCount() === count, "the rows");
}

/** Reports the longest gap between painted frames, and the time, from `act` until `isDone`. */
async function gaps(name: string, act: () => unknown, isDone: () => boolean): Promise<void> {
  await pause(200);
  const start = await frame();
  let last = start;
  let longest = 0;
  setTimeout(act);
  for (let wasDone = false; !wasDone;) {
    wasDone = isDone();
    const painted = await frame();
    longest = Math.max(longest, painted - last);
    last = painted;
  }
  report(`sorting.${count}.${name}.gap`, longest, "ms");
  report(`sorting.${count}.${name}.time`, last - start, "ms");
}

async function measureSorting(): Promise<void> {
  let seed = 1;
  const random = () => seed = seed * 48271 % 2147483647;
  const all = Array.from({ length: count }, () => ({ id: random(), text: random().toString(36) }));
  const half = all.filter(({ id }) => id % 2 === 0);
  const compare = (one: Item, other: Item, column: string) =>
    column === "id"
      ? byId(one, other)
      : Number(one.text > other.text) - Number(one.text < other.text);
  const view = (items: Item[]) => (
    <GtkColumnView items={items} sortFn={compare} selected={selected}>
      <x.ColumnViewColumn id="id" title="Id" renderCell={renderId} />
      <x.ColumnViewColumn id="text" title="Text" renderCell={renderText} expand />
    </GtkColumnView>
  );
  const selected = [all[5].id];
  const set = await open();
  await set(view(all));
  const gtk = scroller.current!.getChild() as Gtk.ColumnView;
  let changes = 0;
  gtk.getModel()!.connect("items-changed", () => void changes++);
  for (const [position, column, name] of [[0, "id", "number"], [1, "text", "string"]] as const) {
    const first = all.reduce((one, other) => compare(one, other, column) <= 0 ? one : other);
    const header = gtk.getColumns().getItem(position) as Gtk.ColumnViewColumn;
    changes = 0;
    await gaps(name, () => gtk.sortByColumn(header, Gtk.SortType.ASCENDING), () => changes > 0);
    check(shows(first.text), "the first row");
  }
  await gaps("filter", () => set(view(half)), () => rowCount() === half.length);
  await gaps("unfilter", () => set(view(all)), () => rowCount() === count);
  await set(list(all));
  await gaps("list.filter", () => set(list(half)), () => rowCount() === half.length);
}

const list = (items: Item[]) => <GtkListView items={items} renderItem={renderText} />;
const table = (items: Item[]) => (
  <GtkColumnView items={items} sortFn={byId} sortColumn="id">
    <x.ColumnViewColumn id="id" title="Id" renderCell={renderId} />
    <x.ColumnViewColumn title="Text" renderCell={renderText} expand />
  </GtkColumnView>
);

check(
  ["list", "table", "sorting", "children"].includes(workload) && count >= 1000,
  "the arguments",
);
const inOrder = () => Array.from({ length: count }, (_, id) => ({ id, text: `Item ${id}` }));
if (workload === "sorting") await measureSorting();
else if (workload === "children") await measureChildren(inOrder());
else await measureItems(inOrder(), workload === "list" ? list : table);
quit();
