import {
  AdwComboRow,
  DropDown,
  GtkDropDown,
  type GtkDropDownProps,
  GtkImage,
  GtkListBox,
  x,
} from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { createRef, type ReactNode, useState } from "react";
import { mount } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { click, xdotool } from "../../support/x11.ts";
import { eventually, named, type Thing, things } from "./support.tsx";

const nameOf = ({ name }: Thing) => name;
const popupOf = (owner: Gtk.Widget) => findAll(owner, Gtk.Popover)[0];
const choicesOf = (owner: Gtk.Widget) =>
  findAll(findAll(popupOf(owner), Gtk.ListView)[0], Gtk.Label).map((label) => label.getText());
const shownIn = (owner: Gtk.Widget) => texts(owner).filter((text) => text !== "(None)").join();

const Choice = (props: GtkDropDownProps<Thing>) => (
  <GtkDropDown items={named("abc")} itemLabel={nameOf} {...props} />
);

function mountDropDown(element: ReactNode) {
  const { widget, update } = mount(element, { defaultHeight: 40 });
  return { dropDown: widget<Gtk.DropDown>(), update };
}

async function open(owner: Gtk.Widget): Promise<void> {
  await click(owner);
  await until(() => popupOf(owner).getMapped());
}

test("DropDown.Root gives the item that the user chose, and its index", async () => {
  const calls: unknown[] = [], items = named("abc");
  const { dropDown } = mountDropDown(
    <DropDown.Root
      itemLabel={(item: Thing) => `<${item.name}>`}
      onSelectionChanged={(...args) => calls.push(args)}
    >
      {items.map((item) => <DropDown.Item key={item.id} item={item} />)}
    </DropDown.Root>,
  );
  assertEquals([shownIn(dropDown), choicesOf(dropDown)], ["<a>", ["<a>", "<b>", "<c>"]]);
  await open(dropDown);
  await xdotool("key", "Down", "Down", "Return");
  await eventually(() => [calls, shownIn(dropDown)], [[[items[2], 2]], "<c>"]);
});

test("a controlled drop-down snaps back when the app refuses a choice", async () => {
  const asked: string[] = [];
  function App() {
    const [id, setId] = useState("b");
    return (
      <Choice
        selectedId={id}
        onSelectionChanged={(next) => (asked.push(next), next === "c" || setId(next))}
      />
    );
  }
  const { dropDown } = mountDropDown(<App />);
  assertEquals(shownIn(dropDown), "b");
  dropDown.setSelected(0);
  await eventually(() => asked, ["a"]);
  dropDown.setSelected(2);
  await eventually(() => [asked, shownIn(dropDown)], [["a", "c"], "a"]);
});

test("the choice stays with its item through moves and new labels, with no event", () => {
  const calls: unknown[] = [], onSelectionChanged = (id: string) => calls.push(id);
  const { dropDown, update } = mountDropDown(<Choice onSelectionChanged={onSelectionChanged} />);
  dropDown.setSelected(1);
  for (const names of ["xabc", "cbax", "acxb", "b"]) {
    update(<Choice onSelectionChanged={onSelectionChanged} items={named(names)} />);
    assertEquals([shownIn(dropDown), choicesOf(dropDown)], ["b", [...names]]);
  }
  update(<Choice onSelectionChanged={onSelectionChanged} itemLabel={({ id }) => id + id} />);
  assertEquals([shownIn(dropDown), choicesOf(dropDown), calls], ["bb", ["aa", "bb", "cc"], ["b"]]);
});

test("selectedId waits for its item", () => {
  const { dropDown, update } = mountDropDown(<Choice items={[]} selectedId="z" />);
  update(<Choice selectedId="z" />);
  assertEquals(shownIn(dropDown), "a");
  update(<Choice items={named("abz")} selectedId="z" />);
  assertEquals(shownIn(dropDown), "z");
});

test("renderItem and renderListItem fill the button and the popup", async () => {
  const button = (item: Thing | null) => `[${item?.name}]`,
    row = (item: Thing | null) => `(${item?.name})`;
  const { dropDown, update } = mountDropDown(<Choice renderItem={button} itemLabel={undefined} />);
  const state = () => [shownIn(dropDown), choicesOf(dropDown).join("")];
  assertEquals(state(), ["[a]", "[a][b][c]"]);
  update(<Choice renderItem={button} renderListItem={row} />);
  dropDown.setSelected(1);
  await eventually(state, ["[b]", "(a)(b)(c)"]);
  update(<Choice />);
  assertEquals(state(), ["b", "abc"]);
});

