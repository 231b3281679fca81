import * as Gtk from "@mullion/ui/gtk";
import assert from "node:assert/strict";
import * as Xdp from "./bindings/xdp.ts";
import * as XdpGtk4 from "./bindings/xdpgtk4.ts";

Deno.test("libportal loads, and takes a window of GTK's", () => {
  assert.equal(Xdp.Portal.runningUnderFlatpak(), false);
  const window = new Gtk.Window();
  assert(XdpGtk4.parentNewGtk(window) instanceof Xdp.Parent);
  window.destroy();
});
