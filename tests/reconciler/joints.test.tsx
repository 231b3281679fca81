import {
  AdwNavigationSplitView,
  AdwOverlaySplitView,
  GtkButton,
  GtkCalendar,
  GtkEntry,
  GtkFlowBox,
  GtkGridView,
  GtkImage,
  GtkLevelBar,
  GtkScale,
  GtkScrolledWindow,
  GtkSpinButton,
} from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertThrows } from "@std/assert";
import { mount, nextFrame } from "../support/mount.tsx";
import { test } from "../support/test.ts";

const ORDERS = ["012", "021", "102", "120", "201", "210"];

/** Three props, in the order that three digits give. */
const arranged = (names: string[], values: number[], order: string) =>
  Object.fromEntries([...order].map((at) => [names[at], values[at]]));

const dateOf = ({ year, month, day }: Gtk.Calendar) => [year, month, day];

test("a calendar goes from any date to any other, with its props in any order", () => {
  const dates = [[2025, 0, 31], [2025, 1, 10], [2024, 1, 29], [2023, 1, 28], [1, 11, 31], [
    9999,
    3,
    30,
  ]];
  for (const order of ORDERS) {
    const calendar = (date: number[]) => (
      <GtkCalendar {...arranged(["year", "month", "day"], date, order)} />
    );
    const { widget, update } = mount(null);
    for (const from of dates) {
      update(null);
      for (const date of dates.flatMap((to) => [from, to])) {
        update(calendar(date));
        assertEquals(dateOf(widget()), date);
      }
    }
  }
});

test("a part of the date that is not given is today's or the user's, and always fits", () => {
  const { widget, update } = mount(<GtkCalendar year={2025} month={0} />);
  const calendar = widget<Gtk.Calendar>();
  calendar.day = 30;
  update(<GtkCalendar year={2025} month={1} />);
  assertEquals(dateOf(calendar), [2025, 1, 28]);
  update(<GtkCalendar year={2024} month={1} day={29} />);
  calendar.day = 15;
  update(<GtkCalendar year={2024} month={2} day={29} />);
  assertEquals(dateOf(calendar), [2024, 2, 15]);
  update(<GtkCalendar />);
  const today = GLib.DateTime.newNowLocal()!;
  assertEquals(calendar.getDate().format("%F"), today.format("%F"));
});

test("a date that does not exist is refused whole, until it is put right", () => {
  const { widget, update } = mount(<GtkCalendar year={2025} month={0} day={31} />);
  assertThrows(
    () => update(<GtkCalendar year={2026} month={1} day={31} />),
    RangeError,
    '<GtkCalendar> props "year", "month", "day" make no date: month 1 (January is 0) of 2026 has no day 31.',
  );
  assertEquals(dateOf(widget()), [2025, 0, 31]);
  update(<GtkCalendar year={2026} month={1} day={3} />);
  assertEquals(dateOf(widget()), [2026, 1, 3]);
  assertThrows(
    () => mount(<GtkCalendar year={2025} month={1} day={29} />),
    RangeError,
    "no day 29",
  );
});

test("a month that the user has turned to may be too short for the day", () => {
  const { widget, update } = mount(<GtkCalendar year={2025} month={0} day={31} />);
  widget<Gtk.Calendar>().selectDay(GLib.DateTime.newLocal(2025, 2, 28, 0, 0, 0)!);
  update(<GtkCalendar year={2025} month={1} day={31} />);
  assertEquals(dateOf(widget()), [2025, 1, 28]);
});

test("a value and its two bounds arrive in any order", () => {
  const cases = [
    [GtkLevelBar, ["minValue", "value", "maxValue"], (bar) => bar],
    [GtkScale, ["lower", "value", "upper"], (scale) => scale.getAdjustment()],
  ];
  for (const [Widget, names, holderIn] of cases) {
    for (const order of ORDERS) {
      const { widget, update } = mount(null);
      for (const values of [[200, 250, 300], [1, 2, 3], [400, 500, 600], [0, 0.25, 0.5]]) {
        update(<Widget {...arranged(names, values, order)} />);
        assertEquals(names.map((name) => holderIn(widget())[name]), values);
      }
    }
  }
});

test("a scrolled window refuses a least size above the greatest", () => {
  const { widget, update } = mount(<GtkScrolledWindow minContentWidth={10} maxContentWidth={20} />);
  const scroller = widget<Gtk.ScrolledWindow>();
  assertThrows(
    () => update(<GtkScrolledWindow minContentWidth={30} maxContentWidth={20} />),
    RangeError,
    '<GtkScrolledWindow> props "minContentWidth", "maxContentWidth" contradict each other: 30 is ' +
      'more than 20. Lower "minContentWidth" or raise "maxContentWidth".',
  );
  assertEquals([scroller.minContentWidth, scroller.maxContentWidth], [10, 20]);
  update(<GtkScrolledWindow minContentWidth={30} />);
  assertEquals([scroller.minContentWidth, scroller.maxContentWidth], [30, -1]);
});

test("bounds that GTK reconciles by itself may cross", async () => {
  const cases = [
    [GtkFlowBox, "minChildrenPerLine", "maxChildrenPerLine"],
    [GtkGridView, "minColumns", "maxColumns"],
    [GtkLevelBar, "minValue", "maxValue"],
    [AdwNavigationSplitView, "minSidebarWidth", "maxSidebarWidth"],
    [AdwOverlaySplitView, "minSidebarWidth", "maxSidebarWidth"],
  ];
  for (const [Widget, min, max] of cases) {
    const { widget, window } = mount(<Widget {...{ [min]: 3, [max]: 2 }} />);
    await nextFrame(window);
    assertEquals([widget()[min], widget()[max]], [3, 2]);
  }
});

test("a limit that widens gives back what it cut, but not what the user changed", () => {
  const cases = [
    [(most) => <GtkEntry text="abcdef" maxLength={most} />, "text", ["ab", "abcd", "x"]],
    [(most) => <GtkSpinButton value={6} upper={most} />, "value", [2, 4, 1]],
  ];
  for (const [element, name, [first, second, users]] of cases) {
    const { widget, update } = mount(element(2));
    assertEquals(widget()[name], first);
    update(element(4));
    assertEquals(widget()[name], second);
    widget()[name] = users;
    update(element(9));
    assertEquals(widget()[name], users);
  }
});

test("a spin button's digits and ticks do not round the value that comes with them", () => {
  const { widget, update } = mount(<GtkSpinButton value={1} />);
  update(<GtkSpinButton value={1.25} snapToTicks digits={2} stepIncrement={0.25} />);
  const spin = widget<Gtk.SpinButton>();
  assertEquals([spin.value, spin.text], [1.25, "1.25"]);
});

test("removing one source of an image brings back the other", () => {
  const gicon = Gio.ThemedIcon.new("go-down");
  const { widget, update } = mount(<GtkImage iconName="go-up" gicon={gicon} />);
  assertEquals(widget<Gtk.Image>().getStorageType(), Gtk.ImageType.GICON);
  update(<GtkImage iconName="go-up" />);
  assertEquals(widget<Gtk.Image>().getIconName(), "go-up");
});

test("a button follows its action, and is sensitive without one", () => {
  const { widget, update } = mount(<GtkButton />);
  for (const name of ["app.missing", null, "app.missing", null, "window.close", null]) {
    update(<GtkButton actionName={name} />);
    assertEquals(widget().getSensitive(), name !== "app.missing", `${name}`);
  }
});
