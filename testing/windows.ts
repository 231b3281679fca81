/** Does a window manager's job, as there may be none: it decides which window has the keyboard. */

import * as Gdk from "../ffi/generated/gdk.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import { type EventOrigin, makeEvent } from "../ffi/gtk/input-events.ts";
import { shownWindows } from "./tree.ts";

/** The windows on screen, the front one last. */
let stack: Gtk.Window[] = [];

export function originOf(
  type: Gdk.EventType,
  native: Gtk.Native,
  device: "getPointer" | "getKeyboard",
): EventOrigin {
  const surface = native.getSurface()!, found = surface.getDisplay().getDefaultSeat()?.[device]();
  if (!found) throw new Error("The display has no pointer or keyboard. Run under xvfb-run.");
  return { type, surface, device: found };
}

/** Hands an event to GTK at the point where those from the display arrive. */
export function deliver(event: Gdk.Event): void {
  event.getSurface()!.emit("event", event);
}

function restack(): Gtk.Window[] {
  const shown = shownWindows();
  return stack = [...new Set([...stack.filter((window) => shown.includes(window)), ...shown])];
}

function isFor(window: Gtk.Window | null, owner: Gtk.Window): boolean {
  return window !== null && (window === owner || isFor(window.getTransientFor(), owner));
}

/** The modal window that keeps input from `window`, if there is one. */
export function modalOver(window: Gtk.Window): Gtk.Window | undefined {
  const modal = restack().findLast((other) =>
    other.getModal() && other.getGroup() === window.getGroup()
  );
  return modal && !isFor(window, modal) ? modal : undefined;
}

function tellFocus(window: Gtk.Window, isIn: boolean): void {
  if (window.isActive() === isIn) return;
  const origin = originOf(Gdk.EventType.FOCUS_CHANGE, window, "getKeyboard");
  deliver(makeEvent("focus", origin, { isIn: Number(isIn) }));
}

/** Makes the front window the active one, and gives it. A new window starts in front. */
export function activateFront(): Gtk.Window | undefined {
  const last = restack().at(-1), front = last && (modalOver(last) ?? last);
  for (const window of stack) if (window !== front) tellFocus(window, false);
  if (front) tellFocus(front, true);
  return front;
}

export function raise(window: Gtk.Window): void {
  stack = [...restack().filter((other) => other !== window), window];
  activateFront();
}
