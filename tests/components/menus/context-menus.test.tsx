import * as ui from "@mullion/ui";
import { GtkBox, GtkLabel, x } from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { configure, render, screen, userEvent } from "@mullion/ui/testing";
import { assert, assertEquals } from "@std/assert";
import { useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

const rightClick = (text: string) => userEvent.rightClick(screen.getByText(text));
const choose = (text: string) => userEvent.click(screen.getByText(text));
const shownItems = () => screen.queryAllByRole("menuitem").length;

Deno.test("the innermost menu opens at the pointer, follows the JSX and goes with it", async () => {
  const calls: string[] = [];
  const view = (label?: string) => (
    <GtkBox>
      <ui.GtkEntry autoFocus text="typed" />
      <GtkLabel label="Inner" hexpand>
        {label && (
          <x.ContextMenu onOpen={() => calls.push("open")}>
            <x.MenuItem label={label} onActivate={() => calls.push(label)} />
            <x.MenuItem>
              <GtkLabel label="Own" />
            </x.MenuItem>
          </x.ContextMenu>
        )}
      </GtkLabel>
      <x.Action name="box.go" onActivate={() => calls.push("go")} />
      <x.ContextMenu>
        <x.MenuItem label="Outer" action="box.go" />
      </x.ContextMenu>
    </GtkBox>
  );
  const { rerender, window } = await render(view("Old"));
  const inner = screen.getByText("Inner");
  const focus = window().getFocus();
  await userEvent.rightClick(inner, { position: { x: 30.5, y: 40.75 } });
  const [, at] = (inner.getFirstChild() as Gtk.Popover).getPointingTo();
  assertEquals([at.x, at.y], [30, 40]);
  await rerender(view("New"));
  await choose("New");
  assertEquals([inner.getFirstChild(), window().getFocus() === focus], [null, true]);
  await rightClick("Inner");
  screen.getByText("Own");
  await rerender(view());
  const controllers = [inner, new Gtk.Label()].map((one) => one.observeControllers().getNItems());
  assertEquals([shownItems(), controllers[0]], [0, controllers[1]]);
  await rightClick("Inner");
  await choose("Outer");
  assertEquals(calls, ["open", "New", "open", "go"]);
});

Deno.test("a cell's menu, actions and accelerators are for its row, wherever that moves", async () => {
  function Files() {
    const [names, setNames] = useState(["a", "b", "c", "d"]);
    const remove = (name: string) => setNames((all) => all.filter((one) => one !== name).reverse());
    return (
      <ui.GtkListView<string>
        renderItem={(name) => (
          <>
            <GtkLabel label={name} halign={Gtk.Align.END} />
            <x.Action name="row.remove" accels="Delete" onActivate={() => remove(name!)} />
            <x.ContextMenu>
              <x.MenuItem label={`Remove ${name}`} action="row.remove" />
            </x.ContextMenu>
          </>
        )}
      >
        {names.map((name) => <x.ListItem key={name} id={name} value={name} />)}
      </ui.GtkListView>
    );
  }
  await render(<Files />);
  await userEvent.rightClick(screen.getByText("b").getParent()!);
  await choose("Remove b");
  await choose("a");
  await userEvent.keyboard("{Shift>}{F10}");
  await choose("Remove a");
  await choose("d");
  await userEvent.keyboard("{Delete}");
  assertEquals(screen.getAllByText(/^\w$/, { type: Gtk.Label }).map((one) => one.label), ["c"]);
});

Deno.test("in a table, a cell's menu serves the cells of the row that have none", async () => {
  const cell = (column: string, hasMenu: boolean) => (name: string | null) => (
    <GtkLabel label={`${column} ${name}`}>
      {hasMenu && (
        <x.ContextMenu>
          <x.MenuItem label={`For ${column} ${name}`} />
        </x.ContextMenu>
      )}
    </GtkLabel>
  );
  await render(
    <ui.GtkColumnView>
      {["one", "two", "three"].map((id) => (
        <x.ColumnViewColumn key={id} id={id} title={id} renderCell={cell(id, id !== "three")} />
      ))}
      {["a", "b"].map((name) => <x.ListItem key={name} id={name} value={name} />)}
    </ui.GtkColumnView>,
  );
  for (const [text, item] of [["two a", "For two a"], ["three b", "For one b"]]) {
    await rightClick(text);
    screen.getByText(item);
    await userEvent.keyboard("{Escape}");
    assertEquals(shownItems(), 0);
  }
});

Deno.test("a popover can point at a gesture's coordinates, which are fractions", async () => {
  let point = [0, 0];
  function ByHand() {
    const [at, setAt] = useState<Gdk.Rectangle>();
    const onPressed = (_count: number, x: number, y: number) => {
      point = [x, y];
      setAt(new Gdk.Rectangle({ x, y, width: 1, height: 1 }));
    };
    return (
      <GtkLabel label="Area">
        <ui.GtkGestureClick button={3} onPressed={onPressed} />
        {at && <ui.GtkPopover name="popover" pointingTo={at}>Here</ui.GtkPopover>}
      </GtkLabel>
    );
  }
  await render(<ByHand />);
  await rightClick("Area");
  const [, { x, y }] = screen.getByTestId("popover", { type: Gtk.Popover }).getPointingTo();
  assert(!point.some(Number.isInteger), `${point}`);
  assertEquals([x, y], point.map(Math.floor));
});

Deno.test("containers that are particular about their children take one too", async () => {
  let count = 0;
  const menu = (
    <x.ContextMenu>
      <x.MenuItem label="First" />
      <x.MenuItem label="Count" onActivate={() => count++} />
    </x.ContextMenu>
  );
  const renderItem = (name: string | null) => name;
  const views = [
    <ui.GtkListView key="list" items={["Here"]} renderItem={renderItem}>{menu}</ui.GtkListView>,
    <ui.GtkColumnView key="table" items={["Here"]}>
      <x.ColumnViewColumn id="name" title="Name" renderCell={renderItem} />
      {menu}
    </ui.GtkColumnView>,
    <ui.GtkGridView key="grid" items={["Here"]} renderItem={(name) => <>{name}{menu}</>} />,
    <ui.GtkListView key="tree" renderItem={(name: string | null) => <>{name}{menu}</>}>
      <x.ListItem id="a" value="Here">
        <x.ListItem id="b" value="Inner" />
      </x.ListItem>
    </ui.GtkListView>,
    <ui.GtkListBox key="box">Here{menu}</ui.GtkListBox>,
    <ui.GtkFlowBox key="flow">Here{menu}</ui.GtkFlowBox>,
    <ui.GtkButton key="button">Here{menu}</ui.GtkButton>,
    <ui.GtkPaned key="paned">Here{menu}</ui.GtkPaned>,
    <ui.AdwWindow key="window">Here{menu}</ui.AdwWindow>,
  ];
  const { rerender } = await render(null);
  for (const view of views) {
    await rerender(view);
    await rightClick("Here");
    await userEvent.keyboard("{ArrowDown}{Enter}");
  }
  assertEquals(count, views.length);
});

Deno.test("it leaves no widget looking pressed, and replaces an editor's own menu", async () => {
  const menu = (
    <x.ContextMenu>
      <x.MenuItem label="Mine" />
    </x.ContextMenu>
  );
  await render(
    <ui.GtkBox>
      <ui.GtkButton name="button">{menu}</ui.GtkButton>
      <ui.GtkEntry name="entry">{menu}</ui.GtkEntry>
      <ui.GtkTextView name="view" hexpand>{menu}</ui.GtkTextView>
    </ui.GtkBox>,
  );
  for (const name of ["button", "entry", "view"]) {
    const widget = screen.getByTestId(name);
    await userEvent.rightClick(widget);
    assertEquals([screen.getAllByRole("menu").length, screen.getAllByRole("menuitem").length], [
      1,
      1,
    ]);
    await userEvent.keyboard("{Escape}");
    assertEquals(widget.getStateFlags() & Gtk.StateFlags.ACTIVE, 0, name);
  }
});
