import { GtkColumnView, type GtkColumnViewProps, GtkDropDown, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { createContext, use } from "react";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import {
  eventually,
  LARGE,
  mountList,
  onScreen,
  renderName,
  rowNamed,
  rowTexts,
  selectedTexts,
  sortBy,
  sortsDone,
  type Thing,
  thing,
} from "./support.tsx";

const { DESCENDING } = Gtk.SortType;
const scattered = (length: number) =>
  Array.from({ length }, (_, at) => thing(at, at * 7919 % 1009));
const DATA = scattered(LARGE);

const bySize = (one: Thing, other: Thing) => one.size - other.size;
const namesOf = (items: Thing[]) => items.map(({ name }) => name);
const Table = (props: GtkColumnViewProps<Thing>) => (
  <GtkColumnView items={DATA} sortFn={bySize} {...props}>
    {props.children ?? <x.ColumnViewColumn id="size" renderCell={renderName} expand />}
  </GtkColumnView>
);
const mountTable = mountList<Gtk.ColumnView>;

function assertStartsWith(view: Gtk.ColumnView, items: Thing[]): void {
  assertEquals(view.getModel()!.getNItems(), items.length);
  assertEquals(rowTexts(view).slice(0, 150), namesOf(items.slice(0, 150)));
}

/** A comparator that takes long enough for several slices on any machine, until it is let go. */
function heldBack(compare = bySize) {
  const gate = {
    calls: 0,
    isOpen: false,
    sortFn(one: Thing, other: Thing) {
      gate.calls++;
      const end = gate.isOpen ? 0 : performance.now() + 0.05;
      while (performance.now() < end);
      return compare(one, other);
    },
    async progress() {
      const { calls } = gate;
      await until(() => gate.calls > calls);
    },
    finish() {
      gate.isOpen = true;
      return sortsDone();
    },
  };
  return gate;
}

test("a large table is sorted at once as it mounts", () => {
  assertStartsWith(mountTable(<Table sortColumn="size" />).view, DATA.toSorted(bySize));
});

test("while it sorts, a large table paints, and takes edits and selections in the old order", async () => {
  const gate = heldBack();
  let selected: unknown[] = [];
  const table = (items: Thing[]) => (
    <Table
      items={items}
      sortFn={gate.sortFn}
      onSelectionChanged={(ids) => selected = ids}
    />
  );
  const { view, update } = mountTable(table(DATA));
  sortBy(view, 0);
  await gate.progress();
  await nextFrame(view);
  await gate.progress();
  const data = [...DATA.toSpliced(1, 1).with(2, { ...DATA[3], name: "edited", size: -1 })];
  data.push(thing("last", -2));
  update(table(data));
  assertStartsWith(view, data);
  view.getModel()!.selectItem(2, true);
  await gate.finish();
  assertStartsWith(view, data.toSorted(bySize));
  assertEquals([selected, selectedTexts(view)], [["3"], ["edited"]]);
});

test("a second click or a new sortFn takes the place of the sort under way", async () => {
  const gate = heldBack();
  const { view, update } = mountTable(<Table sortFn={gate.sortFn} />);
  sortBy(view, 0);
  await gate.progress();
  sortBy(view, 0, DESCENDING);
  await gate.progress();
  const byDigit = (one: Thing, other: Thing) => one.size % 10 - other.size % 10;
  update(<Table sortFn={byDigit} />);
  const { calls } = gate;
  await sortsDone();
  assertStartsWith(view, DATA.toSorted((one, other) => byDigit(other, one)));
  assertEquals(gate.calls, calls);
});

test("a sort ends although the items and an inline sortFn change all the while", async () => {
  let data = DATA;
  const table = () => <Table items={data} sortFn={(one, other) => bySize(one, other)} />;
  const { view, update } = mountTable(table());
  sortBy(view, 0, DESCENDING);
  const [first] = DATA.toSorted((one, other) => bySize(other, one));
  await until(() => {
    data = [...data, thing(`new${data.length}`, 5)];
    update(table());
    assertEquals(view.getModel()!.getNItems(), data.length);
    return rowTexts(view)[0] === first.name;
  });
});

test("an unmounted table stops sorting", async () => {
  const gate = heldBack();
  const { view, unmount } = mountTable(<Table sortFn={gate.sortFn} />);
  sortBy(view, 0);
  await gate.progress();
  unmount();
  const { calls } = gate;
  await sortsDone();
  assertEquals(gate.calls, calls);
});

test("a sortFn that throws in a later slice reaches a boundary, unless its item has gone", async () => {
  const gate = heldBack((one, other) => {
    if (one === DATA.at(-1)) throw new Error("cannot compare");
    return bySize(one, other);
  });
  const errors: Error[] = [];
  const table = (items: Thing[]) => (
    <Boundary errors={errors}>
      <Table items={items} sortFn={gate.sortFn} />
    </Boundary>
  );
  const { view, update, window } = mountTable(table(DATA));
  sortBy(view, 0);
  await gate.progress();
  update(table(DATA.slice(0, -1)));
  await gate.finish();
  assertStartsWith(view, DATA.slice(0, -1).sort(bySize));
  update(table(DATA.map((item, at) => at === LARGE - 1 ? item : { ...item })));
  await eventually(() => [texts(window), errors[0]?.message], [["failed"], "cannot compare"]);
});

test("a filter takes no comparing, and keeps the reader's place, focus and selection", async () => {
  const all = scattered(3 * LARGE);
  const sorted = all.toSorted(bySize);
  const gate = heldBack();
  gate.isOpen = true;
  const table = (items: Thing[]) => <Table items={items} sortFn={gate.sortFn} sortColumn="size" />;
  const { view, update, adjustment, window } = mountTable(table(all));
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 2);
  const name = (await onScreen(view))[3];
  const row = rowNamed(view, name);
  const position = sorted.findIndex((item) => item.name === name);
  row.grabFocus();
  view.getModel()!.selectItem(position, true);
  const before = await onScreen(view);
  const kept = new Set(sorted.filter((_item, at) => at % 2 === position % 2));
  gate.calls = 0;
  update(table(all.filter((item) => kept.has(item))));
  await sortsDone();
  assertEquals(gate.calls, 0);
  const expected = namesOf([...kept]);
  const held = rowTexts(view);
  const first = expected.indexOf(held[0]);
  assertEquals(held, expected.slice(first, first + held.length));
  assertEquals((await onScreen(view))[3], name);
  update(table(all));
  await sortsDone();
  assertEquals([await onScreen(view), selectedTexts(view)], [before, [name]]);
  assertStrictEquals(window.getFocus(), row);
});

