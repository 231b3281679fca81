/** Gives the focus back to a widget that had to be taken out of its window to be moved. */

import { findProperty } from "../../ffi/classes/properties.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { typeOfObject } from "../../ffi/object/instance.ts";
import { kindOfType } from "../elements/catalogue.ts";
import type { Node } from "../tree/node.ts";
import { afterPlacement } from "../tree/pending.ts";

const watched = new Set<Gtk.Widget>();

// A window has a method of this name too, which would select all of an entry's text.
function setFocus(root: Gtk.Root, widget: Gtk.Widget | null): void {
  Gtk.Root.prototype.setFocus.call(root, widget);
}

/** What would scroll to a widget as it gets the focus, although the user may have scrolled away. */
function scrollersToFocus(widget: Gtk.Widget): Gtk.Widget[] {
  const found = [];
  for (let above = widget.getParent(); above; above = above.getParent()) {
    if (findProperty(typeOfObject(above), "scrollToFocus")?.get(above)) found.push(above);
  }
  return found;
}

/** Focuses a widget that was taken out of its window, and returns whether it is back in one. */
export function restoreFocus(widget: Gtk.Widget): boolean {
  const root = widget.getRoot();
  if (!root) return false;
  // Otherwise the window still means to move the focus on, after its next frame.
  setFocus(root, null);
  const scrollers = scrollersToFocus(widget);
  for (const scroller of scrollers) scroller.setProperty("scrollToFocus", false);
  setFocus(root, widget);
  for (const scroller of scrollers) scroller.setProperty("scrollToFocus", true);
  return true;
}

/** Call before moving the children of `owner`. */
export function keepFocus(owner: Node): void {
  if (!owner.kind!.type.isA("GtkWidget")) return;
  const focus = (owner.object as Gtk.Widget).getRoot()?.getFocus();
  if (!focus || watched.has(focus)) return;
  watched.add(focus);
  const restore = kindOfType(typeOfObject(focus)).hook("beforeMove")?.(focus);
  let wasTakenOut = false;
  const id = focus.connect("unrealize", () => wasTakenOut = true);
  afterPlacement(owner.tree.top, () => {
    watched.delete(focus);
    focus.disconnect(id);
    if (wasTakenOut && restoreFocus(focus)) restore?.();
  });
}

/**
 * Takes the focus out of a widget. One that will be first hidden and then removed needs this: GTK
 * 4.18 takes a reference each time that happens to what holds the focus, and gives back the last.
 */
export function dropFocusIn(widget: Gtk.Widget): void {
  const root = widget.getRoot(), focus = root?.getFocus();
  if (focus && (focus === widget || focus.isAncestor(widget))) setFocus(root!, null);
}
