/** What windows, dialogs, popovers and toasts share: they show apart from their JSX parent. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import type { PropRule } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { whenShowing } from "../../reconciler/tree/pending.ts";

/** The nearest object of one of these types above a node: in the JSX, or at a portal's end. */
export function enclosing<T>(node: Node, typeNames: readonly string[]): T | undefined {
  const matches = (object: unknown) => typeNames.some((name) => isA(object, name));
  for (let above = node.parent; above; above = above.parent) {
    if (matches(above.object)) return above.object as T;
    const container = above.target?.object;
    if (!isA(container, "GtkWidget")) continue;
    for (let at = container as Gtk.Widget | null; at; at = at.getParent()) {
      if (matches(at)) return at as T;
    }
  }
}

/** For the top of a test's tree, what gives an element there a widget until it is unmounted. */
export const stages: WeakMap<Node, (node: Node) => Gtk.Widget> = new WeakMap();

/** The widget that stands in for the parent of an element that a test renders with none. */
export function stageFor(node: Node, owner: Node): Gtk.Widget | undefined {
  return stages.get(owner)?.(node);
}

/**
 * The `visible` prop and the place of something that floats. It is shown at the end of the commit,
 * when its content and its window are ready.
 */
export function floating<Self>(
  accepts: string,
  show: (self: Self, node: Node) => void,
  hide: (self: Self, node: Node) => void,
): { visible: PropRule<Self>; place: Place<object, Self> } {
  const sync = (self: Self, node: Node) =>
    whenShowing(node, () => {
      if (node.place === place) (node.applied.visible === false ? hide : show)(self, node);
    });
  const place: Place<object, Self> = {
    accepts,
    isAside: true,
    isFloating: true,
    isUnordered: true,
    add: (_parent, self, _settings, node) => sync(self, node),
    remove: (_parent, self, node) => quietly(node, () => hide(self, node)),
  };
  const write = (self: Self, _isVisible: unknown, node: Node) => node.place && sync(self, node);
  return { place, visible: { replacesProperty: true, check: checkAs("boolean"), write } };
}