test("enableSearch searches the labels of a long list", async () => {
  const calls: unknown[] = [];
  const { dropDown } = mountDropDown(
    <Choice items={things(5000)} enableSearch onSelectionChanged={(id) => calls.push(id)} />,
  );
  await open(dropDown);
  await xdotool("type", "4321");
  await eventually(() => choicesOf(dropDown), ["4321"]);
  findAll(popupOf(dropDown), Gtk.ListView)[0].activateAction(
    "list.select-item",
    new GLib.Variant("(ubb)", [0, false, false]),
  );
  findAll(popupOf(dropDown), Gtk.ListView)[0].emit("activate", 0);
  await eventually(() => [calls, shownIn(dropDown)], [["4321"], "4321"]);
});

test("a combo row takes items beside its slots", async () => {
  const ref = createRef<Adw.ComboRow>(), icon = createRef<Gtk.Image>(), calls: unknown[] = [];
  mount(
    <GtkListBox>
      <AdwComboRow
        ref={ref}
        title="Size"
        selectedId="m"
        useSubtitle
        onSelectionChanged={(id) => calls.push(id)}
      >
        <x.ContainerSlot for={AdwComboRow} id="addPrefix">
          <GtkImage ref={icon} />
        </x.ContainerSlot>
        <x.ListItem id="s" value="Small" />
        <x.ListItem id="m" value="Medium" />
      </AdwComboRow>
    </GtkListBox>,
  );
  const row = ref.current!;
  assert(icon.current!.isAncestor(row));
  assertEquals([row.getSubtitle(), choicesOf(row)], ["Medium", ["Small", "Medium"]]);
  await open(row);
  await xdotool("key", "Home", "Return");
  await eventually(() => [calls, row.getSubtitle()], [["s"], "Medium"]);
});

test("a drop-down works with the app's own model", () => {
  const model = Gtk.StringList.new(["p", "q"]);
  const { dropDown, update } = mountDropDown(<GtkDropDown model={model} selected={1} />);
  assertEquals(shownIn(dropDown), "q");
  update(<GtkDropDown items={["a", "b", "c"]} selected={2} />);
  assertEquals(shownIn(dropDown), "c");
});

test("an item that has no text is an error", () => {
  const { update } = mountDropDown(<Choice />);
  assertThrows(
    () => update(<Choice itemLabel={undefined} />),
    TypeError,
    '"itemLabel" is required to show an object',
  );
  assertThrows(
    () => update(<Choice itemLabel={({ size }) => size as never} />),
    TypeError,
    '"itemLabel" has a result that must be a string',
  );
});

for (const Chooser of [GtkDropDown, AdwComboRow] as (typeof GtkDropDown)[]) {
  test(`a ${Chooser.name} has sections, which change and go and leave its choice`, async () => {
    const chooser = (sections: Record<string, string>, renderHeader?: (id: unknown) => string) => (
      <GtkListBox>
        <Chooser enableSearch selectedId="c" renderHeader={renderHeader}>
          {Object.entries(sections).map(([id, names]) => {
            const items = [...names].map((name) => <x.ListItem key={name} id={name} />);
            return id ? <x.ListSection key={id} id={id}>{items}</x.ListSection> : items;
          })}
        </Chooser>
      </GtkListBox>
    );
    const { dropDown: box, update } = mountDropDown(chooser({ One: "ab", Two: "c" }));
    const owner = findAll(box, Gtk.Popover)[0].getParent()!;
    const self = box.getFirstChild()!;
    const chosen = () => (Chooser === GtkDropDown ? self.getFirstChild()! : self) as Gtk.DropDown;
    const choices = () => choicesOf(owner).join(" ");
    assertEquals([choices(), chosen().getSelected()], ["One a b Two c", 2]);
    await open(self);
    update(chooser({ One: "a", Two: "bcd", Three: "e" }, (id) => `<${id}>`));
    assertEquals([choices(), chosen().getSelected()], ["<One> a <Two> b c d <Three> e", 2]);
    const [search] = findAll(box, Gtk.SearchEntry);
    search.setText("d");
    await eventually(choices, "<Two> d");
    update(chooser({ One: "a", Two: "bc", Three: "de" }));
    await eventually(choices, "Three d");
    search.setText("");
    update(chooser({ "": "ca" }));
    await eventually(choices, "c a");
    assertEquals(chosen().getSelected(), 0);
    assertThrows(() => update(chooser({ One: "a" }, 1 as never)), TypeError, '"renderHeader"');
  });
}
