import * as Gdk from "@mullion/ui/gdk";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import * as Graphene from "@mullion/ui/graphene";
import * as Gtk from "@mullion/ui/gtk";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { fromFileUrl } from "@std/path";
import { startApp } from "../support/app-process.ts";
import { nextFrame } from "../support/mount.tsx";
import { shows } from "../support/pixels.ts";
import { afterTest, takeUncaught, test, until } from "../support/test.ts";

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;
const RED = new Gdk.RGBA({ red: 1, alpha: 1 });
const square = (size: number) => new Graphene.Rect().init(0, 0, size, size);

function show(child: Gtk.Widget): Gtk.Window {
  const window = new Gtk.Window({ child, defaultWidth: 200, defaultHeight: 200 });
  afterTest(() => window.destroy());
  window.present();
  return window;
}

/** An instance of a new class with these methods. */
function instanceWith(Base, methods: object, options = {}) {
  class Probe extends Base {}
  Object.setPrototypeOf(methods, Base.prototype);
  Object.assign(Probe.prototype, methods);
  return new (GObject.registerClass(Probe, options))();
}

const nextMessage = async () => (await takeUncaught()).message;

test("GTK calls overrides, which chain up through any number of classes", () => {
  class Wide extends Gtk.Label {
    override vfuncMeasure(orientation, forSize) {
      const [minimum, natural] = super.vfuncMeasure(orientation, forSize);
      return [minimum + 100, natural + 100, -1, -1];
    }
  }
  GObject.registerClass(Wide);
  class Between extends Wide {}
  class Wider extends Between {
    override vfuncMeasure(orientation, forSize) {
      return super.vfuncMeasure(orientation, forSize).slice(0, 2).map((size) => size + 10.5);
    }
  }
  GObject.registerClass(Wider);
  const widths = [Gtk.Label, Wide, Between, Wider]
    .map((Class) => new Class({ label: "text" }).measure(HORIZONTAL, -1)[0]);
  assert(widths[0] > 0);
  assertEquals(widths.map((width) => width - widths[0]), [0, 100, 100, 111]);
});

test("a signal's own handler can be overridden, and super does nothing where C has none", () => {
  const calls: unknown[] = [];
  const button = instanceWith(Gtk.Button, {
    vfuncClicked() {
      calls.push(super.vfuncClicked());
    },
    vfuncNotify: (spec) => calls.push(spec.getName()),
  });
  button.emit("clicked");
  button.setOpacity(0.5);
  assertEquals(calls, [undefined, "opacity"]);
});

