/** Menu elements as the menu of a view's tabs. */

import type * as Adw from "../../../ffi/generated/adw.js";
import type * as Gio from "../../../ffi/generated/gio.js";
import type * as Gtk from "../../../ffi/generated/gtk.js";
import type { Place } from "../../../reconciler/children/place.ts";
import { listen } from "../../../reconciler/props/handlers.ts";
import type { Node } from "../../../reconciler/tree/node.ts";
import { menuIn } from "../../menus/menus.ts";

/** The menu opens from a tab bar or an overview, outside the view. So the window has its actions. */
class WindowActions {
  readonly #groups = new Map<string, Gio.ActionGroup | null>();
  #root: Gtk.Widget | null = null;

  constructor(view: Adw.TabView, owner: Node) {
    this.#moveTo(view.getRoot());
    listen(owner, view, "notify::root", () => this.#moveTo(view.getRoot()));
    owner.onDispose(() => this.#moveTo(null));
  }

  insert(prefix: string, group: Gio.ActionGroup | null): void {
    this.#groups.set(prefix, group);
    this.#root?.insertActionGroup(prefix, group);
  }

  #moveTo(root: Gtk.Widget | null): void {
    for (const [prefix, group] of this.#groups) {
      this.#root?.insertActionGroup(prefix, null);
      root?.insertActionGroup(prefix, group);
    }
    this.#root = root;
  }
}

const actionsOf = new WeakMap<Node, WindowActions>();
const menu = menuIn("menuModel");

export const tabMenu: Place<Adw.TabView> = {
  ...menu,
  settle(view, parts, owner) {
    const actions = actionsOf.get(owner) ?? new WindowActions(view, owner);
    actionsOf.set(owner, actions);
    // GTK has no way to read a widget's action groups, so they are caught as the menu adds them.
    view.insertActionGroup = (prefix, group) => {
      Object.getPrototypeOf(view).insertActionGroup.call(view, prefix, group);
      actions.insert(prefix, group ?? null);
    };
    try {
      menu.settle!(view, parts, owner);
    } finally {
      Reflect.deleteProperty(view, "insertActionGroup");
    }
  },
};
