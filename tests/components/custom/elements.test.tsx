import {
  elementFor,
  GtkBox,
  GtkButton,
  GtkGestureClick,
  GtkLabel,
  GtkPopover,
  x,
} from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as GObject from "@mullion/ui/gobject";
import * as Graphene from "@mullion/ui/graphene";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { createRef } from "react";
import { mistakeIn } from "../../support/mistakes.tsx";
import { mount, nextFrame } from "../../support/mount.tsx";
import { shows } from "../../support/pixels.ts";
import { takeUncaught, test, until } from "../../support/test.ts";
import { childrenOf, texts } from "../../support/widgets.ts";

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;
const square = (size: number) => new Graphene.Rect().init(0, 0, size, size);
const painter = (colour: object, size = 50) => (snapshot) =>
  snapshot.appendColor(new Gdk.RGBA({ alpha: 1, ...colour }), square(size));

const ended: number[] = [];

class Gauge extends Gtk.Widget {
  #serial = ended.length;
  override vfuncDispose() {
    ended.push(this.#serial);
  }
}
GObject.registerClass(Gauge, {
  properties: { value: { type: "double", max: 1, default: 0.5 }, points: "any", side: Gtk.Align },
  signals: { overflowed: { parameters: ["double"] } },
});
const GaugeElement = elementFor(Gauge);

test("a class's properties are props, its signals handlers, and its ref the instance", () => {
  const ref = createRef(), points = [{ x: 1 }], calls: unknown[] = [];
  const onOverflowed = (...args) => calls.push(...args);
  const { update } = mount(
    <GaugeElement {...{ ref, points, onOverflowed }} value={1} side="end" margin={4} />,
  );
  const gauge = ref.current;
  assert(gauge instanceof Gauge && gauge.points === points);
  assertEquals([gauge.value, gauge.side, gauge.marginTop], [1, Gtk.Align.END, 4]);
  gauge.emit("overflowed", 2);
  assert(calls[0] === 2 && calls[1] === gauge);
  update(<GaugeElement ref={ref} />);
  assertEquals([ref.current === gauge, gauge.value, gauge.points], [true, 0.5, null]);
  assertEquals(elementFor(Gauge), GaugeElement);
});

test("with its watcher, a property is controlled", async () => {
  const heard: number[] = [];
  const { widget } = mount(
    <GaugeElement value={0.1} onValueChanged={(value) => heard.push(value)} />,
  );
  widget().value = 0.9;
  await until(() => widget().value === 0.1);
  assertEquals(heard, [0.9]);
});

test("unmounting calls vfuncDispose", () => {
  const { update } = mount(<GaugeElement />), before = ended.length;
  update(null);
  assertEquals(ended.slice(before), [before]);
});

test("props win over a constructor that passes on its own, and the parent's ways hold", () => {
  class Card extends Gtk.Box {
    #title = "";
    constructor() {
      super({ orientation: VERTICAL, spacing: 6 });
      this.append(new Gtk.Label({ label: "own" }));
    }
    get title() {
      return this.#title;
    }
    set title(text) {
      this.#title = text;
    }
  }
  const CardElement = elementFor(GObject.registerClass(Card, { properties: { title: "string" } }));
  const { widget, update } = mount(<CardElement spacing={2} title="a">child</CardElement>);
  const card = widget();
  assertEquals([card.orientation, card.spacing, card.title], [VERTICAL, 2, "a"]);
  assertEquals(texts(card), ["own", "child"]);
  update(<CardElement />);
  assertEquals([card.spacing, card.title, texts(card)], [6, "", ["own"]]);
});

test("a plain widget takes children, in order, and they fill it", async () => {
  const view = (names: string[]) => (
    <GaugeElement>{names.map((name) => <GtkLabel key={name} label={name} />)}</GaugeElement>
  );
  const { widget, update } = mount(view(["a", "b", "c"]));
  update(view(["c", "d", "a"]));
  await nextFrame(widget());
  assertEquals(texts(widget()), ["c", "d", "a"]);
  assertEquals(widget().getFirstChild().getWidth(), widget().getWidth());
});

test("mistakes with an element of a class are named", () => {
  assertStringIncludes(mistakeIn(<GaugeElement valeu={1} />), 'Did you mean "value"?');
  assertStringIncludes(
    mistakeIn(<GaugeElement value={2} />),
    '<Gauge> prop "value" is out of range',
  );
  class Failing extends Gtk.Widget {
    constructor() {
      super();
      throw new Error("not today");
    }
  }
  const FailingElement = elementFor(GObject.registerClass(Failing));
  assertStringIncludes(
    mistakeIn(
      <GtkBox>
        <FailingElement />
      </GtkBox>,
    ),
    "not today",
  );
  assertThrows(() => elementFor(class Plain extends Gtk.Box {}), TypeError, "registerClass(Plain)");
  assertThrows(() => elementFor("GtkBox"), TypeError, "must be a subclass");
  assertEquals(elementFor(Gtk.Label), GtkLabel);
});

test("x.Widget measures, places and draws as its props say, and again when they change", async () => {
  const view = (size: number, colour: object) => (
    <x.Widget
      halign="start"
      valign="start"
      onMeasure={(
        orientation,
        forSize,
      ) => [size, orientation === VERTICAL && forSize > 0 ? forSize * 2 : size]}
      onAllocate={(width, _height, _baseline, self) => {
        for (const [at, child] of self.children.entries()) {
          child.sizeAllocate(
            new Gdk.Rectangle({ x: width - 10, y: at * 10, width: 10, height: 10 }),
            -1,
          );
        }
      }}
      onSnapshot={painter(colour, size)}
    >
      <x.Widget visible={false} />
      <x.Widget onSnapshot={painter({ green: 1 }, 10)} />
      <GtkGestureClick />
    </x.Widget>
  );
  const { widget, update } = mount(view(50, { red: 1 }));
  await until(() => shows(widget(), 5, 5, [255, 0, 0]) && shows(widget(), 45, 5, [0, 255, 0]));
  assertEquals([widget().getWidth(), widget().getHeight()], [50, 100]);
  update(view(80, { blue: 1 }));
  await until(() => shows(widget(), 45, 5, [0, 0, 255]) && shows(widget(), 75, 5, [0, 255, 0]));
});

test("without handlers x.Widget is as large as its largest child, and may anchor a popover", async () => {
  const popover = createRef<Gtk.Popover>();
  const { widget } = mount(
    <x.Widget halign="start">
      <GtkLabel widthRequest={30} />
      <GtkButton widthRequest={120} />
      <GtkPopover ref={popover}>tip</GtkPopover>
    </x.Widget>,
  );
  await until(() => popover.current?.getMapped());
  await nextFrame(widget());
  assertEquals([widget().measure(HORIZONTAL, -1)[0], childrenOf(widget())[0].getWidth()], [
    120,
    120,
  ]);
});

test("x.Widget's handler can draw a child itself, and one that fails spares the children", async () => {
  const child = <x.Widget onSnapshot={painter({ green: 1 })} />;
  const under = (snapshot, self) => {
    self.snapshotChild(self.children[0], snapshot);
    painter({ red: 1 }, 20)(snapshot);
  };
  const { widget, update } = mount(<x.Widget onSnapshot={under}>{child}</x.Widget>);
  await until(() => shows(widget(), 5, 5, [255, 0, 0]) && shows(widget(), 30, 30, [0, 255, 0]));
  let hasFailed = false;
  const failing = (snapshot) => {
    snapshot.translate(new Graphene.Point({ x: 100 }));
    snapshot.pushOpacity(0);
    if (hasFailed) return;
    hasFailed = true;
    throw new Error("no paint");
  };
  update(<x.Widget onSnapshot={failing}>{child}</x.Widget>);
  assertEquals((await takeUncaught()).message, "no paint");
  await until(() => shows(widget(), 5, 5, [0, 255, 0]));
  assertStringIncludes(
    mistakeIn(<x.Widget onMeasure={[1, 1]} />),
    '<x.Widget> prop "onMeasure" must be a function',
  );
});
