/** The widget and the window that a menu or a shortcut belongs to. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";

/** The node's own widget, or that of its controller or its column. */
export function widgetOf({ object }: Node): Gtk.Widget | null {
  if (isA(object, "GtkWidget")) return object as Gtk.Widget;
  if (isA(object, "GtkEventController")) return (object as Gtk.EventController).getWidget();
  if (isA(object, "GtkColumnViewColumn")) return (object as Gtk.ColumnViewColumn).getColumnView();
  return null;
}

/** Tells `onMove` of the node's widget and window: now, as they change, and null at the end. */
export function followHome(
  node: Node,
  onMove: (widget: Gtk.Widget | null, root: Gtk.Root | null) => void,
): void {
  let stop: (() => void) | undefined;
  const follow = () => {
    const widget = widgetOf(node);
    const tell = () => onMove(widget, widget?.getRoot() ?? null);
    stop?.();
    stop = widget ? listen(node, widget, "notify::root", tell) : undefined;
    tell();
  };
  follow();
  if (isA(node.object, "GtkColumnViewColumn")) {
    listen(node, node.object!, "notify::column-view", follow);
  }
  node.onDispose(() => onMove(null, null));
}
