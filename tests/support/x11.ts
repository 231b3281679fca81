/** Real input, through the X server. */

import type * as Gtk from "@mullion/ui/gtk";
import { afterTest, until } from "./test.ts";

export async function xdotool(...args: (string | number)[]): Promise<string> {
  const { stdout } = await new Deno.Command("xdotool", { args: args.map(String) }).output();
  return new TextDecoder().decode(stdout).trim();
}

/** The X id of a process's topmost window on screen, with this title if one is given. */
export function windowOf(pid: number, title?: string): Promise<string> {
  const name = title === undefined ? [] : ["--name", `^${title.replace(/\W/g, "[$&]")}$`];
  return until(async () =>
    (await xdotool("search", "--all", "--onlyvisible", "--pid", pid, ...name)).split("\n").at(-1)
  );
}

/** Closes another process's window as its user would. */
export async function closeWindow(pid: number, title?: string): Promise<void> {
  await xdotool("windowactivate", "--sync", await windowOf(pid, title), "key", "alt+F4");
}

/** The titles of a process's windows on screen. */
export async function titlesOf(pid: number): Promise<string[]> {
  const windows = await xdotool("search", "--all", "--onlyvisible", "--pid", pid);
  return await Promise.all(
    windows.split("\n").filter(Boolean).map((id) => xdotool("getwindowname", id)),
  );
}

let nextTitle = 0;

function xidOf(window: Gtk.Window): Promise<string> {
  if (!window.getTitle()) window.setTitle(`Window ${nextTitle++}`);
  return windowOf(Deno.pid, window.getTitle()!);
}

/** Gives a widget's window the keyboard. */
export async function activate(widget: Gtk.Widget): Promise<void> {
  const window = widget.getRoot() as Gtk.Window, id = await xidOf(window);
  await until(async () => {
    if (!window.isActive()) await xdotool("windowactivate", id);
    return window.isActive();
  });
}

/** Moves the pointer to the middle of a widget that is in a window, and not in a popover. */
export async function pointAt(widget: Gtk.Widget): Promise<void> {
  await until(() => widget.getMapped() && widget.getWidth() > 0);
  const window = widget.getRoot() as Gtk.Window, id = await xidOf(window);
  const { origin, size } = widget.computeBounds(window)[1],
    [left, top] = window.getSurfaceTransform();
  const x = left + origin.x + size.width / 2, y = top + origin.y + size.height / 2;
  // Left there, it would pick an item of a menu that a later test opens under it.
  afterTest(() => xdotool("mousemove", 0, 0));
  await xdotool("mousemove", "--window", id, Math.round(x), Math.round(y));
}

export async function click(widget: Gtk.Widget, button = 1): Promise<void> {
  await activate(widget);
  await pointAt(widget);
  await xdotool("click", button);
}

/** Clicks a point of another process's window. */
export async function clickAt(window: string, x: number, y: number): Promise<void> {
  await xdotool("windowactivate", "--sync", window, "mousemove", "--window", window, x, y);
  await xdotool("sleep", 0.2, "click", 1);
}
