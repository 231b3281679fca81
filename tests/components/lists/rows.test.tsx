import { GtkColumnView, GtkGridView, GtkListView, type RowInfo, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertThrows } from "@std/assert";
import { readAccessibleText } from "../../../ffi/gtk/accessible.ts";
import { test } from "../../support/test.ts";
import {
  eventually,
  mountList,
  named,
  onScreen,
  rowTexts,
  rowWidgets,
  sortBy,
  type Thing,
  things,
  type View,
} from "./support.tsx";
import { toggle, Tree } from "./trees.tsx";

const numbered = (item: Thing | null, { position }: RowInfo) => `${position}:${item?.name}`;
const namesIn = (view: View) =>
  rowWidgets(view).map((row) => readAccessibleText(row, Gtk.AccessibleProperty.LABEL) || "");

test("positions follow inserts and sorting, and only the cells that moved and care render", async () => {
  const rendered: string[] = [];
  const plain = (item: Thing | null) => {
    rendered.push(item!.name);
    return item!.name;
  };
  const placed = (item: Thing | null, row: RowInfo) => {
    rendered.push(numbered(item, row));
    return row.position;
  };
  const compare = (one: Thing, other: Thing) => one.name.localeCompare(other.name);
  const table = (items: Thing[]) => (
    <GtkColumnView items={items} sortFn={compare}>
      <x.ColumnViewColumn id="name" renderCell={plain} />
      <x.ColumnViewColumn renderCell={placed} />
    </GtkColumnView>
  );
  const [a, b, c] = named("abc");
  const { view, update } = mountList<Gtk.ColumnView>(table([a, c]));
  assertEquals(rowTexts(view), ["a 0", "c 1"]);
  rendered.length = 0;
  update(table([a, b, c]));
  assertEquals(rowTexts(view), ["a 0", "b 1", "c 2"]);
  assertEquals(rendered.sort(), ["1:b", "2:c", "b"]);
  sortBy(view, 0, Gtk.SortType.DESCENDING);
  await eventually(() => rowTexts(view), ["c 0", "b 1", "a 2"]);
});

test("a grid's cells and those of the app's own model have positions too", async () => {
  const grid = (names: string) => <GtkGridView items={named(names)} renderItem={numbered} />;
  const { view, update } = mountList(grid("bc"));
  update(grid("abc"));
  assertEquals(rowTexts(view), ["0:a", "1:b", "2:c"]);
  const strings = Gtk.StringList.new(["y", "z"]);
  const own = mountList(
    <GtkListView<Gtk.StringObject>
      model={Gtk.NoSelection.new(strings)}
      renderItem={(item, row) => `${row.position}:${item?.getString()}`}
    />,
  );
  strings.splice(0, 0, ["x"]);
  await eventually(() => rowTexts(own.view), ["0:x", "1:y", "2:z"]);
});

test("a renderer knows its row's depth and expansion", async () => {
  const describe = (id: string | null, row: RowInfo) => [id, ...Object.values(row)].join();
  const { view } = mountList(<Tree renderItem={describe} />);
  assertEquals(rowTexts(view), ["a,0,0,true,false", "b,1,0,false,false"]);
  toggle(view, "a,0,0,true,false");
  await eventually(() => rowTexts(view), [
    "a,0,0,true,true",
    "a2,1,1,false,false",
    "a1,2,1,true,false",
    "b,3,0,false,false",
  ]);
});

test("a renderer's own default for a second parameter stands", () => {
  const format = (size: number | null, unit: unknown = "kB") => `${size} ${unit}`;
  assertEquals(rowTexts(mountList(<GtkListView items={[3]} renderItem={format} />).view), ["3 kB"]);
});

for (const List of [GtkListView, GtkGridView, GtkColumnView] as (typeof GtkGridView)[]) {
  test(`the rows of a ${List.name} get, change and lose their accessible names`, async () => {
    const items = things(500);
    const isTable = List.name === "GtkColumnView";
    const render = (item: Thing | null) => item?.name;
    const list = (label?: (item: Thing) => string | null) => (
      <List items={items} getAccessibleLabel={label} {...!isTable && { renderItem: render }}>
        {isTable && <x.ColumnViewColumn renderCell={render} />}
      </List>
    );
    const { view, update, adjustment } = mountList(list());
    update(list(({ name }) => `Row ${name}`));
    assertEquals([namesIn(view)[1], rowTexts(view)[1]], ["Row 1", "1"]);
    update(list(({ name, size }) => size % 2 ? `<${name}>` : null));
    await onScreen(view);
    adjustment.setValue(adjustment.getUpper());
    await onScreen(view);
    assertEquals(namesIn(view), rowTexts(view).map((text) => Number(text) % 2 ? `<${text}>` : ""));
    update(list());
    assertEquals(new Set(namesIn(view)), new Set([""]));
  });
}

test("an item's own accessible name comes first, and a name must be text", () => {
  const list = (name: unknown, other: unknown = "Other") => (
    <GtkListView<string> getAccessibleLabel={() => other as string}>
      <x.ListItem id="a" accessibleLabel={name as string} />
      <x.ListItem id="b" />
    </GtkListView>
  );
  const { view, update } = mountList(list("First"));
  assertEquals(namesIn(view), ["First", "Other"]);
  update(list(undefined));
  assertEquals(namesIn(view), ["Other", "Other"]);
  assertThrows(() => update(list(1)), TypeError, '<x.ListItem> prop "accessibleLabel" must be');
  assertThrows(() => update(list("a", 1)), TypeError, 'prop "getAccessibleLabel" has a result');
});
