// deno-lint-ignore-file jsx-key
import { ColumnView, GtkBox, GtkColumnView, type GtkColumnViewProps, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertStringIncludes } from "@std/assert";
import { useState } from "react";
import { Boundary, mount, nextFrame } from "../../support/mount.tsx";
import { test } from "../../support/test.ts";
import { texts } from "../../support/widgets.ts";
import { click } from "../../support/x11.ts";
import {
  eventually,
  headersOf,
  headerTexts,
  mountList,
  onScreen,
  rowNamed,
  rowTexts,
  selectedTexts,
  sortBy,
  type Thing,
  thing,
  things,
} from "./support.tsx";

const { ASCENDING, DESCENDING } = Gtk.SortType;
const DATA = [thing("b", 2), thing("d", 1), thing("a", 2), thing("c", 1)];

const sortFn = (one: Thing, other: Thing, column: string) =>
  column === "name" ? one.name.localeCompare(other.name) : one.size - other.size;
const column = (id: "name" | "size", props = {}) => (
  <x.ColumnViewColumn<Thing>
    key={id}
    id={id}
    title={id}
    renderCell={(item) => item?.[id]}
    expand
    {...props}
  />
);
const Table = (props: GtkColumnViewProps<Thing>) => (
  <GtkColumnView items={DATA} sortFn={sortFn} {...props}>
    {props.children ?? [column("name"), column("size")]}
  </GtkColumnView>
);
const mountTable = mountList<Gtk.ColumnView>;
const orderOf = (table: Gtk.ColumnView) => rowTexts(table).map((text) => text[0]).join("");
const stateOf = (table: Gtk.ColumnView) => [orderOf(table), ...headerTexts(table)];

test("the compound spelling has columns with their props, and items", () => {
  const { view } = mountTable(
    <ColumnView.Root>
      <ColumnView.Column
        title="Name"
        expand
        resizable
        renderCell={(item: Thing | null) => item?.name}
      />
      <ColumnView.Column
        title="Size"
        fixedWidth={90}
        renderCell={(item: Thing | null) => item?.size}
      />
      {DATA.map((item) => <ColumnView.Item key={item.id} item={item} />)}
    </ColumnView.Root>,
  );
  assertEquals(rowTexts(view), ["b 2", "d 1", "a 2", "c 1"]);
  const columns = [0, 1].map((at) => view.getColumns().getItem(at) as Gtk.ColumnViewColumn);
  assertEquals(
    columns.map((
      { title, expand, resizable, fixedWidth, sorter },
    ) => [title, expand, resizable, fixedWidth, sorter]),
    [["Name", true, true, -1, null], ["Size", false, false, 90, null]],
  );
});

test("real clicks on the headers sort an uncontrolled table, stably", async () => {
  const calls: unknown[] = [];
  const { view } = mountTable(
    <Table onSortChanged={(...[id, order]) => calls.push([id, order])} />,
  );
  for (
    const [header, state] of [
      [0, ["abcd", "name ascending", "size"]],
      [0, ["dcba", "name descending", "size"]],
      [1, ["dcba", "name", "size ascending"]],
      [1, ["badc", "name", "size descending"]],
    ] as [number, string[]][]
  ) {
    await click(headersOf(view)[header]);
    await eventually(() => stateOf(view), state);
  }
  assertEquals(calls, [["name", ASCENDING], ["name", DESCENDING], ["size", ASCENDING], [
    "size",
    DESCENDING,
  ]]);
});

test("a controlled table follows a real click that the app takes up, and no other", async () => {
  const asked: unknown[] = [];
  function App() {
    const [[id, order], setSort] = useState<[string | null, Gtk.SortType]>([null, ASCENDING]);
    const change = (id: string | null, order: Gtk.SortType) => {
      asked.push(id);
      if (id === "name") setSort([id, order]);
    };
    return <Table sortColumn={id} sortOrder={order} onSortChange={change} />;
  }
  const { view } = mountTable(<App />);
  for (
    const [header, state] of [
      [1, ["bdac", "name", "size"]],
      [0, ["abcd", "name ascending", "size"]],
      [1, ["abcd", "name ascending", "size"]],
      [0, ["dcba", "name descending", "size"]],
    ] as [number, string[]][]
  ) {
    const count = asked.length;
    await click(headersOf(view)[header]);
    await eventually(() => [asked.length, stateOf(view)], [count + 1, state]);
  }
});

test("the arrow and the rows follow the props, with no event", () => {
  const calls: unknown[] = [], onSortChange = (id: unknown) => calls.push(id);
  const { view, update } = mountTable(<Table sortColumn="name" onSortChange={onSortChange} />);
  assertEquals(stateOf(view), ["abcd", "name ascending", "size"]);
  update(<Table sortColumn="size" sortOrder={DESCENDING} onSortChange={onSortChange} />);
  assertEquals(stateOf(view), ["badc", "name", "size descending"]);
  update(<Table sortColumn={null} onSortChange={onSortChange} />);
  assertEquals([stateOf(view), calls], [["bdac", "name", "size"], []]);
});

