/** Tabs under a real pointer. */

import { dragTabsAround } from "../support/tab-dragging.ts";
import { test, until } from "./support/gl-test.ts";
import { run } from "./support/input.ts";

test("a tab is dragged along its bar, to another window, and out to a new one", () =>
  dragTabsAround({
    async place(window, corner) {
      const command = `[title="^${window.title}$"] move absolute position ${corner.join(" ")}`;
      // Sway refuses until it knows the window.
      await until(() => run("swaymsg", command).catch(() => false));
      return corner;
    },
    move: (point) => run("desktop-input", "move", ...point),
    press: () => run("desktop-input", "press"),
    release: () => run("desktop-input", "release"),
  }));
