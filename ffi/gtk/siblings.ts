/** Lists and reorders a widget's children. Moves come by the thousand, and need no guard. */

import type * as Gtk from "../generated/gtk.js";
import { wordFunction } from "../native/c-call.ts";
import { Instance } from "../object/instance.ts";

const { addressOf } = Instance;
const insertAfter = wordFunction("gtk", "gtk_widget_insert_after", 3);
const insertBefore = wordFunction("gtk", "gtk_widget_insert_before", 3);

/** Puts a child right after `previous` or, without that, before `first`. It keeps all its state. */
export function moveSibling(
  parent: Gtk.Widget,
  child: Gtk.Widget,
  previous: Gtk.Widget | undefined,
  first: Gtk.Widget,
): void {
  if (previous) insertAfter(addressOf(child), addressOf(parent), addressOf(previous));
  else insertBefore(addressOf(child), addressOf(parent), addressOf(first));
}

export function childrenOf(widget: Gtk.Widget): Gtk.Widget[] {
  const children = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    children.push(child);
  }
  return children;
}
