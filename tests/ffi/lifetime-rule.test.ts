/** MULLION_RUNS and MULLION_SEED choose the random games. */

import { assert, assertEquals } from "@std/assert";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { startTestProgram } from "../support/app-process.ts";
import { collectGarbage, collectNow } from "../support/gc.ts";
import { afterTest, test, until } from "../support/test.ts";
import { watchFinalization } from "./support.ts";

test("under random references, weak gains and collections, whatever is used stays whole", async () => {
  const runs = Deno.env.get("MULLION_RUNS") ?? "60";
  const program = startTestProgram(
    "tests/ffi/lifetime-rule.fixture.ts",
    [Deno.env.get("MULLION_SEED") ?? "1", runs],
    { MALLOC_PERTURB_: "165", GLIBC_TUNABLES: "glibc.malloc.tcache_count=0" },
  );
  assertEquals([await program.ended(Number(runs) * 2000), program.stderr], [0, ""]);
  assert(Number(program.stdout) > 2 * Number(runs), `Only ${program.stdout} objects were made.`);
});

test("a model that C takes from its own cache keeps its handlers, through a collection at once", async () => {
  const stack = new Gtk.Stack(), switcher = new Gtk.StackSwitcher(), held = [stack.getPages()];
  let changes = 0;
  held[0].connect("items-changed", () => void changes++);
  await collectGarbage();
  switcher.setStack(stack);
  held.length = 0;
  collectNow();
  await collectGarbage();
  stack.addTitled(new Gtk.Label(), "a", "A");
  assertEquals([changes, switcher.getStack()], [1, stack]);
});

function built(...ids: string[]) {
  const builder = Gtk.Builder.newFromString(`<interface><object class="GtkFrame" id="frame"><child>
    <object class="GtkNotebook"><child><object class="GtkButton" id="button">
    <property name="label">mine</property></object></child></object></child></object></interface>`);
  return ids.map((id) => builder.getObject(id));
}

test("a widget from a builder is the app's own, and does not hold what is around it", async () => {
  const [button, isFrameGone] = (() => {
    const [button, frame] = built("button", "frame");
    button.connect("clicked", () => {});
    return [button, watchFinalization(frame)];
  })();
  await collectGarbage();
  assertEquals([isFrameGone(), button.label, button.getParent()], [true, "mine", null]);
});

test("a part that its owner drops, after a rest, can be put back", async () => {
  const button = new Gtk.Button({ label: "mine" }), label = button.getChild() as Gtk.Label;
  await collectGarbage();
  button.setChild(new Gtk.Spinner());
  await collectGarbage();
  button.setChild(label);
  assertEquals([label.getText(), label.getParent()], ["mine", button]);
});

test("a part can be put around its former owner", async () => {
  const isGone = await (async () => {
    const scroller = new Gtk.ScrolledWindow({ child: new Gtk.Label() });
    const viewport = scroller.getChild() as Gtk.Viewport;
    scroller.setChild(null);
    viewport.setChild(scroller);
    await collectGarbage();
    return [scroller, viewport].map(watchFinalization);
  })();
  await collectGarbage();
  assertEquals(isGone.map((check) => check()), [true, true]);
});

const WITH_PARTS: Record<string, () => [Gtk.Widget, Gtk.Widget]> = {
  "an entry's text"() {
    const entry = new Gtk.Entry();
    return [entry, entry.getDelegate() as Gtk.Text];
  },
  "a child that a template names"() {
    const row = new Adw.EntryRow();
    return [row, row.getDelegate() as Gtk.Text];
  },
};

for (const [name, make] of Object.entries(WITH_PARTS)) {
  test(`${name} holds its owner, and with a handler on it both are still freed`, async () => {
    const parts: Gtk.Widget[] = [];
    const isOwnerGone = (() => {
      const [owner, part] = make();
      part.connect("changed", () => owner);
      parts.push(part);
      return watchFinalization(owner);
    })();
    await collectGarbage();
    assert(!isOwnerGone());
    parts.length = 0;
    await collectGarbage();
    assert(isOwnerGone());
  });
}

for (const ending of ["close", "destroy"] as const) {
  test(`a window's destroy comes once, on ${ending}(), and the window still works`, async () => {
    const heard: unknown[] = [];
    const isGone = await (async () => {
      const window = new Gtk.Window({ title: "Main", child: new Gtk.Label({ label: "text" }) });
      const dialogs = [true, false].map((destroyWithParent) =>
        new Gtk.Window({ transientFor: window, destroyWithParent, title: `${destroyWithParent}` })
      );
      afterTest(dialogs[1].destroy.bind(dialogs[1]));
      for (const each of [window, ...dialogs]) each.connect("destroy", noteTitleIn(heard));
      const child = window.getChild()!;
      child.connect("destroy", () => void heard.push(child.getRoot() === window));
      window.present();
      window[ending]();
      await until(() => heard.length === 3);
      assertEquals(window.getChild()!.getProperty("label"), "text");
      return watchFinalization(window);
    })();
    await collectGarbage();
    assertEquals([heard, isGone()], [["Main", true, "true"], true]);
  });
}

const noteTitleIn = (heard: unknown[]) => (self: Gtk.Window) => void heard.push(self.title);

test("another widget's destroy comes once, when neither side uses it, unless disconnected", async () => {
  const heard: string[] = [], box = new Gtk.Box();
  const note = (self: Gtk.Label) => void heard.push(self.label);
  const isGone = (() => {
    const button = new Gtk.Button({ label: "part" });
    const labels = [new Gtk.Label({ label: "child" }), button.getChild() as Gtk.Label];
    for (const label of labels) label.connect("destroy", note);
    labels[0].disconnect(labels[0].connect("destroy", note));
    box.append(labels[0]);
    box.append(button);
    return labels.map(watchFinalization);
  })();
  await collectGarbage();
  assertEquals(heard, []);
  (() => [0, 1].forEach(() => box.remove(box.getFirstChild()!)))();
  await until(async () => (await collectGarbage(), isGone.every((check) => check())));
  assertEquals(heard.sort(), ["child", "part"]);
});

test("what is inside a dialog that was never presented can be held, and is freed", async () => {
  const isGone = (() => {
    const dialog = new Adw.AlertDialog(), child = dialog.getChild()!;
    return [dialog, child, child.getParent()!].map(watchFinalization);
  })();
  await collectGarbage();
  assertEquals(isGone.map((check) => check()), [true, true, true]);
});
