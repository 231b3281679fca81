import { defineChildren, GtkLabel, x } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import * as Gtk from "@mullion/ui/gtk";
import { render, screen } from "@mullion/ui/testing";
import assert from "node:assert/strict";
import { JarShelf } from "./bindings/jar-elements.ts";
import * as Jar from "./bindings/jar.ts";

Deno.test("the library is started once, at its first use", () => {
  assert.deepEqual([Jar.countStarts(), Jar.countStarts()], [1, 1]);
});

Deno.test("its constants, structs and functions work", async () => {
  assert.equal(Jar.MAKER, "Glass & Sons");
  const label = new Jar.Label("Plum", 300);
  assert.deepEqual([label.text, label.grams], ["Plum", 300]);
  assert.deepEqual(Jar.split("a b"), [["a", "b"], 2]);
  assert.throws(
    () => Jar.split(""),
    (error) =>
      error instanceof GLib.Error && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.INVALID_DATA),
  );
  const seen: number[] = [];
  Jar.repeat(3, (index) => seen.push(index));
  assert.deepEqual(seen, [0, 1, 2]);
  assert.equal(await Jar.boilAsync(), 100);
  // @ts-expect-error The functions have types.
  assert.throws(() => Jar.repeat("3", () => {}), /Jar.repeat.*"times"/);
  // @ts-expect-error No plain object is a struct.
  const _: Jar.Label = { grams: 1, text: "" };
});

Deno.test("its class can be extended", () => {
  class Chef extends Jar.Cook {
    override vfuncStir(turns: number): number {
      return 2 * super.vfuncStir(turns);
    }
  }
  GObject.registerClass(Chef);
  assert.deepEqual([new Jar.Cook().work(), new Chef().work()], [11, 22]);
});

Deno.test("what the installed library lacks names the library and the version", () => {
  assert.throws(() => new Jar.Shelf().polish(), /polish.* libjar.so.1. Install version 1.4 or/);
});

Deno.test("its widget is an element, with props, handlers and children", async () => {
  const remove = (shelf: Jar.Shelf, child: Gtk.Widget) => shelf.take(child);
  defineChildren(JarShelf, {
    children: { add: (shelf, child) => shelf.add(child), remove },
    addLid: { add: (shelf, child) => shelf.addLid(child), remove },
  });
  await render(
    <JarShelf size="very-large" margin={3} onStocked={(child, _shelf) => child.getName()}>
      <GtkLabel label="Plum" />
      <x.ContainerSlot for={JarShelf} id="addLid">
        <GtkLabel label="Lid" />
      </x.ContainerSlot>
    </JarShelf>,
  );
  const shelf = screen.getByText("Plum").getParent();
  assert(shelf instanceof Jar.Shelf);
  assert.deepEqual([shelf.size, shelf.marginTop], [Jar.Size.VERY_LARGE, 3]);
  assert(screen.getByText("Lid").hasCssClass("lid"));
  const stocked: Gtk.Widget[] = [];
  shelf.connect("stocked", (_shelf, child) => stocked.push(child));
  const image = new Gtk.Image();
  shelf.add(image);
  assert.deepEqual(stocked, [image]);
});
