/** What a GIR file leaves out, or says in a way that would mislead. */

import { assert, assertEquals, assertThrows } from "@std/assert";
import { createHmac } from "node:crypto";
import * as Adw from "../../ffi/generated/adw.js";
import type * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import * as Pango from "../../ffi/generated/pango.js";
import { afterTest, test, until } from "../support/test.ts";
import { temporaryFolder } from "./support.ts";

test("a class that has no usable C constructor is made from its properties", () => {
  assertEquals(new Gtk.GestureSingle({ button: 3 }).getButton(), 3);
  assertEquals(new Gtk.NamedAction({ actionName: "app.quit" }).getActionName(), "app.quit");
  const icon = new Gio.ThemedIcon({ name: "folder" });
  assert(new Gio.EmblemedIcon({ gicon: icon }).getIcon() === icon);
  const childModel = Gtk.ListStore.new([Gtk.Label]);
  assert(new Gtk.TreeModelFilter({ childModel }).getModel() === childModel);
  assertThrows(() => new Gtk.TreeModelFilter(), TypeError, '"childModel" is required');
  assertThrows(() => new Gio.ThemedIcon(), Error, 'it needs a "name"');
  assertThrows(
    () => Reflect.construct(Gio.InetAddress as never, []),
    TypeError,
    "Use Gio.InetAddress.new",
  );
});

test("an enumeration stands for its GType, and a type is found by name before its first use", () => {
  const gtype = GObject.typeFromName("GtkPrintDuplex");
  assertEquals([GObject.typeName(gtype), Gtk.PrintDuplex.gtype], ["GtkPrintDuplex", gtype]);
  assertEquals(GObject.typeFromName("GtkPageSetup"), Gtk.PageSetup.gtype);
  assertEquals(GObject.typeFromName("GtkNoSuchThing"), 0);
  assertEquals(Object.keys(Gtk.Orientation), ["HORIZONTAL", "VERTICAL"]);
  assertEquals(Adw.EnumListModel.new(Gtk.Orientation).getNItems(), 2);
  assertEquals(new Adw.EnumListModel({ enumType: Gtk.PrintDuplex }).getNItems(), 3);
  const flags = new GObject.Value(Gtk.StateFlags, Gtk.StateFlags.ACTIVE);
  assertEquals(flags.getFlags(), Gtk.StateFlags.ACTIVE);
  assertThrows(() => Adw.EnumListModel.new(Gtk.Label), Error, "takes an enumeration");
  assertThrows(() => new Adw.EnumListModel(), Error, '"enumType"');
});

test("a method that stores a GValue takes the plain value", () => {
  const text = GObject.typeFromName("gchararray");
  const list = Gtk.ListStore.new([text, GObject.typeFromName("gdouble")]);
  const row = list.append();
  list.setValue(row, 0, "text");
  list.setValue(row, 1, 3);
  assertEquals([list.getValue(row, 0), list.getValue(row, 1)], ["text", 3]);
  const tree = Gtk.TreeStore.new([text]);
  const branch = tree.append(null);
  tree.setValue(branch, 0, new GObject.Value(text, "boxed"));
  assertEquals(tree.getValue(branch, 0), "boxed");
});

test("a Pango attribute is given a range", () => {
  const bold = Pango.attrWeightNew(Pango.Weight.BOLD);
  bold.startIndex = 2;
  bold.endIndex = 5;
  const list = Pango.AttrList.new();
  list.insert(bold);
  assertEquals(list.toString(), "2 5 weight bold");
});

test("a struct whose GType is a bare pointer is lent, and not copied", async () => {
  const window = new Gtk.Window();
  afterTest(() => window.destroy());
  window.realize();
  let lent: Gdk.ToplevelSize | undefined;
  let width = 0;
  (window.getSurface() as Gdk.Toplevel).connect("compute-size", (_surface, size) => {
    lent = size;
    [width] = size.getBounds();
  });
  window.present();
  await until(() => width > 0);
  assertThrows(() => lent!.getBounds(), TypeError, "only during the callback");
});

test("a variant is parsed from text, and a mistake in that is pointed at", () => {
  const parsed = GLib.Variant.parse(null, "{'größe': <[1, 2]>}");
  assertEquals([parsed.getTypeString(), parsed.unpack()], ["a{sv}", { größe: [1, 2] }]);
  assert(GLib.Variant.parse(null, parsed.print(true)).equal(parsed));
  assertEquals(GLib.Variant.parse("as", "[]").getTypeString(), "as");
  assertEquals(GLib.Variant.parse(GLib.VariantType.new("t"), "7").getUint64(), 7);

  const error = assertThrows(() => GLib.Variant.parse(null, "[1, two]"), GLib.Error) as GLib.Error;
  assert(error.matches(GLib.VariantParseError, GLib.VariantParseError.UNKNOWN_KEYWORD));
  assert(/\[1, two\]\n +\^\^\^$/.test(error.message), error.message);
  for (const text of ["", "1 2", "'ü", "[1,\n'ü']", "[".repeat(500)]) {
    assertThrows(() => GLib.Variant.parse(null, text), GLib.Error, "GLib.Variant.parse()");
  }
  assertThrows(() => GLib.Variant.parse("y", "300"), GLib.Error, "out of range");
  assertThrows(() => GLib.Variant.parse("a{", "{}"), TypeError, "a type string");
});

test("GLib's buffers of unstated size are neither overrun nor left unfilled", () => {
  const descriptor = new GLib.PollFD({ fd: -1 });
  assertEquals(GLib.poll(descriptor, 1, 0), 0);
  assertThrows(() => GLib.poll(descriptor, 1000, 0), Error, "must be 0 or 1");

  const path = `${temporaryFolder()}/page`;
  for (const text of ["", "ü".repeat(2 ** 15)]) {
    Deno.writeTextFileSync(path, text);
    assertEquals(GLib.MappedFile.new(path, false).getContents(), text || null);
  }

  const hmac = GLib.Hmac.new(GLib.ChecksumType.SHA256, new TextEncoder().encode("key"))!;
  hmac.update(new TextEncoder().encode("text"));
  assertThrows(() => hmac.getDigest(new Uint8Array(4)), TypeError, "at least 32 bytes");
  const digest = new Uint8Array(32);
  hmac.getDigest(digest);
  assertEquals([...digest], [...createHmac("sha256", "key").update("text").digest()]);
});
