import * as Gio from "@mullion/ui/gio";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { CHECKOUT, start, temporaryFolder } from "../../support/app-process.ts";
import { collectGarbage, liveCounts } from "../../support/gc.ts";
import { takeUncaught, test, until } from "../../support/test.ts";
import { runProgram, watchFinalization } from "../support.ts";

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;

const built = (xml: string) =>
  Gtk.Builder.newFromString(`<interface>${xml}</interface>`, -1).getObject("it");

class Ruler extends Gtk.Widget {
  static made = 0;
  #extra = 5;
  #length = 0;

  constructor(properties) {
    super({ opacity: 0.2, ...properties });
    Ruler.made++;
  }
  get length() {
    return this.#length;
  }
  set length(value) {
    this.#length = value;
    this.queueResize();
  }
  override vfuncMeasure() {
    return [this.#length + this.#extra, 1000];
  }
}
GObject.registerClass(Ruler, {
  name: "TestRuler",
  properties: { length: "int", unit: { type: "string", constructOnly: true, default: "cm" } },
});

test("an instance keeps its private fields and overrides while only C holds it", async () => {
  const box = new Gtk.Box({ orientation: VERTICAL }), store = new Gio.ListStore();
  box.append(new Ruler({ length: 40 }));
  store.append(new Ruler({ length: 7 }));
  await collectGarbage();
  box.getFirstChild().queueResize();
  assertEquals([box.measure(HORIZONTAL, -1)[0], store.getItem(0).length], [45, 7]);
});

test("C makes an instance, with its constructor, fields and properties", async () => {
  const before = Ruler.made;
  const box = built(`<object class="GtkBox" id="it"><child><object class="TestRuler">
    <property name="length">30</property><property name="unit">in</property>
    <child><object class="GtkLabel"/></child></object></child></object>`);
  await collectGarbage();
  const ruler = box.getFirstChild();
  assert(ruler instanceof Ruler);
  assertEquals(
    [Ruler.made - before, ruler.unit, ruler.opacity, box.measure(HORIZONTAL, -1)[0]],
    [1, "in", 0.2, 35],
  );
});

test("instances go with their trees, whoever made them and whatever they capture", async () => {
  class Knot extends Gtk.Widget {
    #button = new Gtk.Button();
    constructor() {
      super();
      this.#button.setParent(this);
      this.#button.connect("clicked", () => this.queueDraw());
      this.data = { self: this };
    }
  }
  GObject.registerClass(Knot, { name: "TestKnot", properties: { data: "any" } });
  const make = () => {
    const box = built(`<object class="GtkBox" id="it">
      <child><object class="TestKnot"/></child></object>`);
    const alone = new Knot();
    alone.getProperty("data");
    return [box, box.getFirstChild(), alone, alone.getFirstChild()].map(watchFinalization);
  };
  make();
  await collectGarbage();
  const before = liveCounts(), watches = make();
  await collectGarbage();
  assertEquals([watches.map((isFinalized) => isFinalized()), liveCounts()], [
    [true, true, true, true],
    before,
  ]);
});

test("overrides wait for the constructor, all but vfuncConstructed", () => {
  const calls: string[] = [];
  class Early extends Gtk.Button {
    #name = "field";
    override vfuncConstructed() {
      calls.push("constructed");
    }
    override vfuncNotify(spec) {
      calls.push(`${this.#name} ${spec.getName()}`);
    }
  }
  GObject.registerClass(Early);
  new Early({ label: "a", opacity: 0.5 }).setOpacity(1);
  assertEquals(calls, ["constructed", "field opacity"]);
});

test("a constructor that throws for C is reported, and C keeps a plain widget", async () => {
  class Failing extends Gtk.Label {
    constructor({ mood = "bad" }) {
      if (mood === "bad") throw new Error("not today");
      super();
    }
    override vfuncMeasure() {
      return [999, 999];
    }
  }
  GObject.registerClass(Failing, { name: "TestFailing" });
  assertEquals(built('<object class="TestFailing" id="it"/>').measure(HORIZONTAL, -1)[0], 0);
  assertEquals((await takeUncaught()).message, "not today");
});

test("vfuncDispose runs once, with the fields, when the widget's window ends", async () => {
  const calls: string[] = [];
  class Tidy extends Gtk.Widget {
    #name = "tidy";
    override vfuncDispose() {
      calls.push(this.#name);
      super.vfuncDispose();
    }
  }
  GObject.registerClass(Tidy);
  const isFinalized = (() => {
    const child = new Tidy();
    new Gtk.Window({ child }).destroy();
    return watchFinalization(child);
  })();
  await until(() => calls.length > 0);
  await until(async () => (await collectGarbage(), isFinalized()));
  assertEquals(calls, ["tidy"]);
});

test("classes of one name stay apart, and a name that is given goes to the latest", () => {
  const define = (width: number, options?: object) =>
    GObject.registerClass(
      class Twin extends Gtk.Widget {
        override vfuncMeasure() {
          return [width, width];
        }
      },
      options,
    );
  const widthOf = (widget) => widget.measure(HORIZONTAL, -1)[0];
  const [one, two] = [define(1), define(2)];
  assert(one.gtype !== two.gtype);
  const named = [3, 4].map((width) => define(width, { name: "TestTwin" }));
  const changed = define(5, { name: "TestTwin", properties: { more: "int" } });
  assertEquals([one, two, ...named, changed].map((Class) => widthOf(new Class())), [1, 2, 3, 4, 5]);
  assertEquals(widthOf(built('<object class="TestTwin" id="it"/>')), 4);
  assertEquals(new changed({ more: 2 }).more, 2);
});

test("registering a widget class opens no display", async () => {
  const { stdout, stderr } = await runProgram(
    `GObject.registerClass(class Late extends Gtk.Widget {}, { properties: { align: Gtk.Align } });
    console.log(Gtk.isInitialized());
    console.log(Gtk.Builder.newFromString('<interface><object class="Late" id="it"/></interface>', -1)
      .getObject("it").constructor.name);`,
  );
  assertEquals([stdout, stderr], ["false\nLate", ""]);
});

test("a class is registered anew by each of many test files in one process", async () => {
  const folder = temporaryFolder();
  for (const [file, width] of [["a", 10], ["b", 20], ["c", 30]]) {
    const override = file === "b" ? "" : `vfuncMeasure() { return [this.#width, this.#width]; }`;
    Deno.writeTextFileSync(
      join(folder, `${file}.test.ts`),
      `import * as GObject from "@mullion/ui/gobject";
      import * as Gtk from "@mullion/ui/gtk";
      class Gauge extends Gtk.Widget { #width = ${width}; ${override} vfuncUnmap() {} }
      GObject.registerClass(Gauge, { name: "Gauge", properties: { level: "any" } });
      Deno.test("${file}", () => {
        // What an earlier file left open goes on living, without its overrides.
        for (const window of Gtk.Window.listToplevels()) {
          window.getChild().getProperty("level");
          window.getChild().queueResize();
          console.log("old", window.getChild().measure(0, -1)[0]);
          window.destroy();
        }
        const child = Gtk.Builder.newFromString('<interface><object class="Gauge" id="it"/></interface>', -1)
          .getObject("it");
        child.level = {};
        new Gtk.Window({ child }).present();
        console.log("new", child instanceof Gauge, child.measure(0, -1)[0]);
      });`,
    );
  }
  const config = `--config=${join(CHECKOUT, "deno.json")}`;
  const run = start([Deno.execPath(), "test", "--no-check", "--allow-ffi", config, folder], {
    env: { G_DEBUG: "fatal-warnings", NO_COLOR: "1" },
  });
  const code = await run.ended(), output = run.stdout + run.stderr;
  assertStringIncludes(output, "3 passed");
  assertEquals([code, output.match(/^(old|new) .*/gm)], [
    0,
    ["new true 10", "old 0", "new true 0", "old 0", "new true 30"],
  ]);
});
