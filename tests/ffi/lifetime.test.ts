import { assert, assertEquals } from "@std/assert";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { Instance } from "../../ffi/object/instance.ts";
import { referenceCount } from "../../ffi/object/references.ts";
import { collectGarbage, liveCounts } from "../support/gc.ts";
import { afterTest, test, until } from "../support/test.ts";
import { runProgram, watchFinalization } from "./support.ts";

const countOf = (object: object) => referenceCount(Instance.addressOf(object));

test("a wrapper holds one reference, however its object was made or handed over", () => {
  const made = [new Gtk.Label(), Gtk.Label.new(), new Gio.Menu(), Gio.Menu.new()];
  assertEquals(made.map(countOf), [1, 1, 1, 1]);
  assertEquals(made.map((object) => object.isFloating()), [false, false, false, false]);
  const list = Gtk.StringList.new(["a"]), item = list.getItem(0)!;
  list.getItem(0);
  assertEquals(countOf(item), 2);
  const selection = Gtk.NoSelection.new(list);
  selection.getModel();
  assertEquals(countOf(list), 2);
  selection.setModel(null);
  assertEquals(countOf(list), 1);
});

const DROPPED: Record<string, () => object> = {
  "an object from new": () => new Gtk.Label(),
  "an object from a C constructor": () => Gio.Menu.new(),
  "an object whose handler captures it"() {
    const button = new Gtk.Button();
    button.connect("clicked", () => button.label);
    return button;
  },
  "an object whose callback captures it"() {
    const area = new Gtk.DrawingArea();
    area.setDrawFunc(() => area.getWidth());
    return area;
  },
  "an object whose constructor's callback captures it"() {
    const filter: Gtk.CustomFilter = Gtk.CustomFilter.new(() => filter.getStrictness() > 0);
    return filter;
  },
  "a parent that a descendant's handler captures"() {
    const outer = new Gtk.Box(), list = new Gtk.ListBox(), button = new Gtk.Button();
    // GTK puts a row, which has no wrapper, between the list and the frame.
    list.append(new Gtk.Frame({ child: button }));
    outer.append(list);
    button.connect("clicked", () => outer.remove(list));
    return outer;
  },
  "a widget that its controller's handler captures"() {
    const label = new Gtk.Label(), click = new Gtk.GestureClick();
    label.addController(click);
    click.connect("pressed", () => label.setText("pressed"));
    return label;
  },
};

for (const [name, make] of Object.entries(DROPPED)) {
  test(`${name} is freed`, async () => {
    const isFinalized = watchFinalization(make());
    assert(!isFinalized());
    await collectGarbage();
    assert(isFinalized());
  });
}

test("wrappers and handlers last while only GTK holds their objects", async () => {
  const heard: string[] = [], outer = new Gtk.Box();
  (() => {
    const inner = new Gtk.Box(), button = Object.assign(new Gtk.Button(), { note: "kept" });
    button.connect("clicked", (self) => heard.push(self.note));
    inner.append(button);
    outer.append(inner);
  })();
  for (let round = 0; round < 2; round++) {
    await collectGarbage();
    outer.getFirstChild()!.getFirstChild()!.emit("clicked");
  }
  assertEquals(heard, ["kept", "kept"]);
});

test("a child outlives a dropped parent, with the handlers below it", async () => {
  let clicks = 0;
  const inner = new Gtk.Box();
  const isFinalized = (() => {
    const outer = new Gtk.Box(), button = new Gtk.Button();
    button.connect("clicked", () => clicks++);
    inner.append(button);
    outer.append(inner);
    return watchFinalization(outer);
  })();
  await collectGarbage();
  assert(isFinalized());
  inner.getFirstChild()!.emit("clicked");
  assertEquals([clicks, inner.getParent()], [1, null]);
});

test("a tree that sat idle keeps its handlers once a window takes it", async () => {
  let clicks = 0, box: Gtk.Box | undefined = new Gtk.Box();
  box.append(new Gtk.Button());
  box.getFirstChild()!.connect("clicked", () => clicks++);
  await collectGarbage();
  const window = new Gtk.Window({ child: box });
  afterTest(() => window.destroy());
  box = undefined;
  await collectGarbage();
  window.getChild()!.getFirstChild()!.emit("clicked");
  assertEquals(clicks, 1);
});

test("an iterator keeps alive the buffer that it points into", async () => {
  const view = new Gtk.TextView({ buffer: new Gtk.TextBuffer({ text: "word" }) });
  const iter = view.getLineAtY(0)[0];
  view.setBuffer(new Gtk.TextBuffer());
  await collectGarbage();
  assertEquals(iter.getChar(), "w");
});

test("the live counts return to where they started", async () => {
  const work = () => {
    const button = Gtk.Button.newWithLabel("a"), filter = Gtk.CustomFilter.new(() => true);
    button.connect("clicked", () => filter);
    button.bindPropertyFull("label", new Gtk.Label(), "label", 0, Boolean, Boolean);
    new Gtk.Box().append(button);
    new GLib.Variant("as", ["a"]);
    new Gdk.RGBA().copy();
  };
  work();
  await collectGarbage();
  const before = liveCounts();
  for (let round = 0; round < 200; round++) work();
  assert(liveCounts().handles >= before.handles + 800);
  await collectGarbage();
  assertEquals(liveCounts(), before);
});

test("large dropped textures are collected without being asked", async () => {
  // They share their pixels, so the test itself needs little memory.
  const side = 4096, pixels = new GLib.Bytes(new Uint8Array(side * side));
  const make = () => Gdk.MemoryTexture.new(side, side, Gdk.MemoryFormat.G8, pixels, side);
  await collectGarbage();
  const isFinalized = watchFinalization(make());
  let made = 0;
  await until(() => (make(), ++made === 40 || isFinalized()));
  assert(isFinalized(), `${made} textures piled up`);
});

for (const ending of ["Deno.exit(3)", "throw new Error('stop')"]) {
  test(`"${ending}" with async calls under way is a clean end`, async () => {
    const { status, stderr } = await runProgram(`
      new Gtk.Window().present();
      const load = () => Gio.File.newForUri(import.meta.url).loadContentsAsync().then(load);
      for (let count = 0; count < 8; count++) load();
      await Gio.File.newForUri(import.meta.url).loadContentsAsync();
      ${ending};`);
    assertEquals(status, ending.includes("exit") ? 3 : 1);
    assert(!/CRITICAL|WARNING|panic/.test(stderr), stderr);
  });
}
