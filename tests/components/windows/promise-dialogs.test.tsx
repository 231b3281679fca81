import * as Gdk from "@mullion/ui/gdk";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import * as Pango from "@mullion/ui/pango";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { join } from "@std/path";
import { temporaryFolder } from "../../support/app-process.ts";
import { mount, nextFrame } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { findAll } from "../../support/widgets.ts";
import { activate, click, xdotool } from "../../support/x11.ts";

const NAME = "été à la mer.txt";

/** Shows a window, calls `open` with it, and waits for the dialog to have the keyboard. */
async function opened<T>(open: (window: Gtk.Window) => Promise<T>) {
  const { window } = mount(null);
  await nextFrame(window);
  const result = open(window);
  result.catch(() => {});
  const dialog = await until(() =>
    (Gtk.Window.listToplevels() as Gtk.Window[]).find((each) =>
      each.getTransientFor() === window && each.getMapped()
    )
  );
  await activate(dialog);
  return { dialog, result };
}

const labelled = (dialog: Gtk.Window, text: string) =>
  until(() =>
    findAll(dialog, Gtk.Widget).find((each) =>
      each.getMapped() && (each instanceof Gtk.Label || each instanceof Gtk.Inscription) &&
      each.getText() === text
    )
  );

async function press(dialog: Gtk.Window, text: string) {
  const label = await labelled(dialog, text);
  await until(() => label.isSensitive());
  await click(label);
}

function fileDialog() {
  const folder = temporaryFolder();
  for (const name of [NAME, "other.txt"]) Deno.writeTextFileSync(join(folder, name), "");
  Deno.mkdirSync(join(folder, "inner"));
  return { folder, files: new Gtk.FileDialog({ initialFolder: Gio.File.newForPath(folder) }) };
}

test("picking a file with real input gives its path", async () => {
  const { folder, files } = fileDialog();
  const { dialog, result } = await opened((window) => files.openAsync(window));
  await press(dialog, NAME);
  await press(dialog, "Open");
  assertEquals((await result).getPath(), join(folder, NAME));
});

test("several files can be picked", async () => {
  const { files } = fileDialog();
  const { dialog, result } = await opened((window) => files.openMultipleAsync(window));
  await press(dialog, NAME);
  await xdotool("keydown", "ctrl");
  await press(dialog, "other.txt").finally(() => xdotool("keyup", "ctrl"));
  await press(dialog, "Open");
  const picked = await result;
  assertEquals([0, 1].map((at) => (picked.getItem(at) as Gio.File).getBasename()).sort(), [
    "other.txt",
    NAME,
  ]);
});

test("a folder can be picked", async () => {
  const { folder, files } = fileDialog();
  const { dialog, result } = await opened((window) => files.selectFolderAsync(window));
  await press(dialog, "inner");
  await press(dialog, "Select");
  assertEquals((await result).getPath(), join(folder, "inner"));
});

test("saving gives the name that was typed", async () => {
  const { folder, files } = fileDialog();
  const { dialog, result } = await opened((window) => files.saveAsync(window));
  await labelled(dialog, NAME);
  await xdotool("type", "new one.md");
  await until(() => (dialog.getFocus() as Gtk.Text).getText() === "new one.md");
  await press(dialog, "Save");
  assertEquals((await result).getPath(), join(folder, "new one.md"));
});

test("cancelling rejects with an error that is told from a failure", async () => {
  const { files } = fileDialog();
  const { dialog, result } = await opened((window) => files.openAsync(window));
  await press(dialog, "Cancel");
  const error = await assertRejects(() => result, GLib.Error);
  assert(error.cancelled && error.matches(Gtk.DialogError, Gtk.DialogError.DISMISSED));
  const failure = await assertRejects(
    () => Gio.File.newForPath("/no/such").readAsync(0),
    GLib.Error,
  );
  assertEquals(failure.cancelled, false);
});

test("an alert gives the index of its button, and a program can cancel it", async () => {
  const alert = new Gtk.AlertDialog({ message: "Sure?", buttons: ["No", "Yes"] });
  const first = await opened((window) => alert.chooseAsync(window));
  await press(first.dialog, "Yes");
  assertEquals(await first.result, 1);
  const cancellable = new Gio.Cancellable();
  const second = await opened((window) => alert.chooseAsync(window, cancellable));
  cancellable.cancel();
  assert((await assertRejects(() => second.result, GLib.Error)).cancelled);
});

test("the colour and font dialogs give their choice", async () => {
  const red = new Gdk.RGBA({ red: 1, alpha: 1 });
  const colour = await opened((window) => new Gtk.ColorDialog().chooseRgbaAsync(window, red));
  await press(colour.dialog, "Select");
  assertEquals((await colour.result).toString(), "rgb(255,0,0)");
  const serif = Pango.FontDescription.fromString("DejaVu Serif 13");
  const font = await opened((window) => new Gtk.FontDialog().chooseFontAsync(window, serif));
  await press(font.dialog, "Select");
  assertEquals((await font.result).toString(), "DejaVu Serif 13");
});
