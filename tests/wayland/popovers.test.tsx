/** Wayland allows one line of popups that hide on a click outside, each inside the one before. */

import * as ui from "@mullion/ui";
import { GtkBox, GtkButton, GtkMenuButton, GtkPopover } from "@mullion/ui";
import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef, type ReactNode, useState } from "react";
import { flushSync } from "../../reconciler/react/root.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { findAll } from "../support/widgets.ts";
import { find } from "./support/atspi.ts";
import { test, until } from "./support/gl-test.ts";
import { click, clickAt, focusedWindowOf, press } from "./support/input.ts";

interface Parts {
  /** A button with a popover that is mounted while its name is in the state, until it closes. */
  popover(name: string, inside?: ReactNode, props?: { autohide: boolean }): ReactNode;
  isOpen(name: string): boolean;
  close(name: string): void;
}

/** Shows an app whose state is the names of what is open. */
async function show(view: (parts: Parts) => ReactNode) {
  let state: string[] = [];
  let setState: (change: (names: string[]) => string[]) => void;
  const close = (name: string) => setState((names) => names.filter((other) => other !== name));
  const isOpen = (name: string) => state.includes(name);
  const popover: Parts["popover"] = (name, inside, props) => (
    <GtkBox valign={Gtk.Align.START}>
      <GtkButton label={`at ${name}`} />
      {isOpen(name) && (
        <GtkPopover name={name} onClosed={() => close(name)} {...props}>
          {inside ?? <GtkButton label={`in ${name}`} onClicked={() => close(name)} />}
        </GtkPopover>
      )}
    </GtkBox>
  );
  function App() {
    [state, setState] = useState<string[]>([]);
    return <GtkBox homogeneous>{view({ popover, isOpen, close })}</GtkBox>;
  }
  const { window } = mount(<App />);
  await focusedWindowOf(Deno.pid);
  await nextFrame(window);
  const popovers = () => findAll(window, Gtk.Popover).filter((one) => one.getVisible());
  return {
    window,
    open: (...names: string[]) => flushSync(() => setState((open) => [...open, ...names])),
    switchTo: (name: string) => flushSync(() => setState(() => [name])),
    /** Waits until the state and the screen both have these popovers, and only these. */
    async agreeOn(names: string[], others: string[] = []) {
      const shown = () => popovers().map((one) => one.getMapped() ? one.name : "never shown");
      await until(() =>
        `${shown()}` === `${names}` && state.length === [...names, ...others].length
      )
        .catch(() => {});
      // The compositor could still refuse one.
      await Promise.all(popovers().filter((one) => one.getMapped()).map(nextFrame));
      assertEquals([shown(), state.toSorted()], [names, [...names, ...others].sort()]);
    },
  };
}

const clickOn = async (name: string) => click(Deno.pid, await find(Deno.pid, { name }));

test("a popover that is mounted while another is open takes its place", async () => {
  const { open, agreeOn } = await show(({ popover }) => <>{popover("a")}{popover("b")}</>);
  open("a");
  await agreeOn(["a"]);
  open("b");
  await agreeOn(["b"]);
  await press("space");
  await agreeOn([]);
  open("a", "b");
  await agreeOn(["b"]);
  await clickAt(Deno.pid, 10, 250);
  await agreeOn([]);
});

test("popovers that do not hide by themselves stay, beside any other", async () => {
  const { open, agreeOn } = await show(({ popover }) => (
    <>{popover("a", undefined, { autohide: false })}{popover("b")}</>
  ));
  open("a");
  await agreeOn(["a"]);
  open("b");
  await agreeOn(["a", "b"]);
  await press("escape");
  await agreeOn(["a"]);
});

test("a nested popover keeps those around it, and replaces its sibling", async () => {
  const { open, agreeOn } = await show(({ popover }) => (
    <>
      {popover("outer", <GtkBox>{popover("one")}{popover("two")}</GtkBox>)}
      {popover("other")}
    </>
  ));
  open("outer", "one");
  await agreeOn(["outer", "one"]);
  open("two");
  await agreeOn(["outer", "two"]);
  open("other");
  await agreeOn(["other"]);
  open("outer", "two");
  await agreeOn(["outer", "two"]);
  await clickAt(Deno.pid, 390, 290);
  await agreeOn([]);
});

test("a popover replaces the menu or the drop-down that the user opened", async () => {
  const button = createRef<Gtk.MenuButton>();
  const { window, open, agreeOn } = await show(({ popover }) => (
    <>
      <GtkMenuButton ref={button} label="Menu" valign={Gtk.Align.START}>
        <ui.x.MenuItem label="Item" onActivate={() => {}} />
      </GtkMenuButton>
      <ui.GtkDropDown items={["Small", "Large"]} valign={Gtk.Align.START} />
      {popover("a")}
    </>
  ));
  const [menu, list] = findAll(window, Gtk.Popover);
  for (const [name, popup] of [["Menu", menu], ["Small", list]] as const) {
    await clickOn(name);
    await until(() => popup.getMapped());
    open("a");
    await agreeOn(["a"]);
    assert(findAll(window, Gtk.ToggleButton).every((toggle) => !toggle.getActive()));
    await press("escape");
    await agreeOn([]);
  }
});

