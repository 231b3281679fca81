/** Walks GTK's tree of widgets. */

import * as Gtk from "../ffi/generated/gtk.js";
import { childrenOf } from "../ffi/gtk/siblings.ts";
import { itemsOf } from "../ffi/gtk/list-items.ts";

/** The windows on screen, oldest first. */
export function shownWindows(): Gtk.Window[] {
  return itemsOf<Gtk.Window>(Gtk.Window.getToplevels()).filter((window) => window.getMapped());
}

export { childrenOf };

export function controllersOf(widget: Gtk.Widget): Gtk.EventController[] {
  return itemsOf(widget.observeControllers());
}

/** Widgets and all that is in them, in order. Popovers are among the children of their parents. */
export function walk(tops: readonly Gtk.Widget[], withHidden = false): Gtk.Widget[] {
  const found: Gtk.Widget[] = [];
  const visit = (widget: Gtk.Widget) => {
    if (!withHidden && !widget.getMapped()) return;
    found.push(widget);
    childrenOf(widget).forEach(visit);
  };
  tops.forEach(visit);
  return found;
}

/** A widget and its ancestors, from the nearest up. */
export function lineOf(widget: Gtk.Widget): Gtk.Widget[] {
  const line = [];
  for (let at: Gtk.Widget | null = widget; at; at = at.getParent()) line.push(at);
  return line;
}

export function isInside(widget: Gtk.Widget, container: Gtk.Widget): boolean {
  return widget === container || widget.isAncestor(container);
}