test("a list model, a filter and a sorter in TypeScript work together", () => {
  class Numbers extends GObject.Object {
    #items = [3, 8, 1, 6, 4].map((number) => Gtk.StringObject.new(`${number}`));
    vfuncGetNItems() {
      return this.#items.length;
    }
    vfuncGetItem(position) {
      return this.#items[position] ?? null;
    }
    add(number) {
      this.itemsChanged(this.#items.push(Gtk.StringObject.new(`${number}`)) - 1, 0, 1);
    }
  }
  GObject.registerClass(Numbers, { implements: [Gio.ListModel] });
  const numbers = new Numbers();
  const even = instanceWith(Gtk.Filter, { vfuncMatch: (item) => item.string % 2 === 0 });
  const rising = instanceWith(Gtk.Sorter, {
    vfuncCompare: (a, b) => Math.sign(a.string - b.string),
  });
  const sorted = Gtk.SortListModel.new(Gtk.FilterListModel.new(numbers, even), rising);
  numbers.add(2);
  const all = Array.from({ length: sorted.getNItems() }, (_, at) => sorted.getItem(at).string);
  assertEquals([all, numbers.getItemType()], [["2", "4", "6", "8"], GObject.Object.gtype]);
});

test("an interface that the parent implements can be overridden", () => {
  const store = instanceWith(Gtk.StringList, {
    vfuncGetNItems() {
      return Math.min(2, super.vfuncGetNItems());
    },
  });
  const plain = new Gtk.StringList();
  for (const list of [store, plain]) list.splice(0, 0, ["a", "b", "c"]);
  assertEquals([store.getNItems(), store.getItem(1).string, plain.getNItems()], [2, "b", 3]);
});

test("a layout manager places a widget's children", async () => {
  const layoutManager = instanceWith(Gtk.LayoutManager, {
    vfuncMeasure: () => [50, 50, -1, -1],
    vfuncAllocate(widget, width) {
      const place = new Gdk.Rectangle({ x: width - 40, y: 7, width: 40, height: 30 });
      widget.getFirstChild().measure(HORIZONTAL, -1);
      widget.getFirstChild().sizeAllocate(place, -1);
    },
  });
  const box = new Gtk.Box({ layoutManager }), child = new Gtk.Label();
  box.append(child);
  await nextFrame(show(box));
  const { origin } = child.computeBounds(box)[1];
  assertEquals([origin.x, origin.y, child.getWidth()], [box.getWidth() - 40, 7, 40]);
});

test("a paintable draws in a picture, and again when it says so", async () => {
  let colour = RED;
  const paintable = instanceWith(GObject.Object, {
    vfuncSnapshot: (snapshot, width) => snapshot.appendColor(colour, square(width)),
    vfuncGetIntrinsicWidth: () => 64,
  }, { implements: [Gdk.Paintable] });
  const picture = Gtk.Picture.newForPaintable(paintable);
  show(picture);
  await until(() => shows(picture, 50, 50, [255, 0, 0]));
  colour = new Gdk.RGBA({ blue: 1, alpha: 1 });
  paintable.invalidateContents();
  await until(() => shows(picture, 50, 50, [0, 0, 255]));
  const own = new Gtk.Snapshot();
  paintable.snapshot(own, 10, 10);
  assertEquals([picture.measure(HORIZONTAL, -1)[1], own.toNode().getBounds().size.width], [64, 10]);
});

test("an override that throws is reported, and C's own version stands in", async () => {
  const label = instanceWith(Gtk.Label, {
    vfuncMeasure() {
      throw new Error("no size");
    },
  });
  label.setText("text");
  const plain = new Gtk.Label({ label: "text" });
  assertEquals(label.measure(VERTICAL, -1), plain.measure(VERTICAL, -1));
  assertEquals(await nextMessage(), "no size");
});

test("a wrong result is reported with what was wanted", async () => {
  const cases = [
    [() => {}, "must be [minimum, natural]"],
    [() => Promise.resolve([1, 1]), "must be [minimum, natural]"],
    [() => [NaN, 1], "got [NaN, 1]"],
    [() => [9, 1], "minimum <= natural"],
    [() => [1, 2 ** 40], "is out of range"],
  ];
  for (const [vfuncMeasure, message] of cases) {
    const widget = instanceWith(Gtk.Widget, { vfuncMeasure });
    assertEquals(widget.measure(HORIZONTAL, -1), [0, 0, -1, -1]);
    assertStringIncludes(await nextMessage(), message);
  }
  const model = instanceWith(GObject.Object, { vfuncGetNItems() {}, vfuncGetItem: () => null }, {
    implements: [Gio.ListModel],
  });
  assertEquals(model.getNItems(), 0);
  assertStringIncludes(await nextMessage(), "vfuncGetNItems() must return a result; got undefined");
});

test("a model that lacks an item that it counts does not break what uses it", async () => {
  const model = instanceWith(
    GObject.Object,
    { vfuncGetNItems: () => 1, vfuncGetItem: () => null },
    {
      implements: [Gio.ListModel],
    },
  );
  assertEquals(Gtk.FilterListModel.new(model, Gtk.CustomFilter.new(() => true)).getNItems(), 1);
  assertStringIncludes(await nextMessage(), "has no item for position 0");
});

test("where C's function can fail, the override's error is its error", () => {
  const stream = instanceWith(Gio.OutputStream, {
    vfuncWriteFn(bytes) {
      if (bytes.length > 2) {
        throw new GLib.Error("g-io-error-quark", Gio.IOErrorEnum.NO_SPACE, "full");
      }
      return bytes.length;
    },
  });
  assertEquals(stream.write(new Uint8Array(2), null), 2);
  const error = assertThrows(() => stream.write(new Uint8Array(3), null), GLib.Error, "full");
  assertEquals(error.code, Gio.IOErrorEnum.NO_SPACE);
  assert(stream.close(null));
});

test("an async pair is one override, whose promise C waits for", async () => {
  const stream = instanceWith(Gio.MemoryInputStream, {
    async vfuncSkipAsync(count, priority, cancellable) {
      if (count > 5) throw new Error("too far");
      return 100 + await super.vfuncSkipAsync(count, priority, cancellable);
    },
    async vfuncCloseAsync() {},
  });
  stream.addBytes(new Uint8Array(3));
  assertEquals(await stream.skipAsync(4, 0, null), 103);
  await assertRejects(() => stream.skipAsync(6, 0, null), GLib.Error, "too far");
  assertEquals([await stream.closeAsync(0, null), stream.isClosed()], [true, true]);
  const icon = instanceWith(GObject.Object, {}, { implements: [Gio.LoadableIcon] });
  assertThrows(
    () => icon.load(16, null),
    GLib.Error,
    "vfuncLoad(), which the subclass must override",
  );
});

test("a function of an interface that is left out gives a safe value", async () => {
  const action = instanceWith(GObject.Object, {}, { implements: [Gio.Action] });
  assertEquals(action.getEnabled(), false);
  action.getName();
  assertStringIncludes(await nextMessage(), "vfuncGetName(), which the subclass must override");
});

test("C's part of a widget's life happens although the overrides forget it", async () => {
  const calls: string[] = [];
  const names = ["Root", "Realize", "Map", "Unmap", "Unrealize", "Unroot"];
  const methods = names.map((name) => [`vfunc${name}`, () => calls.push(name)]);
  const widget = instanceWith(Gtk.Widget, Object.fromEntries(methods));
  const window = show(widget);
  await until(() => widget.getMapped());
  window.setChild(null);
  assertEquals([calls, widget.getRealized()], [names, false]);
});

test("C's version cannot be called out of turn", async () => {
  const twice = instanceWith(Gtk.Widget, {
    vfuncRealize() {
      super.vfuncRealize();
      super.vfuncRealize();
    },
  });
  assertThrows(() => twice.vfuncUnrealize(), Error, "only once, while C calls the override");
  assertThrows(() => new Gtk.Label().vfuncMap(), TypeError, "for a registered subclass");
  show(twice);
  assertStringIncludes(await nextMessage(), "only once");
});

test("a snapshot is left whole by an override that fails, and is of no use afterwards", async () => {
  let kept;
  const failing = instanceWith(Gtk.Widget, {
    vfuncSnapshot(snapshot) {
      if (kept) return;
      kept = snapshot;
      assertThrows(() => snapshot.pop(), Error, "nothing to end");
      assertThrows(() => snapshot.toNode(), Error, "still needs the snapshot");
      assertThrows(() => this.snapshotChild(red, snapshot), Error, "not this widget's");
      snapshot.pushOpacity(0);
      snapshot.save();
      assertThrows(() => snapshot.pop(), Error, "restore() must come first");
      snapshot.pushBlend(0);
      throw new Error("half way");
    },
  });
  const red = instanceWith(Gtk.Widget, {
    vfuncSnapshot: (snapshot) => snapshot.appendColor(RED, square(50)),
  });
  const box = new Gtk.Box({ homogeneous: true });
  for (const child of [failing, red]) box.append(child);
  show(box);
  assertEquals(await nextMessage(), "half way");
  await until(() => shows(red, 10, 10, [255, 0, 0]));
  assertThrows(() => kept.appendColor(RED, square(1)), Error, "valid only during the call");
});

test("an override that calls itself without end is an error and no crash", async () => {
  const filter = instanceWith(Gtk.Filter, {
    vfuncMatch(item) {
      return this.match(item);
    },
  });
  filter.match(new GObject.Object());
  assertStringIncludes(await nextMessage(), "vfuncMatch() has called itself");
});

test("an override with a wrong name is an error", () => {
  const cases = {
    vfuncMesure: 'Did you mean "vfuncMeasure"?',
    vfunc_size_allocate: 'Did you mean "vfuncSizeAllocate"?',
    vfuncFinalize: "Override vfuncDispose.",
    vfuncGetNItems: 'list that in "implements"',
  };
  for (const [name, cure] of Object.entries(cases)) {
    assertThrows(() => instanceWith(Gtk.Widget, { [name]() {} }), TypeError, cure);
  }
});

test("an override that C would never call is an error", async () => {
  class Forgotten extends Gtk.Widget {
    override vfuncSnapshot() {}
  }
  assertThrows(() => new Forgotten(), TypeError, "Call GObject.registerClass(Forgotten)");
  class Parent extends Gtk.Widget {}
  GObject.registerClass(Parent);
  class Child extends Parent {
    override vfuncSnapshot() {}
  }
  assertThrows(() => new Child(), TypeError, "Call GObject.registerClass(Child)");

  class Arrow extends Gtk.Widget {
    override vfuncSnapshot = () => {};
  }
  new (GObject.registerClass(Arrow))();
  assertStringIncludes(await nextMessage(), "Make it a method");
  instanceWith(Gtk.Box, { vfuncMeasure: () => [1, 1] });
  assertStringIncludes(await nextMessage(), "setLayoutManager(null)");
});

test("no class or interface crashes for want of an override", async () => {
  const sweep = startApp(fromFileUrl(new URL("overrides.fixture.ts", import.meta.url)));
  const status = await sweep.ended(), last = sweep.stdout.trim().split("\n").at(-1);
  assertEquals(status, 0, last);
  assert(Number(last.slice("made ".length)) > 300, last);
});

function sortedWords(words: string[]) {
  const items = words.map((word) => Gtk.StringObject.new(word));
  const model = instanceWith(GObject.Object, {
    vfuncGetNItems: () => items.length,
    vfuncGetItem: (position) => items[position] ?? null,
  }, { implements: [Gio.ListModel] });
  const sorter = Gtk.CustomSorter.new((a, b) => a.string.localeCompare(b.string));
  const sorted = Gtk.SortListModel.new(model, sorter);
  const shown = () =>
    Array.from({ length: sorted.getNItems() }, (_, at) => sorted.getItem(at).string).join("");
  return { items, model, shown };
}

test("a change that does not fit a list model throws, and its views catch up", () => {
  for (const change of [[0, 5, 1], [0, 3, 3], [3, 0, 1], [0, 0, 2], [0, 0, 0]]) {
    for (const isEmitted of [false, true]) {
      const { items, model, shown } = sortedWords(["c", "b"]);
      items.push(Gtk.StringObject.new("a"));
      assertThrows(
        () => isEmitted ? model.emit("items-changed", ...change) : model.itemsChanged(...change),
        RangeError,
        "does not fit a model that had 2 items and has 3",
      );
      assertEquals(shown(), "abc");
      items.pop();
      model.itemsChanged(model.getNItems(), 1, 0);
      assertEquals(shown(), "bc");
    }
  }
});

test("a list model may count itself between a change and telling of it", () => {
  let count = 3;
  const model = instanceWith(GObject.Object, {
    vfuncGetNItems: () => count,
    vfuncGetItem: () => new GObject.Object(),
  }, { implements: [Gio.ListModel] });
  const heard: number[][] = [];
  model.connect("items-changed", (_model, ...change) => heard.push(change));
  count--;
  model.itemsChanged(model.getNItems(), 1, 0);
  assertEquals(heard, [[2, 1, 0]]);
});

test("a model in C can be told only that items which it has were replaced", () => {
  const list = Gtk.StringList.new(["a"]);
  const sorted = Gtk.SortListModel.new(list, Gtk.CustomSorter.new(() => 0));
  assertThrows(() => list.itemsChanged(0, 2, 2), Error, "the model has 1 items");
  assertThrows(() => list.itemsChanged(0, 5, 1), Error, "as many items must be added as removed");
  list.itemsChanged(0, 1, 1);
  assertEquals(sorted.getNItems(), 1);
});

test("a wrong result is reported even where C's caller gets the error", async () => {
  const stream = instanceWith(Gio.InputStream, { vfuncSkip: () => "three" });
  assertThrows(() => stream.skip(3), GLib.Error, "must be an integer");
  assertStringIncludes(await nextMessage(), "vfuncSkip() must be an integer");
});

test("GJS's _init is refused, and a method that only has its name is not", () => {
  class Ported extends GObject.Object {
    _init() {
      super._init();
    }
  }
  assertThrows(() => GObject.registerClass(Ported), TypeError, "Write a constructor");
  assertEquals(instanceWith(GObject.Object, { _init: () => 1 })._init(), 1);
});
