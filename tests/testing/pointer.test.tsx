import { assert, assertEquals, assertRejects } from "@std/assert";
import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkLabel, x } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { configure, render, screen, userEvent, waitFor } from "@mullion/ui/testing";
import { type ReactNode, useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

const clickText = (text: string) => userEvent.click(screen.getByText(text));
const refuses = (text: string, reason: string) =>
  assertRejects(() => userEvent.click(screen.getByText(text, { hidden: true })), Error, reason);
const NUMBERS = Array.from({ length: 300 }, (_, index) => `Item ${index}`);

Deno.test("a click presses, focuses and releases, and its result is on screen", async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <GtkButton label={`Count ${count}`} onClicked={() => setCount(count + 1)} />;
  }
  await render(
    <>
      <GtkButton label="First" />
      <Counter />
    </>,
  );
  await clickText("Count 0");
  await clickText("Count 1");
  assert(screen.getByRole("button", { name: "Count 2" }).hasFocus());
});

Deno.test("gestures get the count, the place, the button and the modifiers", async () => {
  const heard: unknown[] = [];
  await render(
    <GtkLabel label="Target">
      <ui.GtkGestureClick
        button={0}
        onPressed={(count, x, y, self) =>
          heard.push([count, x, y, self.getCurrentButton(), self.getCurrentEventState()])}
      />
    </GtkLabel>,
  );
  const target = screen.getByText("Target"), position = { x: 30, y: 40 };
  await userEvent.click(target, { position });
  await userEvent.dblClick(target, { position });
  await userEvent.click(target, { position, button: 3, modifiers: ["Control"] });
  assertEquals(heard, [
    [1, 30, 40, 1, 0],
    [1, 30, 40, 1, 0],
    [2, 30, 40, 1, 0],
    [1, 30, 40, 3, Gdk.ModifierType.CONTROL_MASK],
  ]);
});

Deno.test("switches, check buttons, expanders and rows answer as they do to a mouse", async () => {
  const heard: string[] = [];
  await render(
    <>
      <ui.GtkSwitch
        name="free"
        halign={Gtk.Align.START}
        onActiveChanged={(on) => heard.push(`free ${on}`)}
      />
      <ui.GtkSwitch
        name="held"
        halign={Gtk.Align.START}
        active={false}
        onActiveChanged={() => {}}
      />
      <ui.GtkCheckButton label="Check" onActiveChanged={(on) => heard.push(`check ${on}`)} />
      <ui.GtkExpander name="more" label="More" expanded>
        <GtkLabel label="Inside" heightRequest={90} />
      </ui.GtkExpander>
      <ui.GtkListBox>
        <ui.AdwActionRow name="row" title="Row" activatable onActivated={() => heard.push("row")}>
          <GtkButton label="Wide" widthRequest={500} onClicked={() => heard.push("button")} />
        </ui.AdwActionRow>
      </ui.GtkListBox>
    </>,
  );
  for (const name of ["free", "held", "more", "row"]) await userEvent.click(screen.getByName(name));
  await clickText("Check");
  assertEquals(heard, ["free true", "row", "check true"]);
  assertEquals(screen.getByRole("switch", { checked: false }).name, "held");
  assertEquals(screen.queryByText("Inside"), null);
});

Deno.test("menus open, lead into submenus and activate items", async () => {
  const heard: string[] = [];
  await render(
    <>
      <ui.GtkMenuButton label="File" halign={Gtk.Align.START}>
        <x.MenuItem label="Locked" enabled={false} />
        <x.MenuSubmenu label="Recent">
          <x.MenuItem label="Notes" onActivate={() => heard.push("notes")} />
        </x.MenuSubmenu>
      </ui.GtkMenuButton>
      <GtkButton label="Behind" onClicked={() => heard.push("behind")} />
    </>,
  );
  await refuses("Locked", "is hidden");
  await userEvent.click(screen.getByRole("button", { name: "File" }));
  await refuses("Locked", "is insensitive");
  await refuses("Behind", "is behind the open <GtkPopoverMenu");
  await userEvent.click(screen.getByRole("menuitem", { name: "Recent" }));
  await userEvent.click(screen.getByRole("menuitem", { name: "Notes" }));
  await clickText("Behind");
  assertEquals(heard, ["notes", "behind"]);
});

