import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { collectGarbage } from "../support/gc.ts";
import { test } from "../support/test.ts";

/** Calls a method until a direct one has taken its place. */
function heat(object: object, method: string, ...args: unknown[]): void {
  object[method](...args);
  const cold = object[method];
  for (let calls = 0; calls < 2001; calls++) object[method](...args);
  assert(object[method] !== cold, method);
}

test("a hot getter or setter gives what a cold one does", () => {
  const label = new Gtk.Label(), entry = new Gtk.Entry();
  const cases = [
    [label, "Xalign", 0.25],
    [label, "Opacity", 0],
    [label, "Lines", -1],
    [label, "Selectable", true],
    [label, "Justify", Gtk.Justification.FILL],
    [label, "Text", "é".repeat(2000)],
    [label, "TooltipText", null],
    [entry, "InputHints", Gtk.InputHints.EMOJI | Gtk.InputHints.SPELLCHECK],
    [entry, "Text", "of an interface"],
  ];
  for (const [object, name, value] of cases) {
    heat(object, `set${name}`, value);
    heat(object, `get${name}`);
    const other = new object.constructor();
    other[`set${name}`](value);
    assertEquals(other[`get${name}`](), value, name);
  }
});

test("a hot method checks as a cold one does", () => {
  const label = new Gtk.Label();
  heat(label, "setLabel", "a");
  heat(label, "getLabel");
  assertThrows(() => label.setLabel(1), TypeError, 'Gtk.Label.setLabel(): argument "str" must be');
  assertThrows(() => label.setLabel("a\0"), TypeError, "NUL");
  assertThrows(() => label.getLabel.call(new Gtk.Box()), TypeError, "must be a Gtk.Label");
  assertThrows(() => label.setLabel.call(undefined, "a"), TypeError, "must be a Gtk.Label");
});

test("a hot method can lead back to JavaScript, and keeps what C takes", async () => {
  const box = new Gtk.Box(), label = new Gtk.Label();
  box.append(label);
  heat(box, "getFirstChild");
  heat(label, "setName", "a");
  const other = new Gtk.Label();
  label.connect("notify::name", () => other.setName("inner"));
  await collectGarbage();
  label.setName("outer");
  assertEquals([label.name, other.name], ["outer", "inner"]);
  assert(box.getFirstChild() === label && label.getFirstChild() === null);
});
