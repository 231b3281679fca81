/** The desktop is what the other tests here take it to be. */

import { GtkEntry, GtkSpinButton } from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { isA } from "../../ffi/object/instance.ts";
import { mount, nextFrame } from "../support/mount.tsx";
import { find, startListening } from "./support/atspi.ts";
import { test, until } from "./support/gl-test.ts";
import { focusedWindowOf, press, run, type } from "./support/input.ts";

function glRendererName(): string {
  const gl = Deno.dlopen("libGLESv2.so.2", {
    glGetString: { parameters: ["u32"], result: "pointer" },
  });
  const GL_RENDERER = 0x1f01;
  const name = Deno.UnsafePointerView.getCString(gl.symbols.glGetString(GL_RENDERER)!);
  gl.close();
  return name;
}

test("GTK is on Wayland, draws with OpenGL on llvmpipe, and has both buses", async () => {
  const { app, window } = mount("Hello");
  await nextFrame(window);
  assert(isA(window.getDisplay(), "GdkWaylandDisplay"));
  assert(isA(window.getRenderer(), "GskGLRenderer"));
  window.getSurface()!.createGlContext().makeCurrent();
  assertMatch(glRendererName(), /llvmpipe/);
  assert(isA(window.getAtContext(), "GtkAtSpiContext"));
  assert(app.getDbusConnection() instanceof Gio.DBusConnection);
});

test("keys arrive, and the screen reader hears of them", async () => {
  const { widget } = mount(<GtkEntry accessibleLabel="Name" />);
  await find(Deno.pid, { name: "Name" });
  const heard = startListening();
  await focusedWindowOf(Deno.pid);
  await type("Hi, <you>!");
  await until(() => widget<Gtk.Entry>().getText() === "Hi, <you>!");
  await heard({ type: "object:text-changed:insert", text: "!" });
  await assertRejects(() => run("desktop-input", "key", "ctrl+none"), Error, 'no key "none"');
});

test("numbers are shown and typed with a decimal comma, and GTK speaks German", async () => {
  const values: number[] = [];
  const { widget } = mount(
    <GtkSpinButton
      digits={1}
      upper={9}
      value={0.5}
      onValueChanged={(value) => values.push(value)}
    />,
    { titlebar: new Gtk.HeaderBar() },
  );
  await find(Deno.pid, { name: "Schließen" });
  assertEquals(widget<Gtk.SpinButton>().getText(), "0,5");
  await focusedWindowOf(Deno.pid);
  await press("ctrl+a", "2", ",", "5", "enter");
  assertEquals(await until(() => values[0]), 2.5);
});
