import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import * as cairo from "../../ffi/generated/cairo.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import * as Pango from "../../ffi/generated/pango.js";
import * as PangoCairo from "../../ffi/generated/pangocairo.js";
import { afterTest, test, until } from "../support/test.ts";
import { runProgram, temporaryFolder } from "./support.ts";

const CLEAR = [0, 0, 0, 0], RED = [255, 0, 0, 255], BLUE = [0, 0, 255, 255];

function canvas(size = 40) {
  const surface = cairo.Surface.createImage(cairo.Format.ARGB32, size, size);
  const pixel = (x: number, y: number) => {
    const [blue, green, red, alpha] = surface.getData().subarray(y * surface.getStride() + 4 * x);
    return [red, green, blue, alpha];
  };
  return { surface, pixel, cr: new cairo.Context(surface) };
}

test("Cairo fills, clips and transforms", () => {
  const { cr, pixel } = canvas();
  cr.setSourceRgb(1, 0, 0);
  cr.arc(10, 10, 8, 0, 2 * Math.PI);
  assertEquals([cr.inFill(10, 10), cr.inFill(2, 2)], [true, false]);
  assertEquals(cr.fillExtents(), [2, 2, 18, 18]);
  cr.fill();
  cr.save();
  cr.translate(20, 20);
  cr.scale(2, 2);
  assertEquals(cr.userToDevice(1, 2), [22, 24]);
  cr.rectangle(0, 0, 5, 5);
  cr.clip();
  cr.setSourceRgba(0, 0, 1, 1);
  cr.paint();
  cr.restore();
  assertEquals([pixel(10, 10), pixel(2, 2), pixel(29, 29), pixel(30, 30)], [
    RED,
    CLEAR,
    BLUE,
    CLEAR,
  ]);
  assertEquals(cr.clipExtents(), [0, 0, 40, 40]);
});

test("Cairo strokes dashes and paints groups", () => {
  const { cr, pixel } = canvas();
  cr.pushGroup();
  cr.setSourceRgb(1, 0, 0);
  cr.setLineWidth(4);
  cr.setDash([10, 10], 0);
  cr.moveTo(0, 10);
  cr.relLineTo(40, 0);
  assertEquals(cr.getCurrentPoint(), [40, 10]);
  cr.stroke();
  assertEquals(pixel(5, 10), CLEAR);
  cr.popGroupToSource();
  cr.paint();
  assertEquals([pixel(5, 10), pixel(15, 10), pixel(25, 10)], [RED, CLEAR, RED]);
});

test("Cairo paints gradients and surface patterns", () => {
  const { cr, pixel } = canvas();
  const gradient = cairo.Pattern.createLinear(10, 0, 30, 0);
  gradient.addColorStopRgb(0, 1, 0, 0);
  gradient.addColorStopRgba(1, 0, 0, 1, 1);
  cr.setSource(gradient);
  cr.paint();
  assertEquals([pixel(0, 0), pixel(39, 0)], [RED, BLUE]);
  assertAlmostEquals(pixel(20, 0)[0], 128, 10);

  const tile = cairo.Surface.createImage(cairo.Format.ARGB32, 2, 1);
  tile.setData(Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255));
  const pattern = cairo.Pattern.createForSurface(tile);
  pattern.setExtend(cairo.Extend.REPEAT);
  cr.setSource(pattern);
  cr.paint();
  assertEquals([pixel(10, 7), pixel(11, 7)], [BLUE, RED]);
});

test("a Cairo matrix starts as the identity", () => {
  const matrix = new cairo.Matrix({ x0: 5 });
  matrix.scale(2, 4);
  assertEquals(cairo.Matrix.multiply(matrix, matrix).transformPoint(1, 1), [19, 16]);
  assertEquals(matrix.invert(), undefined);
  assertEquals(matrix.transformPoint(7, 4), [1, 1]);
  assertThrows(() => new cairo.Matrix({ xx: 0 }).invert(), Error, "not invertible");
});

test("Cairo and Pango draw and measure text", () => {
  const toy = canvas();
  toy.cr.setFontSize(20);
  assert(toy.cr.textExtents("Wé").xAdvance > toy.cr.textExtents("W").xAdvance);
  toy.cr.moveTo(0, toy.cr.fontExtents().ascent);
  toy.cr.showText("Wé");
  assert(toy.surface.getData().includes(255));

  const { cr, surface } = canvas();
  const layout = PangoCairo.createLayout(cr);
  layout.setFontDescription(Pango.FontDescription.fromString("Sans 20"));
  layout.setText("Wé");
  assert(layout.getPixelSize()[0] > 20);
  PangoCairo.showLayout(cr, layout);
  assert(surface.getData().includes(255));
});

test("a Cairo image survives a PNG file, and a bad path throws", () => {
  const { cr, surface } = canvas(3), path = `${temporaryFolder()}/é.png`;
  cr.setSourceRgb(1, 0, 0);
  cr.paint();
  surface.writeToPng(path);
  assertEquals(cairo.Surface.createFromPng(path).getData(), surface.getData());
  assertThrows(() => surface.writeToPng(`${path}/inside.png`), Error, "error while writing");
  assertThrows(() => cairo.Surface.createFromPng(`${path}.gone`), Error, "file not found");
  assertThrows(() => cairo.Surface.createImage(cairo.Format.A8, -1, 1), Error, "size");
});

