/**
 * Looks into widgets' private parts without outliving them. A wrapper keeps its object until it is
 * collected, and some parts go on using their owner: the rows of a combo row as they are freed, a
 * click gesture when its timer ends.
 */

import type * as Gtk from "./generated/gtk.js";
import { wordFunction } from "./native/c-call.ts";
import type { Address } from "./native/memory.ts";
import { Instance } from "./object/instance.ts";
import { handleAt } from "./object/lifetime.ts";
import { wrap } from "./object/wrap.ts";

const firstChildOf = wordFunction("gtk", "gtk_widget_get_first_child", 1, "word");
const nextSiblingOf = wordFunction("gtk", "gtk_widget_get_next_sibling", 1, "word");
const observeControllers = wordFunction("gtk", "gtk_widget_observe_controllers", 1, "word");
const itemOf = wordFunction("gio", "g_list_model_get_item", 2, "word");

/** Keeps all that it has given, until it ends. */
export class WidgetLoan {
  readonly #held = new Set<object>();
  /** Those that had no wrapper before, owners before their parts. */
  readonly #borrowed: object[] = [];

  #take(address: Address, isOwned: boolean): object {
    const isNew = !handleAt(address), wrapper = wrap(address, isOwned);
    if (isNew) this.#borrowed.push(wrapper);
    this.#held.add(wrapper);
    return wrapper;
  }

  childrenOf(parent: Gtk.Widget): Gtk.Widget[] {
    const children = [];
    this.#held.add(parent);
    for (let at = firstChildOf(Instance.addressOf(parent)); at; at = nextSiblingOf(at)) {
      children.push(this.#take(at, false) as Gtk.Widget);
    }
    return children;
  }

  controllersOf(widget: Gtk.Widget): Gtk.EventController[] {
    this.#held.add(widget);
    const model = Instance.addressOf(
      this.#take(observeControllers(Instance.addressOf(widget)), true),
    );
    const controllers = [];
    for (let at; (at = itemOf(model, controllers.length));) {
      controllers.push(this.#take(at, true) as Gtk.EventController);
    }
    return controllers;
  }

  /** Frees the wrappers that it made, while their owners are whole. Using one afterwards throws. */
  end(): void {
    for (const wrapper of this.#borrowed.splice(0).reverse()) Instance.handleOf(wrapper)!.release();
    this.#held.clear();
  }
}
