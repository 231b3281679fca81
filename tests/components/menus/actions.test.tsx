// deno-lint-ignore-file jsx-key
import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkMenuButton, x } from "@mullion/ui";
import type * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { act, configure, render, screen, userEvent } from "@mullion/ui/testing";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { Fragment, type ReactNode, useState } from "react";

configure({ failOnWarnings: true, timeout: 20_000 });

/** Of GTK's private GtkButtonRole. */
const RADIO_ROLE = 2;

const button = (name: string) => screen.getByRole("button", { name, type: Gtk.Button });
const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
const choose = (name: string) => userEvent.click(screen.getByText(name));

Deno.test("an action is the application's, the window's or a widget's, while it is mounted", async () => {
  const calls: string[] = [];
  const names = ["app.one", "win.two", "doc.three"];
  const view = (mounted: string[], enabled = true) => (
    <GtkBox>
      <GtkBox>
        {mounted.map((name, at) => (
          <x.Action
            key={at}
            name={name}
            enabled={enabled}
            onActivate={() => calls.push(name)}
          />
        ))}
        <GtkButton label="inside" actionName="doc.three" />
      </GtkBox>
      {names.map((name) => <GtkButton key={name} label={name} actionName={name} />)}
    </GtkBox>
  );
  const { rerender, application } = await render(view(names));
  const reach = () => [...names, "inside"].map((name) => button(name).getSensitive());
  assertEquals(reach(), [true, true, false, true]);
  for (const name of ["app.one", "win.two", "inside"]) await press(name);
  assertEquals(calls, names);
  await rerender(view(names, false));
  assertEquals(reach(), [false, false, false, false]);
  await rerender(view(["win.two", "app.one"]));
  assertEquals(reach(), [true, true, false, false]);
  await rerender(view([]));
  assertEquals([reach().includes(true), application.hasAction("one")], [false, false]);
});

Deno.test("parameters and state are plain values, which take the action's type", async () => {
  const zooms: number[] = [];
  function App({ type }: { type: "d" | "u" }) {
    const [sort, setSort] = useState("name");
    const [wraps, setWraps] = useState(false);
    return (
      <ui.GtkApplicationWindow>
        <GtkBox>
          <GtkButton label="Double" actionName="win.zoom" actionTarget={2} />
          <GtkButton
            label="By size"
            actionName="win.sort"
            actionTarget={GLib.Variant.newString("size")}
          />
          <GtkMenuButton label="View">
            <x.MenuItem label="Name" action="win.sort" target="name" accels="<Control>n" />
            <x.MenuItem label="Size" action="win.sort" target="size" />
            <x.MenuItem label="Wrap" action="win.wrap" />
            <x.MenuItem label="Triple" action="win.zoom" target={3} />
          </GtkMenuButton>
        </GtkBox>
        <x.Action name="win.zoom" parameterType={type} onActivate={(by) => zooms.push(by)} />
        <x.Action name="win.sort" parameterType="s" state={sort} onActivate={setSort} />
        <x.Action name="win.wrap" state={wraps} accels="<Control>w" onActivate={setWraps} />
      </ui.GtkApplicationWindow>
    );
  }
  const { window, rerender } = await render(<App type="d" />);
  const group = window() as Gtk.ApplicationWindow;
  const states = () => ["sort", "wrap"].map((name) => group.getActionState(name)!.unpack());
  await press("Double");
  await press("By size");
  await userEvent.keyboard("{Control>}w");
  assertEquals(states(), ["size", true]);
  await rerender(<App type="u" />);
  await press("View");
  screen.getByRole("menuitem", { name: "Size", checked: true });
  assertEquals(screen.getByText("Wrap").getParent()!.getProperty("accel"), "<Control>w");
  await choose("Triple");
  await userEvent.keyboard("{Control>}n");
  await act(() => group.changeActionState("wrap", GLib.Variant.newBoolean(false)));
  assertEquals([zooms, states()], [[2, 3], ["name", false]]);
});

Deno.test("accelerators rest in a hidden page, while disabled and once removed", async () => {
  const calls: string[] = [];
  const view = (page: string, props: { enabled?: boolean; accels?: string }) => (
    <ui.GtkStack visibleChildName={page}>
      {["a", "b"].map((id) => (
        <x.StackPage key={id} id={id}>
          <GtkBox>
            <x.Action
              name="page.go"
              {...props}
              onActivate={() => calls.push(id)}
            />
            <x.Action
              name={`app.${id}`}
              accels="F6"
              onActivate={() =>
                calls.push(`app.${id}`)}
            />
          </GtkBox>
        </x.StackPage>
      ))}
    </ui.GtkStack>
  );
  const { rerender } = await render(view("a", { accels: "F5" }));
  await userEvent.keyboard("{F5}{F6}");
  await rerender(view("b", { accels: "F5" }));
  await userEvent.keyboard("{F5}{F6}");
  for (const props of [{ accels: "F5", enabled: false }, {}]) {
    await rerender(view("b", props));
    await userEvent.keyboard("{F5}");
  }
  assertEquals(calls, ["a", "app.a", "b", "app.b"]);
});

