import { assertEquals } from "@std/assert";
import { startApp, writeProgram } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";
import { clickAt, windowOf, xdotool } from "../../support/x11.ts";

test("an app that quits in the middle of a scroll ends cleanly", async () => {
  const app = startApp(writeProgram(`
    const items = Array.from({ length: 1_000_000 }, (_, id) => id);
    let last = 0, frames = 0;
    function scrollOn(scroller: Gtk.ScrolledWindow | null) {
      scroller?.addTickCallback(() => {
        const adjustment = scroller.getVadjustment();
        adjustment.setValue(adjustment.getValue() + 50_000);
        if (++frames < 5) return true;
        ui.quit();
        console.log(last > 1000 ? "scrolled" : last);
        return false;
      });
    }
    ui.render(
      <ui.GtkWindow defaultHeight={300}>
        <ui.GtkScrolledWindow ref={scrollOn}>
          <ui.GtkColumnView items={items}>
            <ui.x.ColumnViewColumn renderCell={(id: number | null) => last = id!} />
          </ui.GtkColumnView>
        </ui.GtkScrolledWindow>
      </ui.GtkWindow>,
      ID,
    );`));
  assertEquals([await app.ended(), app.stdout, app.stderr], [0, "scrolled\n", ""]);
});

test("the table example takes a search, a sort and a jump to its end without complaint", async () => {
  const app = startApp("examples/table.tsx"), window = await windowOf(app.pid, "Parts");
  await clickAt(window, 380, 72);
  await xdotool("type", "gear");
  await clickAt(window, 420, 110);
  await clickAt(window, 300, 300);
  await xdotool("key", "End", "alt+F4");
  assertEquals([await app.ended(), app.stderr], [0, ""]);
});
