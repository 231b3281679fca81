import { css, GtkDrawingArea, type GtkDrawingAreaProps } from "@mullion/ui";
import type * as Gtk from "@mullion/ui/gtk";
import * as PangoCairo from "@mullion/ui/pangocairo";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { collectGarbage, liveCounts } from "../support/gc.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { pixelsOf, shows } from "../support/pixels.ts";
import { takeUncaught, test, until } from "../support/test.ts";

type Draw = NonNullable<GtkDrawingAreaProps["onDraw"]>;

const RED = [255, 0, 0], BLUE = [0, 0, 255], WHITE = [255, 255, 255];
const white = css`background: white;`;

const area = (onDraw?: Draw, tooltip?: string) => (
  <GtkDrawingArea cssClasses={[white]} onDraw={onDraw} tooltipText={tooltip} />
);

const leftHalf = ([red, green, blue]: number[]): Draw => (cr, width, height) => {
  cr.setSourceRgb(red / 255, green / 255, blue / 255);
  cr.rectangle(0, 0, width / 2, height);
  cr.fill();
};

test("onDraw paints at the area's size, and again at a new size", async () => {
  let seen: unknown[] = [];
  const { widget, window } = mount(area((cr, ...rest) => leftHalf(RED)(cr, ...seen = rest)));
  await until(() => shows(widget(), 190, 10, RED));
  assert(shows(widget(), 210, 10, WHITE));
  assertEquals(seen.slice(0, 2), [widget().getWidth(), widget().getHeight()]);
  assertStrictEquals(seen[2], widget());
  window.setDefaultSize(600, 300);
  await until(() => shows(widget(), 290, 10, RED));
});

test("a new onDraw redraws, the same one does not, and none clears", async () => {
  let draws = 0;
  const blue: Draw = (...args) => (draws++, leftHalf(BLUE)(...args));
  const { widget, update, window } = mount(area(leftHalf(RED)));
  await until(() => shows(widget(), 10, 10, RED) && window.isActive());
  update(area(blue));
  await until(() => shows(widget(), 10, 10, BLUE));
  const before = draws;
  update(area(blue, "Another prop"));
  await nextFrame(window);
  assertEquals(draws, before);
  update(area());
  await until(() => shows(widget(), 10, 10, WHITE));
  update(area(blue));
  await until(() => shows(widget(), 10, 10, BLUE));
});

test("a new CSS colour redraws", async () => {
  const inOwnColour: Draw = (cr, width, height, self) => {
    const { red, green, blue } = self.getStyleContext().getColor();
    leftHalf([255 * red, 255 * green, 255 * blue])(cr, width, height, self);
  };
  const view = (colour: string) => (
    <GtkDrawingArea cssClasses={[css`color: ${colour};`]} onDraw={inOwnColour} />
  );
  const { widget, update } = mount(view("red"));
  await until(() => shows(widget(), 10, 10, RED));
  update(view("blue"));
  await until(() => shows(widget(), 10, 10, BLUE));
});

test("PangoCairo draws text in the widget's font", async () => {
  let size = [0, 0];
  const { widget } = mount(area((cr, _width, _height, self) => {
    const layout = self.createPangoLayout("MMM");
    size = layout.getPixelSize();
    cr.setSourceRgb(0, 0, 0);
    PangoCairo.showLayout(cr, layout);
  }));
  await nextFrame(widget());
  const pixel = pixelsOf(widget()), [width, height] = size;
  const inked = (from: number) =>
    Array.from({ length: width }, (_, x) => pixel(from + x, height / 2)[0]).filter((red) =>
      red < 200
    );
  assert(inked(0).length >= 6);
  assertEquals(inked(width + 2), []);
});

test("an error in onDraw is reported, and the area draws again", async () => {
  let fails = true;
  const { widget, update } = mount(area((cr, ...rest) => {
    leftHalf(RED)(cr, ...rest);
    if (!fails) return;
    fails = false;
    cr.save();
    throw new Error("out of ink");
  }));
  assertEquals((await takeUncaught()).message, "out of ink");
  await until(() => shows(widget(), 10, 10, RED));
  fails = true;
  update(area(async (cr) => {
    if (!fails) return;
    fails = false;
    await undefined;
    cr.paint();
  }));
  assertStringIncludes((await takeUncaught()).message, "valid only during the callback");
  assertThrows(() => update(area("red" as never)), TypeError, '"onDraw" must be a function');
  update(area(leftHalf(BLUE)));
  await until(() => shows(widget(), 10, 10, BLUE));
});

test("an unmounted area frees its function", async () => {
  const { widget, update } = mount(null);
  const cycle = async () => {
    update(area(leftHalf(RED)));
    await nextFrame(widget<Gtk.DrawingArea>());
    update(null);
    await collectGarbage();
    return liveCounts();
  };
  assertEquals(await cycle(), await cycle());
});