Deno.test("what a user cannot reach is refused, and hears nothing", async () => {
  let clicks = 0;
  const button = (label: string) => <GtkButton label={label} onClicked={() => clicks++} />;
  const { rerender } = await render(
    <>
      <GtkBox visible={false}>{button("Hidden")}</GtkBox>
      <GtkBox sensitive={false}>{button("Off")}</GtkBox>
      <ui.GtkStack>
        <x.StackPage id="a">{button("Front")}</x.StackPage>
        <x.StackPage id="b">{button("Back")}</x.StackPage>
      </ui.GtkStack>
      <ui.GtkOverlay>
        {button("Under")}
        <x.OverlayChild>
          <GtkLabel label="Veil" />
        </x.OverlayChild>
      </ui.GtkOverlay>
    </>,
  );
  await refuses("Hidden", 'userEvent.click(): <GtkLabel "Hidden"> is hidden.');
  await refuses("Back", "is hidden");
  await refuses("Off", "is insensitive");
  await refuses("Under", 'is under <GtkLabel "Veil">');
  const front = screen.getByText("Front");
  await assertRejects(() => userEvent.click(front, { button: 0 }), TypeError, "the button");
  await assertRejects(
    () => userEvent.click(screen.findByText("Front") as never),
    TypeError,
    "Await",
  );
  await rerender(null);
  await assertRejects(() => userEvent.click(front), Error, "Was it unmounted?");
  assertEquals(clicks, 0);
});

const DIALOGS = {
  "a modal window": (children: ReactNode) => (
    <ui.GtkWindow modal title="Ask">{children}</ui.GtkWindow>
  ),
  ...Adw.getMinorVersion() >= 5 && {
    "an AdwDialog": (children: ReactNode) => <ui.AdwDialog title="Ask">{children}</ui.AdwDialog>,
  },
};

for (const [name, inDialog] of Object.entries(DIALOGS)) {
  Deno.test(`${name} keeps input from what is behind it`, async () => {
    function App() {
      const [isOpen, setOpen] = useState(false);
      return (
        <GtkBox>
          <GtkButton label="Open" onClicked={() => setOpen(true)} />
          <ui.GtkEntry name="behind" />
          {isOpen && inDialog(<GtkButton label="Done" onClicked={() => setOpen(false)} />)}
        </GtkBox>
      );
    }
    await render(<App />);
    await clickText("Open");
    await refuses("Open", "is behind the modal");
    await assertRejects(() => userEvent.type(screen.getByName("behind"), "a"), Error, '"Ask"');
    await clickText("Done");
    await clickText("Open");
    await userEvent.keyboard("{Enter}");
    await waitFor(() => assertEquals(screen.queryByText("Done"), null));
  });
}

Deno.test("a click scrolls to its target, and the wheel scrolls back", async () => {
  const heard: string[] = [];
  await render(
    <ui.GtkScrolledWindow name="scroller">
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        {NUMBERS.slice(0, 60).map((label) => (
          <GtkButton
            key={label}
            label={label}
            onClicked={() => heard.push(label)}
          />
        ))}
      </GtkBox>
    </ui.GtkScrolledWindow>,
  );
  await clickText("Item 50");
  assertEquals(heard, ["Item 50"]);
  const scroller = screen.getByName("scroller", { type: Gtk.ScrolledWindow });
  const before = scroller.getVadjustment().value;
  await userEvent.scroll(scroller, { y: -2 });
  await waitFor(() => assert(scroller.getVadjustment().value < before));
});

