/** Walks GTK's tree of widgets. */

import * as Gtk from "../ffi/generated/gtk.js";

/** The windows on screen, oldest first. */
export function shownWindows(): Gtk.Window[] {
  const toplevels = Gtk.Window.getToplevels();
  return Array.from(
    { length: toplevels.getNItems() },
    (_, at) => toplevels.getItem(at) as Gtk.Window,
  )
    .filter((window) => window.getMapped());
}

export function childrenOf(parent: Gtk.Widget): Gtk.Widget[] {
  const children = [];
  for (let child = parent.getFirstChild(); child; child = child.getNextSibling()) {
    children.push(child);
  }
  return children;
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

/** The controllers of one class on a widget and its ancestors, from the nearest up. */
export function controllersAbove<T>(widget: Gtk.Widget, type: new () => T): T[] {
  return lineOf(widget).flatMap((each) => {
    const model = each.observeControllers();
    return Array.from({ length: model.getNItems() }, (_, at) => model.getItem(at));
  }).filter((controller) => controller instanceof type) as T[];
}
