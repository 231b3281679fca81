import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { afterTest, test, until } from "../support/test.ts";
import { temporaryFolder } from "./support.ts";

const { EXPORT, PRINT_DIALOG } = Gtk.PrintOperationAction;
const { APPLY, CANCEL } = Gtk.PrintOperationResult;

/** An operation of three pages, the second on its side, and what its handlers have seen. */
function threePages(exportFilename?: string) {
  const printSettings = new Gtk.PrintSettings();
  // An export ignores these.
  printSettings.setScale(50);
  printSettings.setNumberUp(2);
  const operation = new Gtk.PrintOperation({ exportFilename, printSettings, nPages: 3 });
  const seen: unknown[] = [];
  for (const name of ["begin-print", "end-print", "done"] as const) {
    operation.connect(name, () => void seen.push(name));
  }
  operation.connect("request-page-setup", (_self, _context, page, setup) => {
    if (page === 1) setup.setOrientation(Gtk.PageOrientation.LANDSCAPE);
  });
  operation.connect("draw-page", (_self, context, page) => {
    const cr = context.getCairoContext();
    seen.push([page, context.getWidth(), context.getHeight(), cr.userToDevice(10, 10)]);
    cr.rectangle(0, 0, 10, 10);
    cr.fill();
  });
  return { operation, seen };
}

test("an export by promise draws what GTK's own does, with timers running in between", async () => {
  const folder = temporaryFolder();
  const blocking = threePages(`${folder}/blocking.pdf`);
  assertEquals(blocking.operation.run(EXPORT), APPLY);
  const { operation, seen } = threePages(`${folder}/promised.pdf`);
  const timersBefore: number[] = [];
  let timers = 0;
  operation.connect("draw-page", () => {
    timersBefore.push(timers);
    setTimeout(() => timers++);
  });
  assertEquals(await operation.runAsync(EXPORT), APPLY);
  assertEquals([seen.length, seen, timersBefore], [6, blocking.seen, [0, 1, 2]]);
  const [own, ours] = ["blocking", "promised"].map((name) =>
    Deno.readFileSync(`${folder}/${name}.pdf`)
  );
  assertEquals(new TextDecoder().decode(ours.subarray(0, 5)), "%PDF-");
  // They differ in their compressed time of creation.
  assert(Math.abs(own.length - ours.length) < 16, `${own.length} and ${ours.length} bytes`);
  assertEquals(operation.getPrintSettings()!.getScale(), 50);
  await until(() => timers === 3);
});

test("an export can be cancelled between pages", async () => {
  const { operation, seen } = threePages(`${temporaryFolder()}/out.pdf`);
  operation.connect("draw-page", () => operation.cancel());
  assertEquals([await operation.runAsync(EXPORT), seen.filter(Array.isArray).length], [CANCEL, 1]);
});

test("a mistake throws at once, and a file that cannot be written rejects", async () => {
  const { operation } = threePages();
  assertThrows(() => operation.runAsync("export" as never), TypeError, 'argument "action"');
  assertThrows(() => operation.runAsync(EXPORT), Error, 'Set "exportFilename"');
  operation.exportFilename = `${temporaryFolder()}/missing/out.pdf`;
  await assertRejects(() => operation.runAsync(EXPORT), GLib.Error, "missing/out.pdf");
  assertThrows(() => operation.runAsync(EXPORT), Error, "only once");
});

function shownDialog<T extends Gtk.Dialog>(type: abstract new () => T): Promise<T> {
  return until(() =>
    Gtk.Window.listToplevels().find((each) => each instanceof type && each.getMapped()) as T
  );
}

test("the print and page setup dialogs resolve when the user answers", async () => {
  const parent = new Gtk.Window();
  afterTest(() => parent.destroy());
  parent.present();
  const printed = threePages().operation.runAsync(PRINT_DIALOG, parent);
  (await shownDialog(Gtk.PrintUnixDialog)).response(Gtk.ResponseType.CANCEL);
  assertEquals(await printed, CANCEL);

  for (const response of [Gtk.ResponseType.OK, Gtk.ResponseType.CANCEL]) {
    const chosen = Gtk.printRunPageSetupDialogAsync(parent, null, new Gtk.PrintSettings());
    (await shownDialog(Gtk.PageSetupUnixDialog)).response(response);
    assertEquals((await chosen) instanceof Gtk.PageSetup, response === Gtk.ResponseType.OK);
  }
});

test("the printers come by a promise", async () => {
  const printers = await Gtk.enumeratePrintersAsync();
  assertEquals(printers.map((printer) => printer.getName()), ["Print to File"]);
});