Deno.test("items can be radio items, icons and widgets, which outlast a change of the menu", async () => {
  function App({ extra, hasEntry = true }: { extra: string; hasEntry?: boolean }) {
    const [size, setSize] = useState("Small");
    return (
      <GtkMenuButton label={`Is ${size}`}>
        {["Small", "Large"].map((name) => (
          <x.MenuItem
            key={name}
            label={name}
            radio
            active={size === name}
            onActivate={() => setSize(name)}
          />
        ))}
        <x.MenuSection displayHint="horizontal-buttons">
          <x.MenuItem label="Copy" iconName={extra} />
        </x.MenuSection>
        <x.MenuItem label="Plain">{hasEntry && <ui.GtkEntry placeholderText={extra} />}</x.MenuItem>
      </GtkMenuButton>
    );
  }
  const { rerender } = await render(<App extra="edit-copy-symbolic" />);
  await press("Is Small");
  await choose("Large");
  await press("Is Large");
  screen.getByRole("menuitem", { name: "Large", checked: true });
  screen.getByRole("menuitem", { name: "Small", checked: false });
  assertEquals(screen.getByText("Small").getParent()!.getProperty("role"), RADIO_ROLE);
  await userEvent.type(screen.getByPlaceholderText("edit-copy-symbolic"), "a");
  await rerender(<App extra="edit-cut-symbolic" />);
  await userEvent.keyboard("b");
  assertEquals(screen.getByDisplayValue("ab").getProperty("placeholderText"), "edit-cut-symbolic");
  const copy = screen.getByText("Copy", { hidden: true }).getParent()!;
  assertEquals((copy.getProperty("icon") as Gio.ThemedIcon).getNames()[0], "edit-cut-symbolic");
  assertEquals(copy.getProperty("iconic"), true);
  await rerender(<App extra="edit-cut-symbolic" hasEntry={false} />);
  assertEquals(screen.queryByDisplayValue("ab", { hidden: true }), null);
  screen.getByText("Plain");
});

Deno.test("menu elements at the top are the application's menu bar, whenever they come", async () => {
  const calls: string[] = [];
  const view = (hasBar: boolean) => (
    <>
      <ui.GtkApplicationWindow showMenubar defaultWidth={300} defaultHeight={200} />
      <x.Action name="app.open" parameterType="s" onActivate={(name) => calls.push(name)} />
      {hasBar && (
        <x.MenuSubmenu label="File">
          <x.MenuItem label="New" accels="<Control>n" onActivate={() => calls.push("new")} />
          <x.MenuItem label="Recent" action="app.open" target="a.txt" accels="<Control>r" />
        </x.MenuSubmenu>
      )}
    </>
  );
  const { rerender, application } = await render(view(false));
  await rerender(view(true));
  await choose("File");
  await choose("New");
  await userEvent.keyboard("{Control>}nr");
  assertEquals(calls, ["new", "new", "a.txt"]);
  await rerender(view(false));
  assertEquals([application.getMenubar(), screen.queryByText("File")], [null, null]);
  assert(!application.listActions().some((name) => name.startsWith("menu")));
});

const inMenu = (item: ReactNode) => (
  <GtkMenuButton>
    <x.Action name="win.open" parameterType="s" />
    <x.Action name="win.save" />
    {item}
  </GtkMenuButton>
);

const MISTAKES: [ReactNode, string][] = [
  [<x.Action name="save" />, '"app.open" for the application, "win.save" for the window'],
  [<x.Action name="app.a" parameterType="string" />, 'a GVariant type, such as "s"'],
  [<x.Action name="app.a" state={new Date()} />, 'prop "state" must be a string, a number'],
  [<x.Action name="app.a" parameterType="s" accels="F5" />, "cannot give the action its parameter"],
  [inMenu(<x.Action name="win.save" />), 'repeats "win.save". Choose one other than "win.open", '],
  [inMenu(<x.MenuItem label="a" action="save" />), 'prop "action" must be a prefix, a dot'],
  [
    inMenu(<x.MenuItem label="a" action="win.open" target={1} />),
    'must be a string, as "win.open"',
  ],
  [inMenu(<x.MenuItem label="a" action="win.open" />), 'the parameterType "s"; got undefined'],
  [inMenu(<x.MenuItem label="a" action="win.save" target="a" />), '"win.save" takes none'],
  [inMenu(<x.MenuItem label="a" target="a" />), 'prop "target" needs an "action"'],
  [inMenu(<x.MenuItem label="a" action="win.save" active />), 'cannot go with "action"'],
  [inMenu(<x.MenuItem>Save</x.MenuItem>), 'cannot take text. It takes a "label", or one widget'],
  [inMenu(<x.MenuSection displayHint={"row" as never} />), 'one of "horizontal-buttons", '],
  [
    inMenu(<GtkButton actionName="win.open" actionTarget />),
    'prop "actionTarget" must be a string',
  ],
  [<x.MenuItem label="a" />, "in a menu bar must be inside an <x.MenuSubmenu>"],
  [
    <ui.GtkEntry>
      <x.MenuItem>
        <GtkBox />
      </x.MenuItem>
    </ui.GtkEntry>,
    "cannot hold a widget in <GtkEntry>",
  ],
  [
    <GtkBox>
      <x.ContextMenu>
        <GtkBox />
      </x.ContextMenu>
    </GtkBox>,
    "<x.ContextMenu> cannot take <GtkBox>",
  ],
];

Deno.test("a mistake in an action or an item names the cure", async () => {
  const { rerender } = await render(null);
  for (const [at, [element, message]] of MISTAKES.entries()) {
    await assertRejects(() => rerender(<Fragment key={at}>{element}</Fragment>), Error, message);
  }
});

Deno.test("an action that repeats a name takes over when the first goes", async () => {
  const calls: string[] = [];
  const view = (...ids: string[]) =>
    ids.map((id) => <x.Action key={id} name="app.go" onActivate={() => calls.push(id)} />);
  const { rerender, application } = await render(view("a"));
  await assertRejects(() => rerender(view("a", "b")), TypeError, 'repeats "app.go"');
  application.activateAction("go", null);
  await rerender(view("b"));
  application.activateAction("go", null);
  assertEquals(calls, ["a", "b"]);
});
