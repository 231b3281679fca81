/** Puts the widgets of menu items in the slots that GTK's popovers leave for them. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Node } from "../../reconciler/tree/node.ts";

let slotCount = 0;
const watched = new WeakSet<Node>();

function takeOut({ object }: Node): void {
  const widget = object as Gtk.Widget | undefined;
  if (widget?.getParent()) widget.unparent();
}

/** A submenu may have a popover of its own. */
function popoversIn(widget: Gtk.Widget): Gtk.PopoverMenu[] {
  const found = isA(widget, "GtkPopoverMenu") ? [widget as Gtk.PopoverMenu] : [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    found.push(...popoversIn(child));
  }
  return found;
}

export class ItemWidgets {
  readonly #slots = new Map<Node, string>();
  #container: Gtk.Widget | null = null;

  get isEmpty(): boolean {
    return this.#slots.size === 0;
  }

  /** Gives the id of the slot for a node's widget. GTK never forgets one, so each is new. */
  add(node: Node): string {
    if (!watched.has(node)) node.onDispose(() => takeOut(node));
    watched.add(node);
    this.#slots.set(node, `slot${slotCount++}`);
    return this.#slots.get(node)!;
  }

  clear(): void {
    for (const node of this.#slots.keys()) takeOut(node);
    this.#slots.clear();
  }

  /** Puts them in the popovers at or inside a widget, by default the same as last time. */
  place(container: Gtk.Widget | null = this.#container): void {
    this.#container = container;
    for (const node of this.#slots.keys()) takeOut(node);
    const popovers = container && !this.isEmpty ? popoversIn(container) : [];
    for (const [{ object }, id] of this.#slots) {
      if (object) popovers.some((popover) => popover.addChild(object as Gtk.Widget, id));
    }
  }
}
