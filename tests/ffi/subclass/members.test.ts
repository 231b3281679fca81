import * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { takeUncaught, test } from "../../support/test.ts";

function notices(object: GObject.Object): string[] {
  const names: string[] = [];
  object.connect("notify", (_, spec) => names.push(spec.getName()));
  return names;
}

class Sample extends GObject.Object {}
GObject.registerClass(Sample, {
  properties: {
    title: "string",
    isOn: "boolean",
    count: { type: "int", default: 3, min: 0, max: 10 },
    size: "uint",
    bytes: "int64",
    level: { type: "double", min: 0.5 },
    tags: "strings",
    data: "any",
    align: { type: Gtk.Align, default: Gtk.Align.END },
    state: Gtk.StateFlags,
    colour: Gdk.RGBA,
    target: GLib.Variant,
    file: Gio.File,
    next: Sample,
    serial: { type: "int", constructOnly: true },
  },
  signals: {
    moved: { parameters: ["int", "string", "any", Gio.File] },
    mayClose: { result: "boolean" },
    "ask-name": { result: "string" },
  },
});

test("each type of property starts at its default, and C reads and writes what JavaScript does", () => {
  const file = Gio.File.newForPath("/a"), data = { rows: [1] }, other = new Sample();
  const cases = {
    title: ["", "é"],
    isOn: [false, true],
    count: [3, 10],
    size: [0, 2 ** 32 - 1],
    bytes: [0, -(2 ** 40)],
    level: [0.5, 1e9],
    tags: [[], ["a", "b"]],
    data: [null, data],
    align: [Gtk.Align.END, Gtk.Align.CENTER],
    state: [0, Gtk.StateFlags.ACTIVE | Gtk.StateFlags.FOCUSED],
    file: [null, file],
    next: [null, other],
  };
  for (const [name, [start, value]] of Object.entries(cases)) {
    const [source, copy] = [new Sample(), new Sample()];
    assertEquals([source[name], source.getProperty(name)], [start, start], name);
    const cName = name.replace("isOn", "is-on");
    source.bindProperty(cName, copy, cName, GObject.BindingFlags.DEFAULT);
    source[name] = value;
    assertEquals([copy[name], new Sample({ [name]: value })[name]], [value, value], name);
    if (["data", "file", "next"].includes(name)) assertStrictEquals(copy[name], value);
  }
  const colour = new Gdk.RGBA({ red: 1, alpha: 1 });
  const made = new Sample({ colour, target: new GLib.Variant("as", ["x"]) });
  assertEquals([made.colour.toString(), made.target.unpack()], ["rgb(255,0,0)", ["x"]]);
});

test("a property notifies of a change, and only of one", () => {
  const sample = new Sample(), heard = notices(sample);
  sample.count = 3;
  sample.count = 4;
  sample.setProperty("count", 4);
  sample.setProperty("isOn", true);
  sample.notify("isOn");
  assertEquals(heard, ["count", "is-on", "is-on"]);
  assertThrows(() => sample.notify("isOf"), TypeError, 'Did you mean "isOn"?');
});

test("a wrong value is refused by name, and the property keeps its own", () => {
  const sample = new Sample({ serial: 7 });
  assertThrows(() => sample.count = 11, RangeError, 'Sample property "count" is out of range');
  assertThrows(() => sample.title = 1, TypeError, 'property "title" must be a string');
  assertThrows(() => sample.title = null, TypeError, "cannot be null");
  assertThrows(() => sample.next = new GObject.Object(), TypeError, "must be a Sample");
  assertThrows(() => sample.serial = 1, TypeError, "only when the object is made");
  assertThrows(() => new Sample({ cuont: 1 }), TypeError, 'Did you mean "count"?');
  assertEquals([sample.count, sample.title, sample.serial], [3, "", 7]);
});

test("GTK sorts and filters by a subclass's properties", () => {
  const store = new Gio.ListStore({ itemType: Sample });
  for (const title of ["pear", "apple", "fig"]) store.append(new Sample({ title }));
  const expression = Gtk.PropertyExpression.new(Sample, null, "title");
  const sorted = Gtk.SortListModel.new(store, Gtk.StringSorter.new(expression));
  assertEquals([0, 1, 2].map((at) => sorted.getItem(at).title), ["apple", "fig", "pear"]);
});

class Thermometer extends GObject.Object {
  #celsius = 20;
  get celsius() {
    return this.#celsius;
  }
  set celsius(value) {
    this.#celsius = Math.round(value);
  }
  get fahrenheit() {
    return this.#celsius * 1.8 + 32;
  }
  describe() {
    return `${this.#celsius} degrees`;
  }
}
GObject.registerClass(Thermometer, { properties: { celsius: "double", fahrenheit: "double" } });

test("a class's own accessors serve a property, checked and with notice", () => {
  const thermometer = new Thermometer(), heard = notices(thermometer);
  thermometer.celsius = 20.2;
  thermometer.setProperty("celsius", 99.7);
  assertEquals([thermometer.getProperty("fahrenheit"), heard], [212, ["celsius"]]);
  assertThrows(() => thermometer.celsius = "hot", TypeError, "must be a number");
  assertThrows(() => thermometer.fahrenheit = 1, TypeError, "is read-only");
});

