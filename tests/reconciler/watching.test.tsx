import * as ui from "@mullion/ui";
import { GtkCalendar, GtkEntry, GtkLabel, GtkPaned } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { createRef, useState } from "react";
import { pascalCase } from "../../ffi/base/names.ts";
import { findProperty, propertyNames } from "../../ffi/classes/properties.ts";
import { findSignal } from "../../ffi/classes/signals.ts";
import { mount } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";
import { closeStrayWindows, inPlace, WIDGETS } from "./sweep.tsx";

test("on<Prop>Changed gets each new value and the widget, and no echo", async () => {
  const calls = [];
  const label = (xalign: number) => (
    <GtkLabel
      xalign={xalign}
      onXalignChanged={(...args) => calls.push(args)}
    />
  );
  const { widget, update } = mount(label(0));
  update(label(0.25));
  await Promise.resolve();
  assertEquals(calls, []);
  widget<Gtk.Label>().setXalign(1);
  assertEquals(calls.map(([value, self]) => [value, self === widget()]), [[1, true]]);
});

test("with its value, it is controlled; without either, the user is free", async () => {
  function App({ hasHandler }) {
    const [position, setPosition] = useState(100);
    const onChanged = hasHandler ? (value: number) => setPosition(Math.min(value, 150)) : undefined;
    return (
      <GtkPaned
        position={position}
        onPositionChanged={onChanged}
        startChild={<GtkLabel />}
        endChild={<GtkLabel />}
      />
    );
  }
  const { widget, update } = mount(<App hasHandler />);
  const paned = widget<Gtk.Paned>();
  for (const [moved, kept] of [[120, 120], [200, 150], [210, 150]]) {
    paned.setPosition(moved);
    await until(() => paned.getPosition() === kept);
  }
  update(<App hasHandler={false} />);
  paned.setPosition(200);
  await new Promise((resolve) => setTimeout(resolve));
  assertEquals(paned.getPosition(), 200);
});

test("a property that follows from another prop or from children is told of", async () => {
  const keys = [];
  const label = (text: string) => (
    <GtkLabel
      useUnderline
      label={text}
      onMnemonicKeyvalChanged={(key) => keys.push(key)}
    />
  );
  const { update } = mount(label("_a"));
  update(label("_b"));
  await until(() => keys.length > 0);
  assertEquals(keys, ["b".charCodeAt(0)]);

  const counts = [];
  const carousel = (pages: string[]) => (
    <ui.AdwCarousel onNPagesChanged={(count) => counts.push(count)}>
      {pages.map((page) => <GtkLabel key={page} label={page} />)}
    </ui.AdwCarousel>
  );
  update(carousel(["a", "b"]));
  await until(() => counts.length === 1);
  update(carousel(["a", "b", "c", "d"]));
  await until(() => counts.length === 2);
  assertEquals(counts, [2, 4]);
});

test("a controlled date goes back whole, never through 31 February", async () => {
  const refuse = () => {};
  const { widget } = mount(
    <GtkCalendar
      year={2024}
      month={0}
      day={31}
      onDayChanged={refuse}
      onMonthChanged={refuse}
      onYearChanged={refuse}
    />,
  );
  const calendar = widget<Gtk.Calendar>();
  calendar.selectDay(GLib.DateTime.newLocal(2023, 2, 28, 0, 0, 0)!);
  await until(() => calendar.getDate().format("%F") === "2024-01-31");
});

test("a controlled prop that is given as a nick is restored", async () => {
  const seen = [];
  const { widget } = mount(<GtkLabel halign="end" onHalignChanged={(align) => seen.push(align)} />);
  widget().setHalign(Gtk.Align.START);
  await until(() => widget().getHalign() === Gtk.Align.END);
  assertEquals(seen, [Gtk.Align.START]);
});

test("an entry's onTextChanged controls its text", async () => {
  function App() {
    const [text, setText] = useState("a");
    return <GtkEntry text={text} onTextChanged={(next) => setText(next.toUpperCase())} />;
  }
  const { widget } = mount(<App />);
  widget<Gtk.Entry>().setText("abc");
  await until(() => widget<Gtk.Entry>().getText() === "ABC");
});

test("a signal of that name keeps its meaning, and an unmounted element is silent", () => {
  const calls = [];
  const { widget, update } = mount(
    <ui.GtkTreeView
      onCursorChanged={(...args) => calls.push(args)}
      onNameChanged={() => calls.push("name")}
    />,
  );
  const view = widget();
  view.emit("cursor-changed");
  assert(calls.length === 1 && calls[0].length === 1 && calls[0][0] === view);
  update(null);
  view.setName("gone");
  assertEquals(calls.includes("name"), false);
});

test("every widget takes the handlers of all its readable properties at once", async () => {
  const { update } = mount(null);
  for (const type of WIDGETS) {
    const ref = createRef<Gtk.Widget>();
    const heard = new Map();
    const handlers = propertyNames(type)
      .filter((name) => findProperty(type, name)!.isReadable && !findSignal(type, `${name}Changed`))
      .map((name) => [`on${pascalCase(name)}Changed`, (value) => void heard.set(name, value)]);
    update(inPlace(type.name, { ref, ...Object.fromEntries(handlers) }));
    ref.current!.setMarginTop(3);
    assertEquals(heard.get("marginTop"), 3, type.name);
    update(null);
  }
  await closeStrayWindows();
});

test("a table's column tells of its width", () => {
  const widths = [];
  const ref = createRef<Gtk.ColumnViewColumn>();
  mount(
    <ui.GtkColumnView items={["a"]}>
      <ui.x.ColumnViewColumn
        ref={ref}
        title="Name"
        renderCell={String}
        onFixedWidthChanged={(width) => widths.push(width)}
      />
    </ui.GtkColumnView>,
  );
  ref.current!.setFixedWidth(90);
  assertEquals(widths, [90]);
});
