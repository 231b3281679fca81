/** The widget and the windows that a menu, an action or a shortcut belongs to. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";

const isCell = (object: unknown) => isA(object, "GtkListItem") || isA(object, "GtkListHeader");

/** Whether an object is a widget or stands for one. */
export function hasWidget(object: unknown): boolean {
  return isCell(object) ||
    ["GtkWidget", "GtkEventController", "GtkColumnViewColumn"].some((name) => isA(object, name));
}

/** A widget itself, or that of a controller, a column or a list's cell. */
export function widgetOf(object: unknown): Gtk.Widget | null {
  if (isA(object, "GtkWidget")) return object as Gtk.Widget;
  if (isA(object, "GtkEventController")) return (object as Gtk.EventController).getWidget();
  if (isA(object, "GtkColumnViewColumn")) return (object as Gtk.ColumnViewColumn).getColumnView();
  return isCell(object) ? (object as Gtk.ListItem).getChild() : null;
}

/** What GTK puts around the widget that a list's renderer returns. */
export function cellAround(widget: Gtk.Widget | null): Gtk.Widget | null {
  const parent = widget?.getParent() ?? null;
  return isA(parent, "GtkTreeExpander") ? parent!.getParent() : parent;
}

/** The row of a list, a grid or a table, if the widget is all that one of its cells holds. */
export function rowAround(widget: Gtk.Widget | null): Gtk.Widget | null {
  const cell = cellAround(widget);
  const row = cell?.getCssName() === "cell" ? cell.getParent() : cell;
  return isA(row?.getParent(), "GtkListBase") ? row : null;
}

/** The windows in which the accelerators of an application, or of a widget, work. */
export function windowsOf(object: unknown): Gtk.Widget[] {
  if (isA(object, "GtkApplication")) return (object as Gtk.Application).getWindows();
  const root = widgetOf(object)?.getRoot();
  return root ? [root] : [];
}

function signalsOfMove(object: unknown): string[] {
  if (isA(object, "GtkApplication")) return ["window-added", "window-removed"];
  if (isA(object, "GtkColumnViewColumn")) return ["notify::column-view"];
  if (isA(object, "GtkEventController")) return ["notify::widget"];
  return isCell(object) ? ["notify::child"] : [];
}

/** Calls `onMove` now and when an object's widget or windows change. The result stops that. */
export function followHome(node: Node, object: object, onMove: () => void): () => void {
  let stopRoot: (() => void) | undefined;
  const follow = () => {
    const widget = widgetOf(object);
    stopRoot?.();
    stopRoot = widget ? listen(node, widget, "notify::root", () => onMove()) : undefined;
    onMove();
  };
  const stops = signalsOfMove(object).map((signal) => listen(node, object, signal, follow));
  follow();
  return () => [...stops, stopRoot].forEach((stop) => stop?.());
}
