import { GtkCalendar, GtkLevelBar, GtkScale, GtkScrollbar } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { mistakeIn } from "../support/mistakes.tsx";
import { mount } from "../support/mount.tsx";
import { test } from "../support/test.ts";
import { findAll, texts } from "../support/widgets.ts";

test("a scale's marks are text, follow the prop, and stay while it is alike", () => {
  const view = (label: string, position?: "top") => (
    <GtkScale marks={[{ value: 10, label, position }, { value: 50 }]} />
  );
  const { widget, update } = mount(view("<b>R&D"));
  const scale = widget<Gtk.Scale>();
  const sides = () => ["marks-before", "marks-after"].map((name) => scale.hasCssClass(name));
  const [label] = findAll(scale, Gtk.Label);
  assertEquals([texts(scale), sides()], [["<b>R&D"], [false, true]]);
  update(view("<b>R&D"));
  assert(findAll(scale, Gtk.Label)[0] === label);
  update(view("Low", "top"));
  assertEquals([texts(scale), sides()], [["Low"], [true, true]]);
  update(<GtkScale />);
  assertEquals([texts(scale), sides()], [[], [false, false]]);
});

test("pageSize holds the value back, and lets it go when it is removed", () => {
  const { widget, update } = mount(<GtkScrollbar value={95} pageSize={20} />);
  const adjustment = widget<Gtk.Scrollbar>().getAdjustment();
  const state = () => [adjustment.pageSize, adjustment.value];
  assertEquals(state(), [20, 80]);
  update(<GtkScrollbar value={95} pageSize={10} />);
  assertEquals(state(), [10, 90]);
  update(<GtkScrollbar value={95} />);
  assertEquals(state(), [0, 95]);
  const own = new Gtk.Adjustment({ upper: 50, pageSize: 5 });
  update(<GtkScrollbar adjustment={own} value={1} />);
  assertEquals(own.pageSize, 5);
});

test("a level bar's offsets replace GTK's, move with its bounds, and give way again", () => {
  const view = (most: number, id: string) => (
    <GtkLevelBar offsets={[{ id, value: most }]} value={1} maxValue={most} />
  );
  const { widget, update } = mount(view(5, "weak"));
  const bar = widget<Gtk.LevelBar>();
  const offsets = () =>
    ["weak", "fair", "low", "full"].flatMap((id) => {
      const [isThere, value] = bar.getOffsetValue(id);
      return isThere ? [`${id} ${value}`] : [];
    });
  assertEquals(offsets(), ["weak 5"]);
  assert(findAll(bar, Gtk.Widget).some((block) => block.hasCssClass("weak")));
  let changes = 0;
  bar.connect("offset-changed", () => changes++);
  update(view(5, "weak"));
  assertEquals(changes, 0);
  update(view(9, "fair"));
  assertEquals(offsets(), ["fair 9"]);
  update(view(2, "fair"));
  assertEquals(offsets(), ["fair 2"]);
  update(<GtkLevelBar />);
  assertEquals(offsets(), ["low 0.25", "full 1"]);
});

test("a calendar's marked days follow the prop, through months", () => {
  const { widget, update } = mount(<GtkCalendar month={0} day={1} markedDays={[3, 31]} />);
  const marked = () =>
    Array.from({ length: 31 }, (_, at) => at + 1)
      .filter((day) => widget<Gtk.Calendar>().getDayIsMarked(day));
  assertEquals(marked(), [3, 31]);
  update(<GtkCalendar month={1} day={1} markedDays={[3, 4]} />);
  assertEquals(marked(), [3, 4]);
  update(<GtkCalendar />);
  assertEquals(marked(), []);
});

test("wrong marks, offsets and days name the item and the cure", () => {
  const low = { id: "low", value: 0.5 };
  const cases = [
    [() => <GtkScale marks={5} />, '"marks" must be an array of { value, position?, label? }'],
    [() => <GtkScale marks={[5]} />, "at index 0, that must be { value, position?, label? }"],
    [() => <GtkScale marks={[{ label: "a" }]} />, 'field "value" that must be a finite number'],
    [() => <GtkScale marks={[{ value: 1, lable: "a" }]} />, 'Did you mean "label"?'],
    [() => <GtkScale marks={[{ value: 1, position: "up" }]} />, 'one of "left", "right"'],
    [() => <GtkScale pageSize={-1} />, '"pageSize" is out of range: it must be 0 or more'],
    [() => <GtkLevelBar offsets={[low, low]} />, 'has the id "low" twice'],
    [() => <GtkLevelBar offsets={[{ id: "a b", value: 1 }]} />, "one CSS class name"],
    [
      () => <GtkLevelBar offsets={[{ id: "a", value: 2 }]} />,
      'from "minValue", 0, to "maxValue", 1',
    ],
    [
      () => <GtkCalendar markedDays={[1, 32]} />,
      "index 1, that must be a whole number from 1 to 31",
    ],
  ] as const;
  for (const [element, words] of cases) assertStringIncludes(mistakeIn(element()), words);
});