test("the old rows stay while many new ones are sorted, and may then fail unnoticed", async () => {
  const Known = createContext(new Map<string, Thing>());
  const Name = ({ id }: Thing) => use(Known).get(id)!.name;
  const renderCell = (item: Thing | null) => <Name {...item!} />;
  const table = (items: Thing[]) => (
    <Known value={new Map(items.map((item) => [item.id, item]))}>
      <Table items={items} sortColumn="size" scrollToId={items.at(-1)!.id}>
        <x.ColumnViewColumn id="size" renderCell={renderCell} />
      </Table>
    </Known>
  );
  const { view, update } = mountTable(table([thing("old")]));
  update(table(DATA));
  assertEquals(view.getModel()!.getNItems(), 1);
  await sortsDone();
  assertEquals(view.getModel()!.getNItems(), LARGE);
  assert((await onScreen(view)).includes(DATA.at(-1)!.name));
});

test("a large tree is sorted in slices, and its branches open and close meanwhile", async () => {
  const gate = heldBack();
  const roots = [thing("big", 2), thing("small", 1)];
  const few = [thing("y", 2), thing("x", 1)];
  const getChildren = ({ id }: Thing) => id === "big" ? DATA : id === "small" ? few : null;
  const table = (expanded: string[]) => (
    <Table items={roots} getChildren={getChildren} expanded={expanded} sortFn={gate.sortFn} />
  );
  const { view, update } = mountTable(table(["big"]));
  sortBy(view, 0);
  await gate.progress();
  update(table(["big", "small"]));
  assertStartsWith(view, [roots[0], ...DATA, roots[1], ...few]);
  await gate.finish();
  assertStartsWith(view, [roots[1], few[1], few[0], roots[0], ...DATA.toSorted(bySize)]);
});

test("a long drop-down is searched in slices", async () => {
  const names = namesOf(DATA.slice(0, 10_001));
  const dropDown = mount(<GtkDropDown items={names} enableSearch />).widget<Gtk.DropDown>();
  const shown = findAll(dropDown, Gtk.ListView)[0].getModel()!;
  const counts: number[] = [];
  shown.connect("items-changed", () => void counts.push(shown.getNItems()));
  findAll(dropDown, Gtk.SearchEntry)[0].setText("99");
  await until(() => shown.getNItems() === 111);
  assert(counts.includes(11), `${counts}`);
});