test("without sortFn, a sortable header only tells the app", async () => {
  const calls: unknown[] = [];
  const { view } = mountTable(
    <Table sortFn={undefined} onSortChange={(id) => calls.push(id)}>
      {column("name", { sortable: true })}
      {column("size")}
    </Table>,
  );
  await click(headersOf(view)[1]);
  await click(headersOf(view)[0]);
  await eventually(() => [calls, stateOf(view)], [["name"], ["bdac", "name ascending", "size"]]);
});

test("a sorted table puts a new or edited item in its place with a few comparisons", () => {
  let count = 0;
  const counting = (one: Thing, other: Thing) => (count++, other.size - one.size);
  const table = (items: Thing[]) => <Table items={items} sortFn={counting} sortColumn="size" />;
  const data = things(50_000), { view, update } = mountTable(table(data));
  count = 0;
  const longer = [...data, thing("new", 49_998)];
  update(table(longer));
  update(table(longer.with(3, thing(3, 49_998))));
  assertEquals(rowTexts(view).slice(0, 5), [
    "49999 49999",
    "3 49998",
    "49998 49998",
    "new 49998",
    "49997 49997",
  ]);
  assert(count < 50, `${count} comparisons`);
});

test("the selection and the focus stay with their item through a sort", async () => {
  const { view, window } = mountTable(<Table selected={["d"]} />);
  await nextFrame(view);
  const row = rowNamed(view, "a 2");
  row.grabFocus();
  sortBy(view, 0);
  assertEquals(await onScreen(view), ["a 2", "b 2", "c 1", "d 1"]);
  assertEquals(selectedTexts(view), ["d 1"]);
  assertStrictEquals(window.getFocus(), row);
  assertEquals(texts(row), ["a", "2"]);
});

test("columns can be added, moved, hidden and removed", async () => {
  const name = column("name"), size = column("size");
  const extra = <x.ColumnViewColumn key="extra" title="extra" renderCell={() => "!"} />;
  const { view, update } = mountTable(<Table>{[name]}</Table>);
  sortBy(view, 0, DESCENDING);
  for (
    const [columns, headers, first] of [
      [[size, name], ["size", "name descending"], "1 d"],
      [[size, name, extra], ["size", "name descending", "extra"], "1 d !"],
      [[name, extra, size], ["name descending", "extra", "size"], "d ! 1"],
      [[size, extra, name], ["size", "extra", "name descending"], "1 ! d"],
      [[column("size", { visible: false }), extra, name], ["extra", "name descending"], "! d"],
      [[extra], ["extra"], "!"],
      [[size, extra], ["size", "extra"], "2 !"],
    ] as const
  ) {
    update(<Table>{columns}</Table>);
    assertEquals([(await onScreen(view))[0], headerTexts(view)], [first, [...headers]]);
  }
});

test("a table's mistakes reach a boundary", async () => {
  const fail = () => {
    throw new Error("cannot compare");
  };
  for (
    const [element, message] of [
      [
        <Table sortColumn="nmae" />,
        `"sortColumn" must be a column's id ("name", "size"); got the string "nmae". Did you mean "name"?`,
      ],
      [<Table sortColumn="name" sortFn={fail} />, "cannot compare"],
      [
        <Table sortColumn="name" sortFn={(() => true) as never} />,
        '"sortFn" has a result that must be a number',
      ],
      [
        <Table>{column("name")}{column("size", { id: "name" })}</Table>,
        'Two of <x.ColumnViewColumn> have the id "name"',
      ],
      [
        <Table>
          <x.ColumnViewColumn sortable />
        </Table>,
        'prop "id" is required to be sortable',
      ],
      [<Table>{column("name", { renderCell: fail })}</Table>, "cannot compare"],
      [
        <Table>{column("name", { titel: "" })}</Table>,
        '<x.ColumnViewColumn> has no prop "titel". Did you mean "title"?',
      ],
      [<GtkBox>{column("name")}</GtkBox>, "<GtkBox> cannot take <x.ColumnViewColumn>"],
    ] as const
  ) {
    const errors: Error[] = [];
    const { window, unmount } = mount(<Boundary errors={errors}>{element}</Boundary>);
    assertEquals(texts(window), ["failed"], message);
    assertStringIncludes(errors[0].message, message);
    unmount();
  }
  const errors: Error[] = [];
  const { view, window } = mountTable(
    <Boundary errors={errors}>
      <Table sortFn={fail} />
    </Boundary>,
  );
  await click(headersOf(view)[0]);
  await eventually(() => [texts(window), errors[0]?.message], [["failed"], "cannot compare"]);
});
