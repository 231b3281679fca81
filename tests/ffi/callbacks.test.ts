import { assert, assertEquals, assertInstanceOf, assertRejects, assertThrows } from "@std/assert";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { collectGarbage, liveCounts } from "../support/gc.ts";
import { afterTest, takeUncaught, test, until } from "../support/test.ts";
import { temporaryFolder } from "./support.ts";

const stringsOf = (model: Gio.ListModel) =>
  Array.from({ length: model.getNItems() }, (_, at) => model.getItem(at).string);

test("a callback for one call is freed when the call returns", () => {
  const store = Gio.ListStore.new(Gtk.StringObject);
  store.splice(0, 0, ["b", "c", "a"].map((text) => Gtk.StringObject.new(text)));
  const { trampolines } = liveCounts();
  store.sort((a, b) => a.string.localeCompare(b.string));
  assertEquals(stringsOf(store), ["a", "b", "c"]);
  assertEquals(liveCounts().trampolines, trampolines);
});

test("a notified callback lasts until C drops it", async () => {
  await collectGarbage();
  const { trampolines } = liveCounts();
  const filter = Gtk.CustomFilter.new((item) => item.string !== "b");
  await collectGarbage();
  const model = Gtk.FilterListModel.new(Gtk.StringList.new(["a", "b"]), filter);
  assertEquals(stringsOf(model), ["a"]);
  assertEquals(liveCounts().trampolines, trampolines + 1);
  filter.setFilterFunc(null);
  await collectGarbage();
  assertEquals(liveCounts().trampolines, trampolines);
});

test("a callback that C calls once is freed after that", async () => {
  await collectGarbage();
  const file = Gio.File.newForPath(temporaryFolder()), { trampolines } = liveCounts();
  let source: unknown;
  const task = Gio.Task.new(file, null, (object) => source = object);
  assertEquals(liveCounts().trampolines, trampolines + 1);
  task.returnBoolean(true);
  assert(await until(() => source) === file);
  assertEquals(liveCounts().trampolines, trampolines);
});

test("a function serves as a GClosure, and may change what it is lent", () => {
  const source = new Gtk.Adjustment({ upper: 9 }), label = new Gtk.Label();
  source.bindPropertyFull("value", label, "label", 0, (_, from, to) => {
    to.setString(`${from.getDouble()} of 9`);
    return true;
  }, () => false);
  source.value = 4;
  assertEquals(label.label, "4 of 9");
});

test("signals carry arguments and results both ways", () => {
  const keys = new Gtk.EventControllerKey(), seen: unknown[] = [];
  const id = keys.connect("key-pressed", (self, ...args) => seen.push(self === keys, ...args) > 0);
  assertEquals(keys.emit("key-pressed", Gdk.KEY_a, 38, Gdk.ModifierType.SHIFT_MASK), true);
  keys.disconnect(id);
  assertEquals(keys.emit("key-pressed", Gdk.KEY_b, 56, 0), false);
  assertEquals(seen, [true, Gdk.KEY_a, 38, Gdk.ModifierType.SHIFT_MASK]);

  const spin = new Gtk.SpinButton({ adjustment: new Gtk.Adjustment({ upper: 100 }) });
  spin.connect("input", (self) => [1, self.text.length]);
  spin.text = "seven!!";
  spin.update();
  assertEquals(spin.value, 7);
});

test("a handler moves the iterator that it is lent, and can keep it", () => {
  const buffer = new Gtk.TextBuffer({ text: "ab" });
  let kept: Gtk.TextIter | undefined;
  buffer.connect("insert-text", (_, at) => at.setOffset(1));
  buffer.connect("insert-text", (_, at) => kept = at, true);
  buffer.insert(buffer.getEndIter(), "é");
  assertEquals([buffer.text, kept!.getOffset()], ["aéb", 2]);
});

