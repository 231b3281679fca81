// deno-lint-ignore-file jsx-key
import { GtkColumnView, GtkGridView, GtkListView, type GtkListViewProps, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertStrictEquals } from "@std/assert";
import { useState } from "react";
import { test } from "../../support/test.ts";
import { activate, click, pointAt, xdotool } from "../../support/x11.ts";
import { eventually, mountList, rowNamed, selectedTexts, things } from "./support.tsx";

const { NONE, BROWSE, MULTIPLE } = Gtk.SelectionMode;
const LETTERS = [..."abcde"];

const List = (props: GtkListViewProps<string>) => <GtkListView items={LETTERS} {...props} />;

async function clickWith(key: string, row: Gtk.Widget): Promise<void> {
  await pointAt(row);
  await xdotool("keydown", key, "click", 1, "keyup", key);
}

test("a click selects one row of a list, a grid or a table", async () => {
  const calls: unknown[] = [],
    props = { items: LETTERS, onSelectionChanged: (...args: unknown[]) => calls.push(args) };
  for (
    const element of [
      <GtkListView {...props} />,
      <GtkGridView {...props} />,
      <GtkColumnView {...props}>
        <x.ColumnViewColumn expand />
      </GtkColumnView>,
    ]
  ) {
    const { view, unmount } = mountList(element);
    assertEquals(selectedTexts(view), []);
    await click(rowNamed(view, "b"));
    await eventually(() => selectedTexts(view), ["b"]);
    await clickWith("shift", rowNamed(view, "d"));
    await eventually(() => selectedTexts(view), ["d"]);
    assertEquals(calls.splice(0), [[["b"], view], [["d"], view]]);
    unmount();
  }
});

test("Ctrl, Shift and Ctrl+A select several rows", async () => {
  let ids: string[] = [];
  const { view } = mountList(
    <List selectionMode={MULTIPLE} onSelectionChanged={(next) => ids = next} />,
  );
  const expect = (names: string) =>
    eventually(() => [ids, selectedTexts(view)], [[...names], [...names]]);
  await click(rowNamed(view, "d"));
  await clickWith("ctrl", rowNamed(view, "a"));
  await expect("ad");
  await clickWith("shift", rowNamed(view, "c"));
  await expect("abc");
  await clickWith("ctrl", rowNamed(view, "b"));
  await expect("ac");
  const bitset = view.getModel()!.getSelection();
  assertEquals([0, 1, 2, 3].map((at) => bitset.contains(at)), [true, false, true, false]);
  await xdotool("key", "ctrl+a");
  await expect("abcde");
});

test("a controlled selection snaps back when the app refuses it", async () => {
  function App() {
    const [ids, setIds] = useState(["a"]);
    return <List selected={ids} onSelectionChanged={(next) => next[0] === "c" || setIds(next)} />;
  }
  const { view } = mountList(<App />);
  view.getModel()!.selectItem(1, true);
  await eventually(() => selectedTexts(view), ["b"]);
  view.getModel()!.selectItem(2, true);
  assertEquals(selectedTexts(view), ["c"]);
  await eventually(() => selectedTexts(view), ["b"]);
});

test("the selection follows its props and its items, with no event", () => {
  const calls: unknown[] = [],
    props = { selectionMode: MULTIPLE, onSelectionChanged: (ids: unknown) => calls.push(ids) };
  const { view, update } = mountList(<List {...props} selected={["b", "later"]} />);
  update(<List {...props} selected={["b", "later"]} items={["later", "c", "b"]} />);
  assertEquals(selectedTexts(view), ["later", "b"]);
  update(<List {...props} selected={["c"]} />);
  assertEquals([selectedTexts(view), calls], [["c"], []]);
  view.getModel()!.selectItem(4, false);
  update(<List {...props} items={[..."xyabc"]} selected={["c"]} />);
  assertEquals([selectedTexts(view), calls], [["c"], [["c", "e"]]]);
});

test("what the user selected stays through changes to the items", () => {
  const { view, update } = mountList(<List />);
  view.getModel()!.selectItem(2, true);
  update(<List items={[..."xab"]} />);
  assertEquals(selectedTexts(view), []);
  update(<List items={[..."cxab"]} />);
  assertEquals(selectedTexts(view), ["c"]);
});

test("each selection mode allows what it should", () => {
  const { view, update } = mountList(<List selectionMode={MULTIPLE} />), model = view.getModel()!;
  model.selectRange(1, 3, true);
  update(<List selectionMode={BROWSE} />);
  assertEquals([model.unselectAll(), model.selectAll(), selectedTexts(view)], [false, false, [
    "b",
  ]]);
  update(<List />);
  assertEquals([model.unselectItem(1), selectedTexts(view)], [true, []]);
  update(<List selectionMode={NONE} />);
  assertEquals([model.selectItem(0, true), selectedTexts(view)], [false, []]);
});

test("ids can come from getItemId, and all of a long list can be selected", () => {
  let ids: number[] = [];
  const { view } = mountList(
    <GtkListView
      items={things(100_000)}
      getItemId={({ size }) => -size}
      renderItem={(item) => item?.name}
      selectionMode={MULTIPLE}
      onSelectionChanged={(next) => ids = next}
    />,
  );
  view.getModel()!.selectAll();
  view.getModel()!.unselectItem(1);
  assertEquals([ids.length, ids[1], ids.at(-1)], [99_999, -2, -99_999]);
});

test("a double click or Enter activates a row", async () => {
  const calls: unknown[] = [];
  const { view } = mountList(
    <List
      onActivate={(position) => void calls.push(position)}
      onItemActivated={(item, self) => (assertStrictEquals(self, view), calls.push(item))}
    />,
  );
  await activate(view);
  await pointAt(rowNamed(view, "c"));
  await xdotool("click", "--repeat", 2, "--delay", 20, 1);
  await eventually(() => calls, [2, "c"]);
  await xdotool("key", "Down", "Return");
  await eventually(() => calls, [2, "c", 3, "d"]);
});