Deno.test("hovering enters and leaves, and dragging moves a slider", async () => {
  const heard: string[] = [];
  await render(
    <>
      <GtkLabel label="Spot">
        <ui.GtkEventControllerMotion
          onEnter={() => heard.push("in")}
          onLeave={() => heard.push("out")}
        />
      </GtkLabel>
      <ui.GtkScale value={50} />
    </>,
  );
  await userEvent.hover(screen.getByText("Spot"));
  assertEquals(heard[0], "in");
  await userEvent.unhover(screen.getByText("Spot"));
  assertEquals(heard, ["in", "out"]);
  const scale = screen.getByRole("slider", { type: Gtk.Scale });
  await userEvent.drag(scale, { x: scale.getWidth() / 4 });
  assert(Math.abs(scale.getValue() - 75) < 3, `${scale.getValue()}`);
});

Deno.test("select opens a drop-down or a combo row and scrolls to the item", async () => {
  const heard: unknown[] = [];
  const props = {
    items: NUMBERS.slice(0, 40),
    onSelectionChanged: (id: unknown) => heard.push(id),
  };
  await render(
    <>
      <ui.GtkDropDown name="down" {...props} />
      <ui.GtkListBox>
        <ui.AdwComboRow name="row" title="Row" {...props} />
      </ui.GtkListBox>
    </>,
  );
  await userEvent.select(screen.getByName("down"), "Item 33");
  await assertRejects(
    () => userEvent.select(screen.getByName("down"), "Nut"),
    Error,
    'no item "Nut"',
  );
  await userEvent.select(screen.getByName("row"), /m 2$/);
  assertEquals(heard, ["Item 33", "Item 2"]);
});

Deno.test("select picks several rows of a list, and a double click activates one", async () => {
  let selected: unknown, activations = 0;
  await render(
    <ui.GtkScrolledWindow>
      <ui.GtkListView
        name="list"
        items={NUMBERS}
        selectionMode={Gtk.SelectionMode.MULTIPLE}
        renderItem={(item) => <GtkLabel label={item} />}
        onSelectionChanged={(ids) => selected = ids}
        onActivate={() => activations++}
      />
    </ui.GtkScrolledWindow>,
  );
  await userEvent.select(screen.getByName("list"), ["Item 290", "Item 1"]);
  assertEquals([selected, activations], [["Item 1", "Item 290"], 0]);
  await userEvent.dblClick(screen.getByText("Item 2"));
  assertEquals(activations, 1);
});

Deno.test("content is dropped on a target of its type, and on no other", async () => {
  const card = { title: "Ace" }, dropped: unknown[] = [];
  const target = (label: string, types: ui.GtkDropTargetProps["types"]) => (
    <GtkLabel label={label}>
      <ui.GtkDropTarget types={types} onDrop={(value) => dropped.push(value)} />
    </GtkLabel>
  );
  await render(
    <>
      <GtkBox>
        <GtkLabel label="Card" />
        <ui.GtkDragSource content={card} />
      </GtkBox>
      {target("Pile", [Object])}
      {target("Inbox", [Gdk.FileList, Number])}
    </>,
  );
  const [from, pile, inbox] = ["Card", "Pile", "Inbox"].map((text) => screen.getByText(text));
  await userEvent.dragAndDrop(from, pile);
  await userEvent.drop(inbox, [Gio.File.newForPath("/a")]);
  await userEvent.drop(inbox, 3);
  await assertRejects(() => userEvent.dragAndDrop(from, inbox), Error, "has no drop target");
  await assertRejects(() => userEvent.dragAndDrop(pile, inbox), Error, "has nothing to drag");
  await assertRejects(() => userEvent.drag(from, { x: 50 }), Error, "Use userEvent.dragAndDrop()");
  assert(dropped[0] === card && dropped[1] instanceof Gdk.FileList);
  assertEquals(dropped.slice(2), [3]);
});
