/** What happens to an element that React has unmounted and that is still on screen. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { dropFocusIn } from "../../reconciler/children/focus.ts";
import { discard } from "../../reconciler/tree/commit.ts";
import { type Node, nodes } from "../../reconciler/tree/node.ts";
import type { Fiber as ReactFiber } from "../../reconciler/react/fiber.ts";

type Fiber = ReactFiber<{ readonly node?: Node } | null>;

/** Where an element is in the JSX. One that is unmounted and mounted again has the same. */
export class Position {
  /** The nearest widget or portal above it. */
  readonly home: Node;
  readonly #path: unknown[] = [];

  constructor(node: Node) {
    let home = node.parent!;
    while (home.role === "group" || home.role === "modifier") home = home.parent!;
    this.home = home;
    for (let at = node.fiber as Fiber | null; at && at.stateNode?.node !== home; at = at.return) {
      this.#path.push(at.type, at.key ?? at.index);
    }
  }

  equals(other: Position): boolean {
    return this.home === other.home && this.#path.length === other.#path.length &&
      this.#path.every((step, index) => step === other.#path[index]);
  }
}

const isInside = (node: Node | undefined, top: Node): boolean =>
  node !== undefined && (node === top || isInside(node.parent, top));

function showsElsewhere({ target, place, tree }: Node, top: Node): boolean {
  if (!target) return place?.isFloating ?? false;
  // The cells of a list are portals too, to objects that are no widgets.
  return target === tree.top || (target.object instanceof Gtk.Widget && !isInside(target, top));
}

/** Unmounts the dialogs and portals under `top`, and takes the handlers off all the rest. */
function silence(parent: Node, top: Node): void {
  for (let node = parent.first, next; node; node = next) {
    next = node.next;
    if (showsElsewhere(node, top)) {
      discard(node);
      continue;
    }
    const kept = Object.entries(node.applied)
      .filter(([name]) => name === "onDraw" || !/^on[A-Z]/.test(name));
    node.props = node.applied = Object.fromEntries(kept);
    silence(node, top);
  }
}

/** Makes the widget of an animation deaf to the pointer and the keyboard. Its look stays. */
export function shutOutInput(animation: Node, widget: Gtk.Widget): void {
  silence(animation, animation);
  const parent = widget.getParent();
  // A list box or a flow box puts an item of its own around a plain child.
  const isInItem = (parent instanceof Gtk.ListBoxRow || parent instanceof Gtk.FlowBoxChild) &&
    !nodes.has(parent);
  const target = isInItem ? parent : widget;
  target.setCanTarget(false);
  target.setCanFocus(false);
  dropFocusIn(target);
  // A list box finds a row by its position, whether or not it can be targeted.
  if (target instanceof Gtk.ListBoxRow) {
    target.setActivatable(false);
    target.setSelectable(false);
  }
}