test("an event reaches a handler as its own class", async () => {
  const button = new Gtk.Button(), window = new Gtk.Window({ child: button });
  const controller = new Gtk.EventControllerLegacy();
  afterTest(() => window.destroy());
  button.addController(controller);
  let event: Gdk.Event | undefined;
  controller.connect("event", (_, seen) => {
    if (seen.getEventType() === Gdk.EventType.KEY_PRESS) event = seen;
  });
  window.present();
  await until(() => window.isActive);
  await new Deno.Command("xdotool", { args: ["key", "a"] }).output();
  await until(() => event);
  await collectGarbage();
  assertInstanceOf(event, Gdk.KeyEvent);
  assert(event.getKeyval() === Gdk.KEY_a && event.getSurface() === window.getSurface());
});

test("a handler that throws, rejects or returns the wrong type is reported", async () => {
  const source = new Gtk.DragSource();
  source.connect("prepare", () => "text");
  assertEquals(source.emit("prepare", 0, 0), null);
  assertInstanceOf(await takeUncaught(), TypeError);

  const button = new Gtk.Button();
  let isReached = false;
  button.connect("clicked", () => JSON.parse("{"));
  button.connect("clicked", () => Promise.reject(new RangeError("late")));
  button.connect("clicked", () => isReached = true);
  button.emit("clicked");
  assertInstanceOf(await takeUncaught(), SyntaxError);
  assertInstanceOf(await takeUncaught(), RangeError);
  assert(isReached);
});

test("an async pair resolves, rejects and can be cancelled", async () => {
  const file = Gio.File.newForPath(`${temporaryFolder()}/data`), data = Uint8Array.of(1, 0, 2);
  const missing = await assertRejects(() => file.loadContentsAsync(), GLib.Error);
  assertEquals([missing.code, missing.cancelled], [Gio.IOErrorEnum.NOT_FOUND, false]);
  await file.replaceContentsAsync(data, null, false, 0);
  assertEquals((await file.loadContentsAsync())[0], data);

  const buffer = new Uint8Array(4), stream = await file.readAsync(GLib.PRIORITY_DEFAULT);
  assertEquals(await stream.readAsync(buffer, GLib.PRIORITY_DEFAULT), 3);
  assertEquals(buffer, Uint8Array.of(1, 0, 2, 0));

  const cancellable = new Gio.Cancellable(), loading = file.loadContentsAsync(cancellable);
  cancellable.cancel();
  assert((await assertRejects(() => loading, GLib.Error)).cancelled);
  assertThrows(() => file.loadContentsAsync(1), TypeError, "a Gio.Cancellable");
});

test("copies on GIO's threads report progress and drop their references", async () => {
  const folder = temporaryFolder(), size = 1 << 20;
  Deno.writeFileSync(`${folder}/source`, new Uint8Array(size));
  const copy = async (name: number) => {
    let copied = 0;
    await Gio.File.newForPath(`${folder}/source`).copyAsync(
      Gio.File.newForPath(`${folder}/${name}`),
      Gio.FileCopyFlags.OVERWRITE,
      GLib.PRIORITY_DEFAULT,
      null,
      (bytes) => copied = bytes,
    );
    return copied;
  };
  await copy(0);
  await collectGarbage();
  const before = liveCounts();
  const [sizes] = await Promise.all([
    Promise.all(Array.from({ length: 20 }, (_, name) => copy(name))),
    collectGarbage(),
  ]);
  assertEquals(sizes, new Array(20).fill(size));
  await collectGarbage();
  assertEquals(liveCounts(), before);
});

test("a signal that a worker thread emits runs its handler on this one", async () => {
  const path = `${temporaryFolder()}/socket`, address = Gio.UnixSocketAddress.new(path);
  const service = Gio.ThreadedSocketService.new(1);
  service.addAddress(address, Gio.SocketType.STREAM, Gio.SocketProtocol.DEFAULT);
  afterTest(() => (service.stop(), service.close()));
  let served: unknown;
  service.connect("run", (_, connection) => Boolean(served = connection));
  await new Gio.SocketClient().connectAsync(address);
  assertInstanceOf(await until(() => served), Gio.SocketConnection);
});
