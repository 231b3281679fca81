/**
 * Looks into widgets' private parts without outliving them. A wrapper keeps its widget until it is
 * collected, and some parts, such as the rows of a combo row, use their owner as they are freed.
 */

import type * as Gtk from "./generated/gtk.js";
import { wordFunction } from "./native/c-call.ts";
import { Instance } from "./object/instance.ts";
import { handleAt } from "./object/lifetime.ts";
import { wrap } from "./object/wrap.ts";

const firstChildOf = wordFunction("gtk", "gtk_widget_get_first_child", 1, "word");
const nextSiblingOf = wordFunction("gtk", "gtk_widget_get_next_sibling", 1, "word");

/** Keeps all the widgets that it has given, until it ends. */
export class WidgetLoan {
  readonly #held = new Set<object>();
  /** Those that had no wrapper before, owners before their parts. */
  readonly #borrowed: object[] = [];

  childrenOf(parent: Gtk.Widget): Gtk.Widget[] {
    const children = [];
    this.#held.add(parent);
    for (let at = firstChildOf(Instance.addressOf(parent)); at; at = nextSiblingOf(at)) {
      const isNew = !handleAt(at), child: object = wrap(at, false);
      if (isNew) this.#borrowed.push(child);
      this.#held.add(child);
      children.push(child as Gtk.Widget);
    }
    return children;
  }

  /** Frees the wrappers that it made, while their owners are whole. Using one afterwards throws. */
  end(): void {
    for (const wrapper of this.#borrowed.splice(0).reverse()) Instance.handleOf(wrapper)!.release();
    this.#held.clear();
  }
}
