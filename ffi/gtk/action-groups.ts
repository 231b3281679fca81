/**
 * A widget finds actions through a chain of muxers, which only some widgets have. When one gets its
 * first group, GTK puts it in the chains of its children but not of what is below a child that has
 * no muxer, so a button there would never see the group. Giving each parent a muxer mends them.
 */

import type * as Gio from "../generated/gio.js";
import type * as Gtk from "../generated/gtk.js";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Instance, isA } from "../object/instance.ts";
import { gtk_widget_get_first_child, gtk_widget_get_next_sibling } from "./c-api.ts";

const insertGroup = wordFunction("gtk", "gtk_widget_insert_action_group", 3);

const mended = new WeakSet<Gtk.Widget>();

function mendChains(parent: Address, noPrefix: Address): void {
  for (
    let child = gtk_widget_get_first_child(parent);
    child;
    child = gtk_widget_get_next_sibling(child)
  ) {
    if (!gtk_widget_get_first_child(child)) continue;
    // Removing a group that it does not have makes its muxer.
    insertGroup(child, noPrefix, 0);
    mendChains(child, noPrefix);
  }
}

/** As `insertActionGroup`, for a widget that may already have others inside it. */
export function insertActions(
  widget: Gtk.Widget,
  prefix: string,
  group: Gio.ActionGroup | null,
): void {
  widget.insertActionGroup(prefix, group);
  // A window has actions of its own, and so is in every chain from the start.
  if (mended.has(widget) || isA(widget, "GtkWindow")) return;
  mended.add(widget);
  withScope((scope) => mendChains(Instance.addressOf(widget), writeText(".", scope)));
}
