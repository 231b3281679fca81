/** The test of a context menu with real input, which each desktop gives in its own way. */

import { GtkLabel, GtkListView, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { mount, nextFrame } from "./mount.tsx";
import { until } from "./test.ts";
import { findAll } from "./widgets.ts";

export interface RealInput {
  /** Gives the widget's window the keyboard, and moves the pointer to the widget's middle. */
  pointAt(widget: Gtk.Widget): Promise<unknown>;
  rightClick(): Promise<unknown>;
  press(): Promise<unknown>;
  release(): Promise<unknown>;
  key(name: "Menu" | "shift+F10" | "Return" | "Escape"): Promise<unknown>;
}

export async function openContextMenus(input: RealInput): Promise<void> {
  const calls: string[] = [];
  const renderItem = (name: string | null) => (
    <GtkLabel label={name} halign={Gtk.Align.END} heightRequest={60}>
      <x.ContextMenu>
        <x.MenuItem
          label="Open"
          onActivate={() =>
            calls.push(name!)}
        />
      </x.ContextMenu>
    </GtkLabel>
  );
  const { window } = mount(
    <GtkListView renderItem={renderItem}>
      {["a", "b", "c"].map((name) => <x.ListItem key={name} id={name} value={name} />)}
    </GtkListView>,
  );
  await nextFrame(window);
  const [first, second, third] = findAll(window, Gtk.Label).map((label) => label.getParent()!);
  const opened = async (row: Gtk.Widget) => {
    const menu = await until(() => findAll(row, Gtk.PopoverMenu).find((one) => one.getMapped()));
    await nextFrame(menu);
    return menu;
  };
  const closeWith = async (key: "Return" | "Escape") => {
    await input.key(key);
    await until(() => findAll(window, Gtk.PopoverMenu).length === 0);
  };

  await input.pointAt(second);
  await input.rightClick();
  const [, at] = (await opened(second)).getPointingTo();
  assert(Math.abs(at.x - second.getWidth() / 2) < 3, `It points at ${at.x}`);
  await closeWith("Return");

  await input.pointAt(third);
  await input.press();
  await opened(third).finally(input.release);
  await closeWith("Return");

  first.grabFocus();
  await input.key("Menu");
  await opened(first);
  await closeWith("Escape");
  await input.key("shift+F10");
  await opened(first);
  await closeWith("Return");
  assertEquals(calls, ["b", "c", "a"]);
  const isPressed = (row: Gtk.Widget) => (row.getStateFlags() & Gtk.StateFlags.ACTIVE) !== 0;
  assertEquals([second, third].map(isPressed), [false, false]);
}
