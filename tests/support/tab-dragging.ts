/** Dragging tabs with a real pointer, as it is tested on each desktop. */

import type * as Adw from "@mullion/ui/adw";
import * as Gdk from "@mullion/ui/gdk";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { nextFrame } from "./mount.tsx";
import { handleOf, mountTabbedWindows } from "./tabs.tsx";
import { afterTest, until } from "./test.ts";
import { texts } from "./widgets.ts";

type Point = readonly [x: number, y: number];

export interface Desktop {
  /** Moves a window, and gives the point of the screen at which its content then starts. */
  place(window: Gtk.Window, corner: Point): Promise<Point>;
  move(point: Point): Promise<unknown>;
  press(): Promise<unknown>;
  release(): Promise<unknown>;
}

const STEPS = 6;

/** Neither test desktop takes a drop on its background. This window does, as GNOME's would. */
async function showBackground(): Promise<Gtk.Window> {
  const window = new Gtk.Window({ title: "Background", defaultWidth: 200, defaultHeight: 200 });
  const formats = Gdk.ContentFormats.parse("application/x-rootwindow-drop");
  const target = new Gtk.DropTargetAsync({ formats, actions: Gdk.DragAction.MOVE });
  target.connect("drop", (_target, drop) => {
    drop.finish(Gdk.DragAction.MOVE);
    return true;
  });
  window.addController(target);
  window.present();
  afterTest(() => window.destroy());
  await nextFrame(window);
  return window;
}

export async function dragTabsAround(desktop: Desktop): Promise<void> {
  const { views, agreeOn } = mountTabbedWindows(["abc", "de"]);
  const origins = new Map<Adw.TabView, Point>();
  for (const [at, view] of views.entries()) {
    await nextFrame(view);
    origins.set(view, await desktop.place(view.getRoot() as Gtk.Window, [50, 50 + 300 * at]));
  }
  afterTest(() => desktop.move([0, 0]));

  /** The middle of a tab, once the bar's animations have left it at rest. */
  async function tabAt(view: Adw.TabView, title: string, shift = 0): Promise<Point> {
    const measure = async () => {
      await nextFrame(view);
      const handle = await until(() => handleOf(view, title));
      const { origin, size } = handle.computeBounds(view.getRoot()!)[1];
      return [origin.x + size.width / 2, origin.y + size.height / 2];
    };
    await until(async () => String(await measure()) === String(await measure()));
    const [x, y] = await measure();
    const [left, top] = origins.get(view)!;
    return [Math.round(left + x + shift), Math.round(top + y)];
  }

  async function drag(...path: Point[]): Promise<void> {
    await desktop.move(path[0]);
    await nextFrame(views[0]);
    await desktop.press();
    for (const [at, to] of path.slice(1).entries()) {
      for (let step = 1; step <= STEPS; step++) {
        const along = (axis: number) =>
          Math.round(path[at][axis] + (to[axis] - path[at][axis]) * step / STEPS);
        await desktop.move([along(0), along(1)]);
        await nextFrame(views[0]);
      }
    }
    await desktop.release();
  }

  const [upper, lower] = views;
  await drag(await tabAt(upper, "a"), await tabAt(upper, "c", 30));
  await until(() => agreeOn("bca", "de"));

  const moved = await tabAt(upper, "c");
  await drag(moved, await tabAt(lower, "d"), await tabAt(lower, "d", -40));
  await until(() => agreeOn("ba", "cde"));
  assertEquals(texts(lower.getSelectedPage()!.getChild().getParent()!), ["In c"]);

  const [x, y] = await desktop.place(await showBackground(), [700, 350]);
  await drag(await tabAt(lower, "e"), [x + 60, y + 100], [x + 100, y + 100]);
  await until(() => agreeOn("ba", "cd", "e"));
}
