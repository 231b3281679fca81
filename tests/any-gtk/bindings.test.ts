import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import * as Adw from "../../ffi/generated/adw.js";
import * as cairo from "../../ffi/generated/cairo.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import type { LibraryName } from "../../ffi/base/schema.ts";
import { hasVersion, installedVersion } from "../../ffi/native/versions.ts";
import { runProgram, temporaryFolder, watchFinalization } from "../ffi/support.ts";
import { collectGarbage } from "../support/gc.ts";
import { test, until } from "../support/test.ts";

const NEWER: [subject: string, LibraryName, since: string, use: () => unknown][] = [
  ["AdwToolbarView", "adw", "1.4", () => new Adw.ToolbarView()],
  ["GtkFileDialog", "gtk", "4.10", () => Gtk.FileDialog.new()],
  ["Gtk.Widget.getColor()", "gtk", "4.10", () => new Gtk.Label().getColor()],
  ['Gtk.Button property "canShrink"', "gtk", "4.12", () => new Gtk.Button({ canShrink: true })],
  [
    'Adw.TabBar signal "extra-drag-value"',
    "adw",
    "1.3",
    () => new Adw.TabBar().connect("extra-drag-value", () => 0),
  ],
];

test("what is newer than the installed library says which version it needs", () => {
  for (const [subject, library, since, use] of NEWER) {
    const title = library === "adw" ? "libadwaita" : "GTK";
    const message = `${subject} needs ${title} ${since}; found ${installedVersion(library)}.`;
    if (hasVersion(library, since)) assert(use());
    else assertThrows(use, Error, message);
  }
  const align = () => new Gtk.Label({ valign: Gtk.Align.BASELINE_CENTER }).valign;
  if (hasVersion("gtk", "4.12")) assertEquals(align(), Gtk.Align.BASELINE_CENTER);
  else assertThrows(align, Error, "Gtk.Align.BASELINE_CENTER is not in the installed GTK");
});

test("importing needs no permission and no display", async () => {
  const outcome = await runProgram("console.log(Gtk.Align.END)", {
    flags: [],
    env: { DISPLAY: "" },
  });
  assertEquals(outcome, { status: 0, stdout: "2", stderr: "" });
});

const ATTEMPT = "try { new Gtk.Label() } catch (error) { console.log(error.message) }";

async function failureWith(options: Parameters<typeof runProgram>[1]): Promise<string> {
  const { status, stdout } = await runProgram(`${ATTEMPT}\n${ATTEMPT}`, options);
  const [first, second] = stdout.split("\n");
  assertEquals([status, second], [0, first]);
  return first;
}

/** An environment in which a library does not load. */
function without(library: string): Record<string, string> {
  const folder = temporaryFolder();
  Deno.writeTextFileSync(`${folder}/${library}`, "broken");
  return { LD_LIBRARY_PATH: folder };
}

test("a missing permission, display or library says what to do", async () => {
  assertStringIncludes(await failureWith({ flags: [] }), "--allow-ffi");
  assertStringIncludes(await failureWith({ env: { DISPLAY: "" } }), "could not open a display");
  for (const library of ["libgtk-4.so.1", "libgobject-2.0.so.0"]) {
    assertStringIncludes(await failureWith({ env: without(library) }), "libgtk-4-1 on Debian");
  }
});

test("GTK works without libadwaita", async () => {
  const { status, stdout } = await runProgram(
    `console.log(new Gtk.Label({ label: "works" }).label); ${
      ATTEMPT.replace("Gtk.Label", "Adw.Bin")
    }`,
    { env: without("libadwaita-1.so.0") },
  );
  assertEquals([status, stdout.split("\n")[0]], [0, "works"]);
  assertStringIncludes(stdout, "libadwaita-1-0 on Debian");
});

test("a closed window is freed although its focused button captures it", async () => {
  const isFinalized = await (async () => {
    const box = new Gtk.Box(), button = new Gtk.Button(), window = new Gtk.Window({ child: box });
    box.append(button);
    button.connect("clicked", () => window.close());
    window.present();
    await until(() => window.isActive && window.getFocus() === button);
    button.emit("clicked");
    return watchFinalization(window);
  })();
  await until(async () => (await collectGarbage(), isFinalized()));
});

test("a text iterator from before a change is refused", () => {
  const buffer = new Gtk.TextBuffer({ text: "one" });
  const start = buffer.getStartIter(), end = buffer.getEndIter(), copy = end.copy();
  buffer.createMark(null, start, true);
  buffer.insert(end, " two");
  assertEquals(end.getOffset(), 7);
  assertThrows(() => start.forwardChar(), TypeError, "before its buffer changed");
  assertThrows(() => buffer.delete(copy, end), TypeError, '"start" is from before');
});

test("async copies and Cairo work", async () => {
  const folder = temporaryFolder(), [from, to] = ["a", "b"].map((name) => `${folder}/${name}.png`);
  cairo.Surface.createImage(cairo.Format.RGB24, 3, 2).writeToPng(from);
  await Gio.File.newForPath(from).copyAsync(Gio.File.newForPath(to), 0, 0);
  assertEquals(cairo.Surface.createFromPng(to).getWidth(), 3);
});
