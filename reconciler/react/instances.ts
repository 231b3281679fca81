/** What a ref gets: of an element its object, and of a fragment a view of its widgets. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA, share } from "../../ffi/object/instance.ts";
import { objectOf } from "../children/arranging.ts";
import { dropFocusIn } from "../children/focus.ts";
import type { Node } from "../tree/node.ts";
import { Version } from "../tree/versions.ts";
import { fault } from "./faults.ts";
import type { Fiber } from "./fiber.ts";

export function publicInstance(node: Node): object | null {
  if (node.isDisposed) return null;
  if (node.role !== "object") return node.virtual?.instance?.(node) ?? null;
  try {
    return share(objectOf(node));
  } catch (error) {
    fault(node, error);
    return null;
  }
}

/** What the `ref` of a `<Fragment>` gets. */
export interface FragmentHandle {
  /** The outermost widgets that it shows now, in the order of the JSX. */
  getWidgets(): Gtk.Widget[];
  /** Gives the focus to the first widget in it that takes it. Returns false if none does. */
  focus(): boolean;
  /** As `focus`, from the end. */
  focusLast(): boolean;
  /** Takes the focus out of it. */
  blur(): void;
}

function nodesIn(parent: Fiber): Node[] {
  const found: Node[] = [];
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    found.push(...fiber.stateNode instanceof Version ? [fiber.stateNode.node] : nodesIn(fiber));
  }
  return found;
}

function widgetsOf(node: Node): Gtk.Widget[] {
  if (node.isHidden || node.isDisposed) return [];
  if (node.role === "group" || node.role === "modifier") {
    return node.shownChildren().flatMap(widgetsOf);
  }
  return isA(node.object, "GtkWidget") && node.place ? [share(node.object as Gtk.Widget)] : [];
}

// Of Gtk.DirectionType.
const TAB_FORWARD = 0;
const TAB_BACKWARD = 1;

export class FragmentWidgets implements FragmentHandle {
  #fiber: Fiber;

  constructor(fiber: Fiber) {
    this.#fiber = fiber;
  }

  /** React has two fibers for an element, and says which is current. */
  static follow(fiber: Fiber, instance: FragmentWidgets): void {
    instance.#fiber = fiber;
  }

  getWidgets(): Gtk.Widget[] {
    return nodesIn(this.#fiber).flatMap(widgetsOf);
  }

  focus(): boolean {
    this.blur();
    return this.getWidgets().some((widget) => widget.childFocus(TAB_FORWARD));
  }

  focusLast(): boolean {
    this.blur();
    return this.getWidgets().reverse().some((widget) => widget.childFocus(TAB_BACKWARD));
  }

  blur(): void {
    this.getWidgets().forEach(dropFocusIn);
  }
}
