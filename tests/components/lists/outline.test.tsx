import { GtkButton, GtkColumnView, GtkListView, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { collectGarbage } from "../../support/gc.ts";
import { nextFrame } from "../../support/mount.tsx";
import { test } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";
import { click, xdotool } from "../../support/x11.ts";
import {
  eventually,
  mountList,
  onScreen,
  rowNamed,
  rowWidgets,
  selectedTexts,
  textOf,
  things,
  watchChanges,
} from "./support.tsx";
import { arrowOf, BRANCHES, outline, toggle, Tree } from "./trees.tsx";

test("nested items make a tree that a real click and the keyboard open and close", async () => {
  const { view } = mountList(
    <GtkListView>
      <x.ListItem id="a">
        <x.ListItem id="a1">{["a11"].map((id) => <x.ListItem key={id} id={id} />)}</x.ListItem>
      </x.ListItem>
      <x.ListItem id="b" />
    </GtkListView>,
  );
  assertEquals(outline(view), ["a+", "b"]);
  await click(arrowOf(rowNamed(view, "a"))!);
  await eventually(() => outline(view), ["a-", ".a1+", "b"]);
  await click(rowNamed(view, "b"));
  await xdotool("key", "Up", "plus");
  await eventually(() => outline(view), ["a-", ".a1-", "..a11", "b"]);
  await xdotool("key", "Up", "minus");
  await eventually(() => outline(view), ["a+", "b"]);
});

test("children are read only for the rows in use", async () => {
  const asked = new Set<string>();
  const getChildren = (id: string) => (asked.add(id), [`${id}.0`, `${id}.1`]);
  const { view } = mountList(
    <Tree items={things(100_000).map(({ id }) => id)} getChildren={getChildren} />,
  );
  const changes = watchChanges(view);
  assert(!asked.has("1.0"));
  await collectGarbage();
  toggle(view, "1");
  await eventually(() => outline(view).slice(0, 5), ["0+", "1-", ".1.0+", ".1.1+", "2+"]);
  assertEquals(changes(), [[2, 0, 2]]);
  assert(asked.size < 500 && !asked.has("1.0.0"));
});

test("a tree keeps what is open and selected through changes, and autoexpand opens all", async () => {
  const { view, update } = mountList(<Tree autoexpand selected={["a11"]} />);
  assertEquals(outline(view), ["a-", ".a2", ".a1-", "..a11", "b"]);
  toggle(view, "a1");
  update(<Tree autoexpand selected={["a11"]} items={["b", "a"]} />);
  assertEquals(outline(view), ["b", "a-", ".a2", ".a1+"]);
  toggle(view, "a1");
  await eventually(() => selectedTexts(view), ["a11"]);
  update(<Tree autoexpand getChildren={(id) => id === "b" ? ["b1"] : null} />);
  assertEquals(outline(view), ["a", "b-", ".b1"]);
  update(<Tree />);
  assertEquals(outline(view), ["a+", "b"]);
});

test("an item inside itself is an error, and no endless loop", () => {
  const { update } = mountList(<Tree />);
  assertThrows(
    () => update(<Tree autoexpand getChildren={() => ["a"]} />),
    Error,
    'two items with the id "a"',
  );
});

const TOO_DEEP = "<GtkListView> has a tree of more than 1,000 levels";

test("an endless tree is refused by name, and the list keeps its rows", () => {
  let next = 0;
  for (const breadth of [1, 2, 100]) {
    const { view, update } = mountList(<Tree />);
    const getChildren = () => Array.from({ length: breadth }, () => `n${next++}`);
    assertThrows(() => update(<Tree autoexpand getChildren={getChildren} />), RangeError, TOO_DEEP);
    assertEquals(view.getModel()!.getNItems(), 2);
    update(<Tree />);
    assertEquals(outline(view), ["a+", "b"]);
  }
});

test("a shallow tree with rows past counting is refused, after one attempt", () => {
  let calls = 0;
  const getChildren = (id: number) => {
    calls++;
    return id < 1e12 ? Array.from({ length: 1000 }, (_, at) => id * 1000 + at) : null;
  };
  const { update } = mountList(<GtkListView items={[]} />);
  assertThrows(
    () => update(<GtkListView items={[1]} autoexpand getChildren={getChildren} />),
    RangeError,
    "more than 5,000,000 rows in expanded branches",
  );
  assert(calls <= 5_000_001, `${calls}`);
});

test("a tree has up to 1,000 levels, from getChildren or from elements", () => {
  const chain = (levels: number) => (
    <GtkListView
      items={[1]}
      autoexpand
      getChildren={(id) => id < levels ? [id + 1] : null}
    />
  );
  const nested = (levels: number) => {
    let item = null;
    for (let id = levels; id > 0; id--) item = <x.ListItem id={id}>{item}</x.ListItem>;
    return <GtkListView autoexpand>{item}</GtkListView>;
  };
  for (const tree of [chain, nested]) {
    const { view, update } = mountList(tree(1000));
    assertEquals(view.getModel()!.getNItems(), 1000);
    for (const levels of [1001, 100_000]) {
      assertThrows(() => mountList(tree(levels)), RangeError, TOO_DEEP);
    }
    update(tree(2));
    assertEquals(outline(view), ["1-", ".2"]);
  }
});

test("a table sorts each level of a tree, and has the arrows in its first visible column", () => {
  const table = (isFirstVisible: boolean) => (
    <GtkColumnView
      items={["b", "a"]}
      getChildren={(id) => BRANCHES[id]}
      autoexpand
      sortColumn="id"
      sortFn={(one, other) => one.localeCompare(other)}
    >
      <x.ColumnViewColumn visible={isFirstVisible} renderCell={() => ""} />
      <x.ColumnViewColumn id="id" />
    </GtkColumnView>
  );
  const { view, update } = mountList(table(true));
  const arrowTexts = () => findAll(rowWidgets(view)[0], Gtk.TreeExpander).map(textOf);
  assertEquals([outline(view), arrowTexts()], [["a-", ".a1-", "..a11", ".a2", "b"], [""]]);
  update(table(false));
  assertEquals([outline(view), arrowTexts()], [["a-", ".a1-", "..a11", ".a2", "b"], ["a"]]);
});

test("x.ListSection puts a header above its items", () => {
  const tree = (title: string, fruits: string[]) => (
    <GtkListView renderHeader={(text: string | null) => text?.toUpperCase()}>
      <x.ListSection id="fruit" value={title}>
        {fruits.map((id) => <x.ListItem key={id} id={id} />)}
      </x.ListSection>
      <x.ListSection id="nuts">
        <x.ListItem id="pecan" />
      </x.ListSection>
    </GtkListView>
  );
  const { view, update } = mountList(tree("Fruit", ["fig", "plum"]));
  assertEquals(outline(view), ["# FRUIT", "fig", "plum", "# NUTS", "pecan"]);
  update(tree("Sweet", ["date", "fig"]));
  assertEquals(outline(view), ["# SWEET", "date", "fig", "# NUTS", "pecan"]);
  update(tree("Sweet", []));
  assertEquals(outline(view), ["# NUTS", "pecan"]);
});

test("getSection groups adjacent items, and a branch stays in the section of its root", () => {
  const { view, update } = mountList(
    <Tree autoexpand items={["a", "bb", "cc", "d"]} getSection={(id) => `${id.length}`} />,
  );
  assertEquals(outline(view), ["# 1", "a-", ".a2", ".a1-", "..a11", "# 2", "bb", "cc", "# 1", "d"]);
  update(<Tree items={["a", "bb"]} />);
  assertEquals(outline(view), ["a+", "bb"]);
});

test("the rows on screen stay when a list with sections changes above them", async () => {
  const ids = things(20_000).map(({ size }) => size);
  const list = (items: number[]) => (
    <GtkListView
      items={items}
      getSection={(id) => `from ${id - id % 5}`}
    />
  );
  const { view, update, adjustment } = mountList(list(ids));
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 2);
  const before = await onScreen(view);
  assert(before.some((text) => text.startsWith("from")));
  update(list(ids.slice(333)));
  assertEquals(await onScreen(view), before);
});

test("a header keeps its widgets and the focus, and follows an edit to a section", async () => {
  const header = (name: string | null) => <GtkButton label={name} />;
  const list = (items: string[], second = "two") => (
    <Tree
      items={items}
      getChildren={undefined}
      getSection={(id) => id < "x" ? "one" : id === "z" ? second : "two"}
      renderHeader={header}
    />
  );
  const { view, update, window } = mountList(list(["a", "y", "z"]));
  await nextFrame(view);
  const button = findAll(view, Gtk.Button)[1];
  button.grabFocus();
  for (
    const [element, expected] of [
      [list(["a", "y", "z"]), "# one,a,# two,y,z"],
      [list(["a", "y", "z"], "three"), "# one,a,# two,y,# three,z"],
      [list(["a", "b", "y"]), "# one,a,b,# two,y"],
    ] as const
  ) {
    update(element);
    await nextFrame(view);
    assertEquals(outline(view).join(), expected);
    assertStrictEquals(window.getFocus(), button, expected);
  }
});
