// deno-lint-ignore-file jsx-key
import {
  createRef,
  GtkBox,
  GtkEntry,
  GtkMenuButton,
  GtkPopoverMenuBar,
  GtkShortcutController,
  GtkWindow,
  x,
} from "@mullion/ui";
import type * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { openContextMenus } from "../../support/context-menu.tsx";
import { Boundary, mount, mountApp } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { activate, pointAt, xdotool } from "../../support/x11.ts";

function outline(model: Gio.MenuModel): unknown[] {
  return Array.from({ length: model.getNItems() }, (_, at) => {
    const label = model.getItemAttributeValue(at, "label")?.unpack() ?? "";
    const inner = model.getItemLink(at, "section") ?? model.getItemLink(at, "submenu");
    return inner ? { [label as string]: outline(inner) } : label;
  });
}

const itemLabelled = (menu: Gtk.Widget, text: string) =>
  findAll(menu, Gtk.Label).find((label) => label.getText() === text)!.getParent()!;

test("menu elements make a model that follows the JSX", () => {
  const view = (recent: string[]) => (
    <GtkPopoverMenuBar>
      <x.MenuSubmenu label="File">
        <x.MenuItem label="New" />
        <x.MenuSection label="Recent">
          {recent.map((id) => <x.MenuItem key={id} id={id} label={id} />)}
        </x.MenuSection>
      </x.MenuSubmenu>
    </GtkPopoverMenuBar>
  );
  const { widget, update } = mount(view(["a b", "c"])), bar = widget<Gtk.PopoverMenuBar>();
  assertEquals(outline(bar.getMenuModel()!), [{ File: ["New", { Recent: ["a b", "c"] }] }]);
  update(view(["d", "c"]));
  assertEquals(outline(bar.getMenuModel()!), [{ File: ["New", { Recent: ["d", "c"] }] }]);
  update(<GtkPopoverMenuBar />);
  assertEquals(bar.getMenuModel(), null);
});

test("an item calls its latest handler, shows its state and its accelerator", () => {
  const calls: string[] = [];
  const view = (word: string, isOn: boolean) => (
    <GtkMenuButton>
      <x.MenuItem id="save" label="Save" accels="<Control>s" onActivate={() => calls.push(word)} />
      <x.MenuItem label="Wrap" active={isOn} enabled={isOn} />
    </GtkMenuButton>
  );
  const { widget, update } = mount(view("old", false)),
    popover = widget<Gtk.MenuButton>().getPopover()!;
  const save = itemLabelled(popover, "Save"), wrap = itemLabelled(popover, "Wrap");
  assertEquals([wrap.getProperty("active"), wrap.getSensitive()], [false, false]);
  update(view("new", true));
  assertEquals([wrap.getProperty("active"), wrap.getSensitive()], [true, true]);
  save.emit("clicked");
  assertEquals([calls, save.getProperty("accel")], [["new"], "<Control>s"]);
});

test("accelerators work in their own window only, even while the button is hidden", async () => {
  const calls: string[] = [], refs = [createRef<Gtk.Window>(), createRef<Gtk.Window>()];
  const view = (hasMenus: boolean) =>
    refs.map((ref, index) => (
      <GtkWindow key={index} ref={ref}>
        <GtkBox>
          <GtkEntry />
          {hasMenus && (
            <GtkMenuButton visible={false}>
              <x.MenuItem
                id="go"
                label="Go"
                accels={["<Control>g", "g"]}
                onActivate={() => calls.push(`${index}`)}
              />
            </GtkMenuButton>
          )}
        </GtkBox>
      </GtkWindow>
    ));
  const { update } = mountApp(view(true));
  for (const [index, key] of [[0, "ctrl+g"], [1, "g"]] as const) {
    await activate(refs[index].current!);
    await xdotool("key", key);
    await until(() => calls.length > index);
  }
  update(view(false));
  await xdotool("key", "g");
  await until(() => findAll(refs[1].current!, Gtk.Entry)[0].getText() === "g");
  assertEquals(calls, ["0", "1"]);
});

test("shortcuts fire on real keys, unless they are disabled or decline", async () => {
  const calls: string[] = [];
  const view = (disabled: boolean) => (
    <GtkEntry autoFocus>
      <GtkShortcutController propagationPhase={Gtk.PropagationPhase.CAPTURE}>
        <x.Shortcut
          trigger={["<Control>k", "k"]}
          disabled={disabled}
          onActivate={() => calls.push("k")}
        />
        <x.Shortcut trigger="d" onActivate={() => (calls.push("d"), false)} />
      </GtkShortcutController>
    </GtkEntry>
  );
  const { widget, update } = mount(view(false)), entry = widget<Gtk.Entry>();
  await activate(entry);
  await xdotool("key", "ctrl+k", "k", "d");
  await until(() => entry.getText() === "d");
  update(view(true));
  await xdotool("key", "k");
  await until(() => entry.getText() === "dk");
  assertEquals(calls, ["k", "k", "d"]);
});

const MISTAKES = [
  [
    <GtkBox>
      <x.MenuItem label="a" />
    </GtkBox>,
    "must be inside a widget with a menu",
  ],
  [
    <GtkMenuButton>
      <x.MenuItem label="a" accels="Ctrl+S" />
    </GtkMenuButton>,
    'a shortcut such as "<Control>s"',
  ],
  [
    <GtkMenuButton>
      <x.MenuSection>
        <GtkBox />
      </x.MenuSection>
    </GtkMenuButton>,
    "<x.MenuSection> cannot take <GtkBox>",
  ],
  [
    <GtkBox>
      <x.Shortcut trigger="a" />
    </GtkBox>,
    "must be inside a <GtkShortcutController>",
  ],
] as const;

for (const [element, message] of MISTAKES) {
  test(`a mistake in a menu reaches a boundary: ${message}`, async () => {
    const errors: Error[] = [], { window } = mount(<Boundary errors={errors}>{element}</Boundary>);
    assertStringIncludes((await until(() => errors[0])).message, message);
    assert(texts(window).includes("failed"));
  });
}

test("a real right click, a long press, the Menu key and Shift+F10 open a row's menu", () =>
  openContextMenus({
    pointAt: (widget) => activate(widget).then(() => pointAt(widget)),
    rightClick: () => xdotool("click", 3),
    press: () => xdotool("mousedown", 1),
    release: () => xdotool("mouseup", 1),
    key: (name) => xdotool("key", name),
  }));
