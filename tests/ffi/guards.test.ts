import { assert, assertEquals, assertThrows } from "@std/assert";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { test } from "../support/test.ts";

// Each mistake here has the right types, and unguarded would hang or kill the process.
function assertRefused(message: string, mistakes: (() => unknown)[]): void {
  for (const mistake of mistakes) assertThrows(mistake, Error, message);
}

test("a widget cannot go inside itself", () => {
  const inner = new Gtk.Box(), frame = new Gtk.Frame({ child: inner }), outer = new Gtk.Box();
  outer.append(frame);
  assertRefused("the widget itself", [
    () => outer.append(outer),
    () => frame.child = frame,
    () => outer.setParent(outer),
  ]);
  assertRefused("an ancestor", [
    () => inner.prepend(outer),
    () => frame.setLabelWidget(outer),
    () => frame.labelWidget = outer,
    () => outer.insertAfter(inner, null),
  ]);
  const label = new Gtk.Label();
  inner.append(label);
  label.mnemonicWidget = outer;
  assert(label.getMnemonicWidget() === outer);
  label.setMnemonicWidget(null);
});

test("a popover cannot open outside a window", () => {
  const popover = new Gtk.Popover();
  assertRefused("only inside a window", [
    () => popover.popup(),
    () => popover.setVisible(true),
    () => popover.visible = true,
    () => new Gtk.Popover({ visible: true }),
    () => new Gtk.MenuButton({ popover }).popup(),
  ]);
  popover.setVisible(false);
  assertEquals(popover.visible, false);
});

test("text positions, anchors and buffers are checked", () => {
  const buffer = new Gtk.TextBuffer({ text: "one" }), view = new Gtk.TextView({ buffer });
  assertRefused("negative", [
    () => buffer.getIterAtLineOffset(0, -1),
    () => buffer.getIterAtLineIndex(0, -1),
    () => buffer.getStartIter().setLineOffset(-1),
  ]);
  assertEquals(buffer.getIterAtLineOffset(0, 2)[1].getChar(), "e");
  assertRefused("Gtk.TextChildAnchor.new()", [() => new Gtk.TextChildAnchor()]);
  assertRefused("no buffer", [
    () => view.addChildAtAnchor(new Gtk.Label(), Gtk.TextChildAnchor.new()),
  ]);
  assertRefused("null", [() => view.setBuffer(null), () => view.buffer = null]);
});

test("models, indexes and action names are checked", () => {
  const selection = new Gtk.SingleSelection(), sorter = new Gtk.MultiSorter();
  assertRefused("itself", [
    () => selection.setModel(selection),
    () => selection.model = selection,
    () => sorter.append(sorter),
  ]);
  assertRefused("0 items; got index 1", [() => new Gio.Menu().getItemLink(1, "submenu")]);
  assertRefused("not an action name", [
    () => new Gio.Menu().append("Quit", "app quit"),
    () => new Adw.Toast().setDetailedActionName(""),
  ]);
  assertRefused('"id" is required', [() => new Adw.LayoutSlot()]);
  assertRefused("not in this carousel", [() => new Adw.Carousel().reorder(new Gtk.Label(), 0)]);
});

test("a missing resource or property throws, where C would abort", () => {
  assertThrows(() => Gdk.Texture.newFromResource("/missing.png"), Error, "missing.png");
  assertThrows(() => Gdk.Texture.newFromResource("/org/gtk/libgtk/theme/Default/gtk.css"), Error);
  const icon = "/org/gtk/libgtk/icons/16x16/status/image-missing.png";
  assertEquals(Gdk.Texture.newFromResource(icon).getWidth(), 16);
  assertThrows(() => Adw.AboutDialog.newFromAppdata("/missing.xml"), Error, "no resource");
  const breakpoint = Adw.Breakpoint.new(Adw.BreakpointCondition.parse("max-width: 1px"));
  assertThrows(
    () => breakpoint.addSetter(new Gtk.Label(), "visible", "no"),
    Error,
    "holds a gboolean",
  );
  breakpoint.addSetter(new Gtk.Label(), "opacity", 1);
  const target = (name: string) => Adw.PropertyAnimationTarget.new(new Gtk.Label(), name);
  assertThrows(() => target("opactiy"), TypeError, 'Did you mean "opacity"?');
  assertThrows(() => target("marginTop"), Error, '"margin-top"');
  for (const name of ["margin-top", "margin_top"]) {
    assertEquals(target(name).getPspec().getName(), "margin-top");
  }
});