for (const prop of ["active", "visible"]) {
  test(`a menu button's popover that "${prop}" opens replaces an open one`, async () => {
    const { open, agreeOn } = await show(({ popover, isOpen, close }) => (
      <>
        {popover("a")}
        <GtkMenuButton valign={Gtk.Align.START} {...prop === "active" && { active: isOpen("b") }}>
          <GtkPopover
            name="b"
            onClosed={() => close("b")}
            {...prop === "visible" && { visible: isOpen("b") }}
          >
            <GtkButton label="in b" />
          </GtkPopover>
        </GtkMenuButton>
      </>
    ));
    for (const name of ["a", "b", "a", "b"]) {
      open(name);
      await agreeOn([name]);
    }
  });
}

test("popup() on a popover, a menu button or a split button replaces an open one", async () => {
  const { window, open, agreeOn } = await show(({ popover }) => (
    <>
      {popover("a")}
      <GtkMenuButton valign={Gtk.Align.START}>
        <GtkPopover name="menu">
          <GtkButton />
        </GtkPopover>
      </GtkMenuButton>
      <ui.AdwSplitButton valign={Gtk.Align.START}>
        <GtkPopover name="split">
          <GtkButton />
        </GtkPopover>
      </ui.AdwSplitButton>
    </>
  ));
  const [menu, split] = findAll(window, Gtk.Popover);
  const openers = [
    [menu, menu],
    [findAll(window, Gtk.MenuButton)[0], menu],
    [findAll(window, Adw.SplitButton)[0], split],
  ] as const;
  for (const [opener, popover] of openers) {
    open("a");
    await agreeOn(["a"]);
    opener.popup();
    assert(popover.getMapped());
    popover.popdown();
    await agreeOn([]);
  }
});

test("a popover that the same render hides does not hear that it was closed", async () => {
  const closed: string[] = [];
  const { switchTo, agreeOn } = await show(({ isOpen }) =>
    ["a", "b"].map((name) => (
      <GtkBox key={name} valign={Gtk.Align.START}>
        {name}
        <GtkPopover name={name} visible={isOpen(name)} onClosed={() => closed.push(name)}>
          <GtkButton />
        </GtkPopover>
      </GtkBox>
    ))
  );
  for (const name of ["a", "b", "a"]) {
    switchTo(name);
    await agreeOn([name]);
  }
  assertEquals(closed, []);
});

test("a popover that starts to hide by itself replaces the one that did", async () => {
  const { open, agreeOn } = await show(({ popover, isOpen }) => (
    <>{popover("a", undefined, { autohide: isOpen("hiding") })}{popover("b")}</>
  ));
  open("a", "b");
  await agreeOn(["a", "b"]);
  open("hiding");
  await agreeOn(["a"], ["hiding"]);
});

test("popovers open behind a modal window and in it, one at a time", async () => {
  const dialog = createRef<Gtk.Window>();
  const closed: string[] = [];
  const { open, agreeOn } = await show(({ popover, isOpen }) => (
    <>
      {popover("behind")}
      {isOpen("dialog") && (
        <ui.GtkWindow ref={dialog} modal>
          <GtkBox>
            <GtkButton label="in the dialog" />
            {isOpen("inside") && <GtkPopover onClosed={() => closed.push("inside")}>Hi</GtkPopover>}
          </GtkBox>
        </ui.GtkWindow>
      )}
    </>
  ));
  open("dialog");
  await until(() => dialog.current!.isActive());
  open("behind");
  await agreeOn(["behind"], ["dialog"]);
  open("inside");
  await agreeOn([], ["dialog", "inside"]);
  await until(() => findAll(dialog.current!, Gtk.Popover)[0]?.getMapped());
  open("behind");
  await agreeOn(["behind"], ["dialog", "inside"]);
  assertEquals(closed, ["inside"]);
});

test("a popover in a dialog replaces one in the window under it", async () => {
  const { window, open, agreeOn } = await show(({ popover, isOpen }) => (
    <>
      {popover("under")}
      {isOpen("dialog") && <ui.AdwDialog>{popover("inside")}</ui.AdwDialog>}
    </>
  ));
  open("under");
  await agreeOn(["under"]);
  open("dialog", "inside");
  await agreeOn([], ["dialog", "inside"]);
  const inside = await until(() =>
    (Gtk.Window.listToplevels()).filter((other) => other !== window)
      .flatMap((other) => findAll(other, Gtk.Popover)).find((one) => one.getMapped())
  );
  assertEquals(inside.name, "inside");
});
