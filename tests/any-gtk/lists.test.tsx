import { AdwComboRow, GtkColumnView, GtkDropDown, GtkListBox, GtkListView, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertThrows } from "@std/assert";
import { hasVersion } from "../../ffi/native/versions.ts";
import {
  eventually,
  headersOf,
  headerTexts,
  mountList,
  onScreen,
  renderName,
  rowNamed,
  rowTexts,
  selectedTexts,
  textOf,
  type Thing,
  things,
} from "../components/lists/support.tsx";
import { mount, nextFrame } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import { findAll, texts } from "../support/widgets.ts";
import { click } from "../support/x11.ts";

test("a long table scrolls, selects and sorts by a click", async () => {
  const { view, adjustment } = mountList<Gtk.ColumnView>(
    <GtkColumnView
      items={things(100_000)}
      selected={["99999"]}
      sortFn={(one: Thing, other) => other.size - one.size}
    >
      <x.ColumnViewColumn id="size" title="Size" renderCell={renderName} expand />
    </GtkColumnView>,
  );
  assertEquals((await onScreen(view))[0], "0");
  await click(headersOf(view)[0]);
  await eventually(() => [headerTexts(view), selectedTexts(view)], [["Size ascending"], ["99999"]]);
  assertEquals((await onScreen(view))[0], "99999");
  adjustment.setValue(adjustment.getUpper());
  assertEquals((await onScreen(view)).at(-1), "0");
});

async function mountHalfway() {
  const data = things(3000),
    list = (items: Thing[]) => <GtkListView items={items} renderItem={renderName} />;
  const { view, update, adjustment, window } = mountList(list(data));
  await nextFrame(view);
  adjustment.setValue(adjustment.getUpper() / 2);
  const remove = (start: number, count: number) => update(list(data.toSpliced(start, count)));
  return { view, window, remove, shown: await onScreen(view) };
}

test("removing the focused row moves the focus to the next, and does not scroll", async () => {
  const { view, window, remove, shown } = await mountHalfway();
  rowNamed(view, shown[3]).grabFocus();
  await nextFrame(view);
  remove(Number(shown[3]), 1);
  // A window moves a lost focus after its next frame.
  await nextFrame(view);
  assertEquals((await onScreen(view)).slice(0, 5), shown.toSpliced(3, 1).slice(0, 5));
  assertEquals(textOf(window.getFocus()!), shown[4]);
});

test("a removal from far above the screen into it leaves the right rows", async () => {
  const { view, remove, shown } = await mountHalfway(), end = Number(shown[3]);
  remove(1000, end - 1000);
  const positions = rowTexts(view).filter((text) => text !== "0").map(Number)
    .map((id) => id >= end ? id - end + 1000 : id);
  assertEquals(positions, positions.map((_, at) => positions[0] + at));
  assertEquals(rowTexts(view).filter((text) => shown.includes(text)), shown.slice(3));
});

test("a column that is added later has cells", () => {
  const table = (ids: string[]) => (
    <GtkColumnView items={["a"]}>
      {ids.map((id) => <x.ColumnViewColumn key={id} renderCell={(item) => id + item} />)}
    </GtkColumnView>
  );
  const { view, update } = mountList(table(["1"]));
  update(table(["1", "2"]));
  assertEquals(rowTexts(view), ["1a 2a"]);
});

test("a tree opens", async () => {
  const { view } = mountList(<GtkListView items={["a"]} getChildren={(id) => [`${id}1`]} />);
  findAll(view, Gtk.TreeExpander)[0].activateAction("listitem.toggle-expand");
  await eventually(() => rowTexts(view), ["a", "a1"]);
});

test("drop-downs show the item of selectedId", () => {
  const tree = (items: string[]) => (
    <GtkListBox>
      <GtkDropDown items={items} selectedId="b" renderItem={(id) => `${id}!`} />
      <AdwComboRow items={items} selectedId="c" />
    </GtkListBox>
  );
  const { window, update } = mount(tree(["a", "b", "c"]));
  update(tree(["c", "x", "a", "b"]));
  assertEquals(texts(window).filter((text) => text !== "(None)"), ["b!", "c"]);
});

test("a list follows its end, and scrolls into a collapsed branch", async () => {
  const list = (count: number, id?: string) => (
    <GtkListView
      items={things(count).map(({ id }) => id)}
      getChildren={(id) => id === "40" ? ["inner"] : null}
      stickTo="end"
      scrollToId={id}
    />
  );
  const { view, update } = mountList(list(500));
  assertEquals((await onScreen(view)).at(-1), "499");
  update(list(900));
  assertEquals((await onScreen(view)).at(-1), "899");
  update(list(900, "inner"));
  assertEquals((await onScreen(view))[0], "inner");
});

test("an item's newer props work, or say which GTK they need", () => {
  const { view, update } = mountList(<GtkListView />);
  const cases = [["hideExpander", true, "4.10"], ["accessibleLabel", "A", "4.12"]] as const;
  for (const [name, value, since] of cases) {
    const give = () =>
      update(
        <GtkListView>
          <x.ListItem id={name} {...{ [name]: value }} />
        </GtkListView>,
      );
    if (hasVersion("gtk", since)) {
      give();
      assertEquals(rowTexts(view), [name]);
    } else {
      assertThrows(give, Error, `<x.ListItem> prop "${name}" needs GTK ${since}`);
    }
  }
  if (hasVersion("gtk", "4.12")) return;
  const name = () => update(<GtkListView items={["a"]} getAccessibleLabel={String} />);
  assertThrows(name, Error, '<GtkListView> prop "getAccessibleLabel" needs GTK 4.12; found 4.');
  assertEquals(rowTexts(view), ["a"]);
});

test("section headers work, or say which GTK they need", () => {
  const { view, update } = mountList(<GtkListView items={["a"]} />);
  const addSections = () => update(<GtkListView items={["a", "b"]} getSection={() => "all"} />);
  if (hasVersion("gtk", "4.12")) {
    addSections();
    assertEquals(rowTexts(view), ["all", "a", "b"]);
  } else {
    assertThrows(addSections, Error, "A section header in <GtkListView> needs GTK 4.12; found 4.");
    assertEquals(rowTexts(view), ["a", "b"]);
  }
});
