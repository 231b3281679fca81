import { assert, assertEquals, assertInstanceOf, assertThrows } from "@std/assert";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { test } from "../support/test.ts";

test("an object has one wrapper, of its most derived class", () => {
  const button = Gtk.Button.newWithLabel("Go"), box = new Gtk.Box();
  box.append(button);
  assert(box.getFirstChild() === button && button.parent === box);
  assertInstanceOf(button.getChild(), Gtk.Label);
  assert(button.getChild() === button.child);
  assert(button instanceof Gtk.Widget && button instanceof Gtk.Actionable);
  assert(!(box instanceof Gtk.Actionable));
});

test("an object of a private class has its interfaces' methods", () => {
  const file = Gio.File.newForPath("/a/b");
  assertEquals([file.constructor.name, file.getParent()!.getPath()], ["GLocalFile", "/a"]);
  assertInstanceOf(file, Gio.File);
});

test("properties are set at construction, by accessor and by name", () => {
  const label = new Gtk.Label({ label: "a", widthChars: 3 }), changes: string[] = [];
  label.connect("notify::widthChars", (_, pspec) => changes.push(pspec.getName()));
  label.widthChars = 4;
  label.setProperty("label", "b");
  assertEquals([label.getWidthChars(), label.getProperty("label")], [4, "b"]);
  assertEquals(changes, ["width-chars"]);
});

test("bad input names the place and the cure", () => {
  const box = new Gtk.Box(), label = new Gtk.Label();
  const mistakes: [() => unknown, string][] = [
    [() => box.append(null), 'Gtk.Box.append(): argument "child" must be a Gtk.Widget; got null.'],
    [() => box.append(new Gtk.Adjustment()), "must be a Gtk.Widget; got a Gtk.Adjustment"],
    [() => box.append.call(label, box), '"this" must be a Gtk.Box; got a Gtk.Label'],
    [() => label.setText(), "must be a string; got undefined"],
    [() => new Gtk.Label({ lable: "a" }), 'Did you mean "label"?'],
    [() => new Gtk.Label("a"), "an object of properties"],
    [() => new Gtk.Widget(), "cannot be made with new"],
    [() => label.xalign = 2, "from 0 to 1; got 2"],
    [() => label.parent = box, "read-only"],
    [() => label.cssName = "a", "Pass it to the constructor"],
    [() => label.connect("destory", () => {}), 'Did you mean "destroy"?'],
    [() => label.connect("notify::lable", () => {}), 'Did you mean "label"?'],
    [() => label.connect("destroy"), "must be a function"],
    [() => new Gio.Settings({ schemaId: "org.example.Missing" }), "is not installed"],
    [() => new Adw.Window({ child: label }), 'Use "content"'],
  ];
  for (const [mistake, message] of mistakes) assertThrows(mistake, Error, message);
});
