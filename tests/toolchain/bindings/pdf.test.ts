import { assertEquals, assertThrows } from "@std/assert";
import * as cairo from "../../../ffi/generated/cairo.js";
import * as PangoCairo from "../../../ffi/generated/pangocairo.js";
import { succeed } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";

test("Poppler reads the pages and the text of a PDF surface", async () => {
  const path = `${temporaryFolder()}/Prüfung 100%.pdf`;
  const surface = cairo.Surface.createPdf(path, 200, 100);
  const cr = new cairo.Context(surface);
  const layout = PangoCairo.createLayout(cr);
  for (const text of ["Größe (1)", "Second page"]) {
    layout.setText(text);
    PangoCairo.showLayout(cr, layout);
    cr.showPage();
    surface.setSize(300, 400);
  }
  surface.finish();
  assertThrows(() => cr.showPage(), Error, "finished");

  const { stdout: info } = await succeed(["pdfinfo", "-l", "9", path]);
  assertEquals(info.match(/\d+ x \d+/g), ["200 x 100", "300 x 400"]);
  const { stdout: text } = await succeed(["pdftotext", path, "-"]);
  assertEquals(text.split("\f").map((page) => page.trim()), ["Größe (1)", "Second page", ""]);
});
