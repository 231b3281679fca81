import * as ui from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { createRef } from "react";
import { mount } from "../support/mount.tsx";
import { test } from "../support/test.ts";

const RANGES = ["GtkScale", "GtkScrollbar", "GtkSpinButton", "GtkScaleButton", "AdwSpinRow"];
const DEFAULTS = [0, 0, 100, 1, 10];

function valuesOf(widget: Gtk.Range): number[] {
  const { value, lower, upper, stepIncrement, pageIncrement } = widget.getAdjustment();
  return [value, lower, upper, stepIncrement, pageIncrement];
}

/** Mounts an element with some props. `show` renders it with others, and gives its object. */
function mountElement(name: string, props = {}) {
  const Element = ui[name];
  const ref = createRef();
  const { update } = mount(null);
  const show = (next: object) => {
    update(
      <ui.GtkListBox>
        <Element ref={ref} {...next} />
      </ui.GtkListBox>,
    );
    return ref.current;
  };
  return { object: show(props), show };
}

for (const name of RANGES) {
  test(`${name} has the default range, at first and once its props are removed`, () => {
    const { object, show } = mountElement(name);
    assertEquals(valuesOf(object), DEFAULTS);
    const given = { value: 5, lower: 4, upper: 6, stepIncrement: 2, pageIncrement: 3 };
    assertEquals(valuesOf(show(given)), Object.values(given));
    assertEquals(valuesOf(show({})), DEFAULTS);
    assertEquals(valuesOf(mountElement(name, { upper: 6 }).object), [0, 0, 6, 1, 10]);
  });

  test(`${name} leaves the app's adjustment what no prop gives, and lets go of it`, () => {
    const adjustment = Gtk.Adjustment.new(500, 300, 900, 7, 70, 0);
    const { object, show } = mountElement(name, { adjustment });
    assertEquals(valuesOf(object), [500, 300, 900, 7, 70]);
    assertEquals(valuesOf(show({ lower: 400, adjustment })), [500, 400, 900, 7, 70]);
    assertEquals(valuesOf(show({})), DEFAULTS);
    assertEquals([adjustment.value, adjustment.upper], [500, 900]);
    show({ value: 450 });
    assertEquals(valuesOf(show({ value: 450, adjustment })), [450, 400, 900, 7, 70]);
  });
}

test("a range that the app sets through a ref outlasts a new value", () => {
  const { object, show } = mountElement("GtkSpinButton");
  object.setRange(-5, 500);
  assertEquals(valuesOf(show({ value: 300 })), [300, -5, 500, 1, 10]);
});

test("a volume button goes up to 1 while it has no range prop", () => {
  const { object, show } = mountElement("GtkVolumeButton");
  assertEquals(valuesOf(object), [0, 0, 1, 0.02, 0.2]);
  assertEquals(valuesOf(show({ value: 50 })), [50, 0, 100, 1, 10]);
  assertEquals(valuesOf(show({})), [0, 0, 1, 0.02, 0.2]);
});

const { COPY, MOVE } = Gdk.DragAction;
const { BOTH_AXES, VERTICAL } = Gtk.EventControllerScrollFlags;

const STATED: [element: string, prop: string, stated: unknown, other: unknown][] = [
  ["GtkGestureClick", "button", 1, 3],
  ["GtkEventControllerScroll", "flags", BOTH_AXES, VERTICAL],
  ["GtkDragSource", "actions", COPY, MOVE],
  ["GtkDropTarget", "actions", COPY, MOVE],
  ...["GtkLabel", "AdwActionRow", "AdwBanner"].map((name) => [name, "useMarkup", false, true]),
];

for (const [name, prop, stated, other] of STATED) {
  test(`${name}'s ${prop} is ${stated}, at first and once it is removed`, () => {
    const { object, show } = mountElement(name);
    assertEquals(object[prop], stated);
    assertEquals(show({ [prop]: other })[prop], other);
    assertEquals(show({})[prop], stated);
    const given = mountElement(name, { [prop]: other });
    assertEquals(given.show({ [prop]: null })[prop], stated);
  });
}

test("a list selects one row, and a table sorts upwards, at first and once told nothing", () => {
  const table = (props: object) => (
    <ui.GtkColumnView
      items={[2, 1, 3]}
      sortColumn="n"
      sortFn={(a, b) => a - b}
      {...props}
    >
      <ui.x.ColumnViewColumn id="n" />
    </ui.GtkColumnView>
  );
  const { widget, update } = mount(table({}));
  const view = widget<Gtk.ColumnView>();
  const state = () => {
    const model = view.getModel()!;
    model.selectItem(0, false);
    model.selectItem(1, false);
    return [model.getSelection().getSize(), view.getSorter()!.getPrimarySortOrder()];
  };
  const { ASCENDING, DESCENDING } = Gtk.SortType;
  assertEquals(state(), [1, ASCENDING]);
  update(table({ selectionMode: Gtk.SelectionMode.MULTIPLE, sortOrder: DESCENDING }));
  assertEquals(state(), [2, DESCENDING]);
  update(table({}));
  assertEquals(state(), [1, ASCENDING]);
});
