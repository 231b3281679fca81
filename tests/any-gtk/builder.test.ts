import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals, assertThrows } from "@std/assert";
import { test } from "../support/test.ts";

test("a builder that cannot be made throws", () => {
  const unknown = '<interface><object class="Nothing"/></interface>';
  assertThrows(() => Gtk.Builder.newFromString(unknown, -1), GLib.Error, "Nothing");
  assertThrows(() => Gtk.Builder.newFromString("<interface></object>", -1), GLib.Error);
  assertThrows(() => Gtk.Builder.newFromFile("missing.ui"), GLib.Error, "missing.ui");
  assertThrows(() => Gtk.Builder.newFromResource("/missing.ui"), GLib.Error, "missing.ui");
  assertThrows(() => Gtk.Builder.newFromFile(3), TypeError, "filename");
});

test("a builder reads a whole string when it is given no length", () => {
  const xml = `<interface><object class="GtkLabel" id="it">
    <property name="label">Größe</property></object></interface>`;
  assertEquals(Gtk.Builder.newFromString(xml).getObject("it").label, "Größe");
});
