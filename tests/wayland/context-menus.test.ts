import type * as Gtk from "@mullion/ui/gtk";
import { openContextMenus } from "../support/context-menu.tsx";
import { test } from "./support/gl-test.ts";
import { pointAt, press, run } from "./support/input.ts";

test("a right click, a long press, the Menu key and Shift+F10 open a row's menu", () =>
  openContextMenus({
    pointAt(widget) {
      const { origin, size } = widget.computeBounds(widget.getRoot() as Gtk.Window)[1];
      return pointAt(Deno.pid, origin.x + size.width / 2, origin.y + size.height / 2);
    },
    rightClick: () => run("desktop-input", "click", "right"),
    press: () => run("desktop-input", "press"),
    release: () => run("desktop-input", "release"),
    key: (name) => press(name === "Return" ? "enter" : name.toLowerCase()),
  }));
