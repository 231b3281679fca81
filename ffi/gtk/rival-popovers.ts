/**
 * Wayland allows one line of popups that hide on a click outside, each inside the one before. GTK
 * answers any other with a warning, and leaves it "visible" but off the screen. So `popup()` first
 * closes the popovers that are in its way, as a click would.
 */

import { extendClass } from "../classes/builder.ts";
import type * as Adw from "../generated/adw.js";
import type * as Gio from "../generated/gio.js";
import type * as Gtk from "../generated/gtk.js";
import type { Address } from "../native/memory.ts";
import { typeOfInstance } from "../object/gtype.ts";
import { Instance, isA } from "../object/instance.ts";
import { wrap } from "../object/wrap.ts";
import {
  gtk_widget_get_first_child,
  gtk_widget_get_mapped,
  gtk_widget_get_next_sibling,
  gtk_window_get_toplevels,
} from "./c-api.ts";

/** Each comes before those around it. GTK keeps no public list, and no other widget is wrapped. */
function openPopovers(): Gtk.Popover[] {
  const found: Gtk.Popover[] = [];
  const visit = (widget: Address) => {
    if (!gtk_widget_get_mapped(widget)) return;
    for (
      let child = gtk_widget_get_first_child(widget);
      child;
      child = gtk_widget_get_next_sibling(child)
    ) visit(child);
    if (typeOfInstance(widget).isA("GtkPopover")) {
      found.push(wrap(widget, false) as object as Gtk.Popover);
    }
  };
  const windows = wrap(gtk_window_get_toplevels(), false) as object as Gio.ListModel;
  for (let at = 0; at < windows.getNItems(); at++) visit(Instance.addressOf(windows.getItem(at)!));
  return found;
}

/** The popovers that must close, in this order, before this one can open. */
export function rivalsOf(popover: Gtk.Popover | null): Gtk.Popover[] {
  const isAboutToGrab = popover?.getAutohide() && !popover.getMapped() &&
    popover.getParent()?.getMapped();
  if (!isAboutToGrab || !isA(popover!.getDisplay(), "GdkWaylandDisplay")) return [];
  return openPopovers().filter((other) => other.getAutohide() && !popover!.isAncestor(other));
}

function closeRivalsOnPopup<Self>(
  className: string,
  popoverOf: (self: Self) => Gtk.Popover | null,
): void {
  const typeName = className.replace(".", "");
  const popup = (original: (this: Self) => void) =>
    function (this: Self) {
      // The binding names what is wrong with any other receiver.
      const rivals = isA(this, typeName) ? rivalsOf(popoverOf(this)) : [];
      for (const rival of rivals) rival.setVisible(false);
      original.call(this);
    };
  extendClass(className, { wrappers: { popup } });
}

closeRivalsOnPopup<Gtk.Popover>("Gtk.Popover", (popover) => popover);
closeRivalsOnPopup<Gtk.MenuButton>("Gtk.MenuButton", (button) => button.getPopover());
closeRivalsOnPopup<Adw.SplitButton>("Adw.SplitButton", (button) => button.getPopover());