test("a mistake throws, and leaves the Cairo context alive", () => {
  const { cr, pixel, surface } = canvas();
  const mistakes: [() => unknown, string][] = [
    [() => cr.restore(), "no matching save()"],
    [() => cr.popGroup(), "no matching pushGroup()"],
    [() => cr.scale(0, 1), "invertible"],
    [() => cr.scale(1e-200, 1e-200), "invertible"],
    [() => cr.transform(new cairo.Matrix({ yy: 0 })), "invertible"],
    [() => cr.setMatrix(new cairo.Matrix({ xx: 0 })), "invertible"],
    [() => surface.setDeviceScale(0, 0), "invertible"],
    [() => cr.translate(1 / 0, 0), '"tx" must be finite'],
    [() => cr.lineTo(NaN, 0), "must be a number"],
    [() => cr.relLineTo(1, 1), "no current point"],
    [() => cr.setDash([0, 0], 0), "all zero"],
    [() => cr.setDash([2, -1], 0), "negative"],
    [() => cr.getSource().addColorStopRgb(0, 0, 0, 0), "only a gradient"],
    [() => surface.setData(new Uint8Array(3)), "6400 bytes"],
  ];
  for (const [mistake, message] of mistakes) assertThrows(mistake, Error, message);
  cr.pushGroup();
  assertThrows(() => cr.restore(), Error, "popGroup() must come first");
  cr.popGroup();
  cr.setSourceRgb(1, 0, 0);
  cr.paint();
  assertEquals(pixel(0, 0), RED);
});

test("a drawing area lends its context for the length of the call", async () => {
  const area = new Gtk.DrawingArea({ contentWidth: 150, contentHeight: 120 });
  let seen: { cr: cairo.Context; size: number[]; extents: number[] } | undefined;
  area.setDrawFunc((_area, cr, width, height) => {
    cr.rectangle(0, 0, width, height);
    seen = { cr, size: [width, height], extents: cr.fillExtents() };
    cr.fill();
  });
  const window = new Gtk.Window({ child: area });
  afterTest(() => window.destroy());
  window.present();
  const { cr, size, extents } = await until(() => seen);
  assertEquals(size, [area.getWidth(), area.getHeight()]);
  assertEquals(extents, [0, 0, ...size]);
  assertThrows(() => cr.paint(), TypeError, "valid only during the callback");
});

function readDocument(path: string): string {
  return new TextDecoder("latin1").decode(Deno.readFileSync(path));
}

test("an SVG surface writes what was drawn, and is of no use once it is finished", () => {
  const path = `${temporaryFolder()}/a drawing.svg`;
  const surface = cairo.Surface.createSvg(path, 120, 80);
  const cr = new cairo.Context(surface);
  cr.setSourceRgb(1, 0, 0);
  cr.rectangle(10, 10, 30, 20);
  cr.fill();
  const layout = PangoCairo.createLayout(cr);
  layout.setText("Rain");
  PangoCairo.showLayout(cr, layout);
  assertThrows(() => surface.setSize(10, 10), Error, "only the pages of a PDF");
  cr.getTarget().finish();
  surface.finish();
  const svg = readDocument(path);
  assert(svg.includes('viewBox="0 0 120 80"') && /rgb\(100%, ?0%, ?0%\)/.test(svg), svg);
  assertEquals(svg.match(/<use /g)?.length, "Rain".length);
  assertThrows(() => PangoCairo.showLayout(cr, layout), Error, "finished");
  assertThrows(() => cr.paint(), Error, "finished");
  assertThrows(() => new cairo.Context(surface), Error, "finished");
  assertEquals(readDocument(path), svg);
});

test("a document that cannot be written, or has no size, is an error", () => {
  const folder = temporaryFolder();
  for (const create of [cairo.Surface.createPdf, cairo.Surface.createSvg]) {
    assertThrows(() => create(`${folder}/none/a`, 9, 9), Error, `write to "${folder}/none/a"`);
    assertThrows(() => create(folder, 9, 9), Error, "cannot write");
    assertThrows(() => create(`${folder}/a`, 0, 9), Error, "must have a size");
    assertThrows(() => create(`${folder}/a`, Infinity, 9), Error, "finite");
  }
  assertEquals([...Deno.readDirSync(folder)], []);
  assertThrows(() => canvas().surface.finish(), Error, "only a PDF or SVG");
});

test("a document that was never finished is whole when the program ends", async () => {
  const path = `${temporaryFolder()}/left.pdf`;
  const outcome = await runProgram(`
    import * as cairo from "${import.meta.resolve("../../ffi/generated/cairo.js")}";
    new cairo.Context(cairo.Surface.createPdf(${JSON.stringify(path)}, 50, 50)).paint();`);
  assertEquals(outcome, { status: 0, stdout: "", stderr: "" });
  assert(/^%PDF.*%%EOF\s*$/s.test(readDocument(path)));
});
