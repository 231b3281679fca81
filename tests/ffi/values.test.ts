import { assert, assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as GObject from "../../ffi/generated/gobject.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gsk from "../../ffi/generated/gsk.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import * as Pango from "../../ffi/generated/pango.js";
import { test } from "../support/test.ts";
import { temporaryFolder } from "./support.ts";

test("every scalar crosses at both ends of its range, and no further", () => {
  const ranges: Record<string, [number | bigint, number | bigint]> = {
    Byte: [0, 255],
    Int16: [-32768, 32767],
    Uint16: [0, 65535],
    Int32: [-(2 ** 31), 2 ** 31 - 1],
    Uint32: [0, 2 ** 32 - 1],
    Int64: [-(2n ** 63n), 2n ** 63n - 1n],
    Uint64: [0, 2n ** 64n - 1n],
  };
  for (const [name, [least, most]] of Object.entries(ranges)) {
    const make = (value: unknown) => GLib.Variant[`new${name}`](value);
    for (const value of [least, most]) {
      assertEquals(BigInt(make(value).print(false)), BigInt(value));
      assertEquals(make(value)[`get${name}`](), value);
    }
    assertThrows(() => make(typeof least === "bigint" ? least - 1n : least - 1), RangeError);
    assertThrows(() => make(typeof most === "bigint" ? most + 1n : most + 1), RangeError);
    assertThrows(() => make(0.5), TypeError, "must be an integer");
  }
  assertEquals(GLib.Variant.newInt64(-(2n ** 53n) + 1n).getInt64(), -Number.MAX_SAFE_INTEGER);
  assertEquals(GLib.Variant.newDouble(0.1).getDouble(), 0.1);
  assertEquals(GLib.Variant.newBoolean(true).print(false), "true");
  assertEquals(GLib.asciiDigitValue(55), 7);
  assertEquals(GLib.unicharToupper("é"), "É");
  const label = new Gtk.Label();
  label.setXalign(0.1);
  assertEquals(label.getXalign(), Math.fround(0.1));
});

test("enums, flags and GTypes cross", () => {
  const label = new Gtk.Label();
  label.setHalign(Gtk.Align.END);
  assertEquals(label.halign, Gtk.Align.END);
  assertThrows(() => label.setHalign(99), RangeError, "Gtk.Align (FILL, START");
  const { CONTROL_MASK, SHIFT_MASK } = Gdk.ModifierType, NUM_LOCK = 16;
  assertEquals(Gtk.acceleratorName(Gdk.KEY_a, CONTROL_MASK | SHIFT_MASK), "<Shift><Control>a");
  assertEquals(Gtk.acceleratorName(Gdk.KEY_a, CONTROL_MASK | NUM_LOCK), "<Control>a");
  assertThrows(() => label.setStateFlags(1 << 29, false), TypeError, "combination");
  assertEquals(GObject.typeName(Gio.ListStore.new(Gtk.Label).getItemType()), "GtkLabel");
  assertThrows(() => Gio.ListStore.new(123456), TypeError, "or a GType");
});

test("text crosses as UTF-8, whatever its length", () => {
  const label = new Gtk.Label();
  for (const text of ["", "plain", "é😀漢", "\ufeffmark", "x".repeat(40), "é".repeat(70_000)]) {
    label.setText(text);
    assertEquals(label.getText(), text);
    assertEquals(GLib.utf8Strlen(text, -1), [...text].length);
  }
  assertEquals(GLib.markupEscapeText("é<"), "é&lt;");
  assertEquals(GLib.markupEscapeText("é<", 2), "é");
  assertThrows(() => GLib.markupEscapeText("é<", 1), TypeError, "splits a character");
  assertThrows(() => GLib.markupEscapeText("é<", 9), RangeError);
  assertThrows(() => label.setText("a\0b"), TypeError, "NUL character at index 1");
  assertEquals(label.getTooltipText(), null);
});

test("a file name that is not UTF-8 names the same file when it goes back", () => {
  const folder = temporaryFolder();
  const file = Gio.File.newForUri(`file://${folder}/caf%E9`);
  file.replaceContents(Uint8Array.of(1, 0, 2), null, false, 0);
  const name = Gio.File.newForPath(folder).enumerateChildren("standard::name", 0).nextFile()!
    .getName();
  assertEquals(name, "caf\udce9");
  assertEquals(GLib.fileGetContents(`${folder}/${name}`), Uint8Array.of(1, 0, 2));
  assertEquals(Gio.File.newForPath("/é é").getUri(), "file:///%C3%A9%20%C3%A9");
});

test("arrays and string vectors cross", () => {
  assertEquals(GLib.base64Encode(Uint8Array.of(0, 255, 1)), "AP8B");
  assertEquals(GLib.base64Decode("AP8B"), Uint8Array.of(0, 255, 1));
  assertEquals(Gtk.TreePath.newFromIndices([3, 0, 7]).getIndices(), [3, 0, 7]);
  assertEquals(GLib.shellParseArgv("a 'é c'"), ["a", "é c"]);
  const label = new Gtk.Label();
  assertEquals(label.getCssClasses(), []);
  label.setCssClasses(["one"]);
  assertEquals(label.cssClasses, ["one"]);
  assertThrows(() => label.setCssClasses(["one", 2]), TypeError, "at index 1");
  const floats = Array.from({ length: 16 }, (_, index) => index);
  assertEquals(new Graphene.Matrix().initFromFloat(floats).toFloat(), floats);
  assertThrows(() => new Graphene.Matrix().initFromFloat([1]), TypeError, "16 items");
  const corners = [new Graphene.Point3D({ x: -1 }), new Graphene.Point3D({ x: 4, y: 2 })];
  assertEquals(new Graphene.Box().initFromPoints(corners).getWidth(), 5);
  const buffer = new Uint8Array(4);
  assertEquals(Gio.MemoryInputStream.newFromData([7, 8]).read(buffer), 2);
  assertEquals(buffer, Uint8Array.of(7, 8, 0, 0));
});

test("lists and hash tables cross", () => {
  const files = ["/a", "/b"].map((path) => Gio.File.newForPath(path));
  assertEquals(Gdk.FileList.newFromList(files).getFiles().map((file) => file.getPath()), [
    "/a",
    "/b",
  ]);
  const widget = new Gtk.Entry(), label = new Gtk.Label();
  assertEquals(widget.listMnemonicLabels(), []);
  widget.addMnemonicLabel(label);
  assert(widget.listMnemonicLabels()[0] === label);
  const table = GLib.Uri.parseParams("a=1&%C3%A9=2", -1, "&", 0);
  assertEquals(table, new Map([["a", "1"], ["é", "2"]]));
});

test("a hash table goes to C as a Map or an object", () => {
  const first = new Gtk.Label(), second = new Gtk.Label(), layout = new Gtk.ConstraintLayout();
  const box = new Gtk.Box({ layoutManager: layout });
  for (const label of [first, second]) label.setParent(box);
  const add = (views: unknown) => layout.addConstraintsFromDescription(["[a][b]"], 0, 0, views);
  for (const views of [{ a: first, b: second }, new Map([["a", first], ["b", second]])]) {
    const [constraint] = add(views);
    assertEquals(
      [first, second].map((label) => [constraint.source, constraint.target].includes(label)),
      [true, true],
    );
  }
  assertThrows(() => add({ a: 1 }), TypeError, 'an entry, "a"');
});

test("GBytes and GVariant cross", () => {
  const bytes = new GLib.Bytes(Uint8Array.of(1, 0, 2));
  assertEquals([bytes.getSize(), bytes.getData()], [3, Uint8Array.of(1, 0, 2)]);
  assert(bytes.equal(Uint8Array.of(1, 0, 2)));
  const variant = new GLib.Variant("(sa{sv}maya{ib})", [
    "é",
    { size: new GLib.Variant("t", 2n ** 60n) },
    Uint8Array.of(9),
    new Map([[1, true]]),
  ]);
  assertEquals(
    variant.print(false),
    "('é', {'size': <uint64 1152921504606846976>}, [0x09], {1: true})",
  );
  assertEquals(variant.unpack(), [
    "é",
    { size: 2n ** 60n },
    Uint8Array.of(9),
    new Map([[1, true]]),
  ]);
  assertEquals(new GLib.Variant("s", "é").getString(), "é");
  assertThrows(() => variant.getInt32(), Error, "Use unpack()");
  assertThrows(() => variant.getChildValue(4), Error, "4 children");
  assertThrows(() => new GLib.Variant("a", []), TypeError, "type string");
});

test("a GValue takes plain values, or a type of your choice", () => {
  const store = Gtk.ListStore.new([GObject.typeFromName("gchararray"), Gdk.RGBA, Gtk.Label]);
  const row = store.append(), label = new Gtk.Label();
  store.set(row, [0, 1, 2], ["é", new Gdk.RGBA({ red: 1, alpha: 1 }), label]);
  assertEquals(store.getValue(row, 0), "é");
  assertEquals(String(store.getValue(row, 1)), "rgb(255,0,0)");
  assert(store.getValue(row, 2) === label);
  const value = new GObject.Value(Gtk.Label, label);
  assert(value.getObject() === label && value.unpack() === label);
  assertThrows(() => new GObject.Value(Gtk.Button, label), TypeError, "a Gtk.Button");
  assertThrows(() => store.setValue(row, 0, {}), TypeError, "GObject.Value");
});

test("structs have fields, and a boxed result is a copy", () => {
  const [a, b] = [0, 6].map((x) => new Gdk.Rectangle({ x, width: 10, height: 10 }));
  const [overlaps, overlap] = a.intersect(b);
  assertEquals([overlaps, overlap.x, overlap.width], [true, 6, 4]);
  const rect = new Graphene.Rect().init(1, 2, 3, 4);
  rect.origin.x = 5;
  assertEquals([rect.getX(), rect.size.height], [5, 4]);
  a.y = 2.75;
  assertEquals([a.y, new Gdk.Rectangle({ x: -0.5 }).x], [2, -1]);
  assertThrows(() => new Gtk.Border({ left: 0.5 }), TypeError, "must be an integer");
  assertThrows(() => a.x = NaN, TypeError, "Gdk.Rectangle.x must be an integer");
  assertThrows(() => new Gdk.Rectangle({ widht: 1 }), TypeError, 'Did you mean "width"');
  const layout = new Gtk.Label().createPangoLayout("x");
  layout.setFontDescription(Pango.FontDescription.fromString("Serif 9"));
  layout.getFontDescription()!.setFamily("Sans");
  assertEquals(layout.getFontDescription()!.getFamily(), "Serif");
});

test("expressions and param specs cross as their own classes", () => {
  const expression = Gtk.PropertyExpression.new(Gtk.StringObject, null, "string");
  assert(Gtk.StringSorter.new(expression).getExpression() === expression);
  assertInstanceOf(expression, Gtk.Expression);
  const value = new GObject.Value();
  assert(expression.evaluate(Gtk.StringObject.new("é"), value));
  assertEquals(value.unpack(), "é");
  assertInstanceOf(expression.getPspec(), GObject.ParamSpecString);
  const pspec = GObject.paramSpecInt("size", null, null, 0, 9, 4, GObject.ParamFlags.READABLE);
  assertEquals([pspec.getName(), pspec.getDefaultValue()], ["size", 4]);
});

test("out and inout parameters are returned", () => {
  assertEquals(Gtk.acceleratorParse("<Control>q"), [
    true,
    Gdk.KEY_q,
    Gdk.ModifierType.CONTROL_MASK,
  ]);
  const entry = new Gtk.Entry({ text: "ad" });
  assertEquals(entry.insertText("éc", -1, 1), 3);
  assertEquals(entry.text, "aécd");
});

test("a GError is thrown with its domain and code", () => {
  const missing = Gio.File.newForPath(`${temporaryFolder()}/missing`);
  const error = assertThrows(() => missing.loadContents(), GLib.Error, "missing");
  assertEquals([error.domain, error.code], ["g-io-error-quark", Gio.IOErrorEnum.NOT_FOUND]);
  assert(error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND) && !error.cancelled);
  assert(!error.matches(GLib.FileError));
  assert(Gio.dbusErrorEncodeGerror(error).endsWith(".Code1"));
});

