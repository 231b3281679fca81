/** Tabs under a real pointer. */

import * as Gtk from "@mullion/ui/gtk";
import { dragTabsAround } from "../../support/tab-dragging.ts";
import { handleOf, mountTabbedWindows } from "../../support/tabs.tsx";
import { test, until } from "../../support/test.ts";
import { findAll, texts } from "../../support/widgets.ts";
import { click, windowOf, xdotool } from "../../support/x11.ts";

test("a tab is dragged along its bar, to another window, and out to a new one", () =>
  dragTabsAround({
    async place(window, corner) {
      const id = await windowOf(Deno.pid, window.title!);
      await xdotool("windowmove", "--sync", id, ...corner, "mousemove", "--window", id, 0, 0);
      const [x, y] = (await xdotool("getmouselocation")).match(/\d+/g)!.map(Number);
      const [left, top] = window.getSurfaceTransform();
      return [x + left, y + top];
    },
    move: (point) => xdotool("mousemove", ...point),
    press: () => xdotool("mousedown", 1),
    release: () => xdotool("mouseup", 1),
  }));

test("the tabs' menu is for the tab that was clicked, and a middle click closes", async () => {
  const { views: [view], agreeOn } = mountTabbedWindows(["abc"], true);
  await click(await until(() => handleOf(view, "b")), 3);
  const menu = await until(() => findAll(view.getRoot()!, Gtk.PopoverMenu)[0]);
  await until(() => menu.getMapped() && texts(menu).includes("Close b"));
  await xdotool("key", "Down", "Return");
  await until(() => agreeOn("ac") && !menu.getMapped());
  await click(handleOf(view, "a")!, 2);
  await until(() => agreeOn("c"));
});