test("a setter gets what new was given, once the fields exist", () => {
  assertEquals(new Thermometer({ celsius: 5 }).describe(), "5 degrees");
  class Indoor extends Thermometer {
    early = this.describe();
    #room = "hall";
    get room() {
      return this.#room;
    }
    set room(name) {
      this.#room = name;
    }
  }
  GObject.registerClass(Indoor, { properties: { room: "string" } });
  const indoor = new Indoor({ celsius: 8, room: "attic" });
  assert(indoor instanceof Indoor);
  assertEquals([indoor.early, indoor.room], ["8 degrees", "attic"]);
  assertStrictEquals(Object.getPrototypeOf(indoor), Indoor.prototype);
});

test("a getter that fails is reported, and C reads a zero", async () => {
  class Broken extends GObject.Object {
    get size() {
      return "large";
    }
  }
  GObject.registerClass(Broken, { properties: { size: "int" } });
  assertEquals(new Broken().getProperty("size"), 0);
  assert((await takeUncaught()).message.startsWith('Broken property "size" must be'));
});

test("signals carry their arguments and results", () => {
  const sample = new Sample(), file = Gio.File.newForPath("/a"), data = () => {};
  let got;
  sample.connect("moved", (...args) => got = args);
  sample.emit("moved", 1, "a", data, file);
  assert([sample, 1, "a", data, file].every((each, at) => each === got[at]));
  assertThrows(() => sample.emit("moved", "1"), TypeError, 'argument "1" must be');
  assertThrows(() => sample.connect("move", () => {}), TypeError, 'Did you mean "moved"?');

  const calls: string[] = [];
  assertEquals(sample.emit("may-close"), false);
  for (const [name, answer] of [["a", false], ["b", true], ["c", true]]) {
    sample.connect("may-close", () => (calls.push(name), answer));
  }
  sample.connect("ask-name", () => "Ada");
  assertEquals([sample.emit("may-close"), calls, sample.emit("ask-name")], [
    true,
    ["a", "b"],
    "Ada",
  ]);
});

test("an interface brings its methods and properties", () => {
  class Strip extends Gtk.Widget {}
  GObject.registerClass(Strip, { implements: [Gtk.Orientable, Gtk.Scrollable], cssName: "strip" });
  const strip = new Strip(), heard = notices(strip);
  assert(strip instanceof Gtk.Orientable);
  strip.setOrientation(Gtk.Orientation.VERTICAL);
  assertEquals([strip.orientation, heard[0]], [Gtk.Orientation.VERTICAL, "orientation"]);
  const scrolled = new Gtk.ScrolledWindow({ child: strip });
  assertStrictEquals(strip.getVadjustment(), scrolled.getVadjustment());
  assertEquals(strip.getCssName(), "strip");
});

test("what GObject would refuse is an error that names the cure", () => {
  const mistakes: [() => unknown, string][] = [
    [() => [Gtk.Label], "must be a class of your own"],
    [() => [class {}], "must be a class of your own"],
    [() => [undefined], "must be a class of your own"],
    [() => [Sample], "Sample is registered already"],
    [() => [class Model extends Gio.ListModel {}], "{ implements: [Gio.ListModel] }"],
    [() => [class Mine extends Adw.Avatar {}], "closed to subclasses"],
    [() => [class Mine extends Gdk.Texture {}], "closed to subclasses"],
    ...([
      [{ propertys: {} }, 'Did you mean "properties"?'],
      [{ GTypeName: "Mine" }, 'has no option "GTypeName"'],
      [{ name: "a b" }, "three or more letters"],
      [{ name: "GtkLabel" }, "is a library's"],
      [{ cssName: "mine" }, "is no widget"],
      [{ implements: Gio.ListModel }, "must be an array"],
      [{ implements: [Gtk.Label] }, "must be interfaces"],
      [{ implements: [Gio.ListModel] }, "needs vfuncGetItem()"],
      [{ implements: [Gtk.Editable] }, "unless it extends Gtk.Widget"],
      [{ implements: [Gtk.ConstraintTarget] }, "only its library can"],
      [{ properties: { value: "number" } }, 'Did you mean "double"?'],
      [{ properties: { value: String } }, 'Did you mean "string"?'],
      [{ properties: { value: { default: 1 } } }, "The type of"],
      [{ properties: { value: { type: "int", minimum: 1 } } }, 'has no option "minimum"'],
      [{ properties: { value: { type: "int", min: 2, max: 1 } } }, '"min" above its "max"'],
      [{ properties: { value: { type: "int", max: 1, default: 2 } } }, "is out of range"],
      [{ properties: { value: { type: "int", default: 0.5 } } }, "The default of"],
      [{ properties: { value: { type: "string", min: 1 } } }, "is no number"],
      [{ properties: { value: { type: Sample, default: new Sample() } } }, "would share"],
      [{ properties: { value: class extends Gtk.Box {} } }, "Register that one first"],
      [{ properties: { "a b": "int" } }, "letters and digits"],
      [{ properties: { connect: "int" } }, "GObject.Object has that name"],
      [{ properties: { aB: "int", "a-b": "int" } }, "has that name"],
      [{ signals: { notify: {} } }, "GObject.Object has that name"],
      [{ signals: { done: ["int"] } }, "must be a plain object"],
      [{ signals: { done: { parameters: "int" } } }, "an array of types"],
    ] as const).map(([options, message]) => [
      () => [class Mine extends GObject.Object {}, options],
      message,
    ]),
  ];
  for (const [make, message] of mistakes) {
    assertThrows(() => GObject.registerClass(...make()), Error, message);
  }
});

test("a field that hides a property is an error", async () => {
  class Hiding extends GObject.Object {
    value = 0;
  }
  GObject.registerClass(Hiding, { properties: { value: "int" } });
  new Hiding();
  assert((await takeUncaught()).message.includes('Write "declare value: …"'));
});