test("NaN crosses as data, and not as a size or a property", () => {
  assertEquals(GLib.Variant.newDouble(GLib.asciiStrtod("nan")[0]).unpack(), NaN);
  assertEquals(new GLib.Variant("ad", [NaN]).unpack(), [NaN]);
  assertThrows(() => new Gtk.Label().setXalign(NaN), TypeError, "must be a number; got NaN");
  assertThrows(() => new Gtk.Label({ xalign: NaN }), TypeError, "must be a number; got NaN");
});

test("fields may be arrays, lists and bits", () => {
  const rounded = new Gsk.RoundedRect().initFromRect(new Graphene.Rect().init(0, 0, 10, 10), 3);
  assertEquals(rounded.corner.map(({ width }) => width), [3, 3, 3, 3]);
  for (const corner of rounded.corner) corner.init(0, 0);
  assert(rounded.isRectilinear());

  const layout = new Gtk.Label().createPangoLayout("ab c");
  assertEquals(layout.getLogAttrs().map(({ isWordStart }) => isWordStart), [1, 0, 0, 1, 0]);
  const [run] = layout.getLineReadonly(0)!.runs!;
  assertEquals(
    run.glyphs!.glyphs!.map(({ geometry }) => geometry.width > 0),
    new Array(4).fill(true),
  );
});

test("a callback fills in a GValue", () => {
  const text = GObject.typeFromName("gchararray");
  const store = Gtk.ListStore.new([text]);
  store.append();
  const filter = store.filterNew() as Gtk.TreeModelFilter;
  filter.setModifyFunc([text], (_model, _iter, value, column) => value.setString(`#${column}`));
  assertEquals(filter.getValue(filter.getIterFirst()[1], 0), "#0");
});
