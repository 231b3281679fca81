/** The menu elements, and the widgets that take them. */

import type * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { followHome, widgetOf, windowsOf } from "./home.ts";
import { Menu } from "./menu.ts";
import { type DisplayHint, PARTS } from "./parts.ts";
import type { ActionValue } from "./targets.ts";

export { PARTS };

/** Those whose popovers can be reached, to put an item's own widget in. */
const WITH_POPOVERS = ["GtkMenuButton", "AdwSplitButton", "GtkPopoverMenu", "GtkPopoverMenuBar"];

function createMenu(holder: GObject.Object, property: string, owner: Node): Menu {
  const isApplication = isA(holder, "GtkApplication");
  const takesWidgets = WITH_POPOVERS.some((name) => isA(holder, name));
  const menu = new Menu(owner, owner, {
    takesWidgets,
    isBar: isApplication || isA(holder, "GtkPopoverMenuBar"),
    widget: () => widgetOf(holder),
    setModel(model) {
      if (holder.getProperty(property) === model) return;
      holder.setProperty(property, model);
      // A window that is on screen looks for the menu bar again only when this changes.
      if (isApplication) Gtk.Settings.getDefault()!.notify("gtk-shell-shows-menubar");
    },
  });
  if (takesWidgets) menu.showWidgetsIn(holder as Gtk.Widget);
  followHome(owner, holder, () => {
    const windows = windowsOf(holder);
    // On the window, so that they work while a header bar or a sidebar is out of sight.
    menu.accelerators.moveTo(windows);
    if (isApplication) return menu.keepActionsIn(holder as Gtk.Application);
    // A tab view's menu is shown by a tab bar or an overview, which is not inside it.
    menu.keepActionsIn(isA(holder, "AdwTabView") ? windows[0] ?? null : widgetOf(holder));
  });
  owner.onDispose(() => {
    // GTK 4.8 keeps the grab of a menu that goes while it is open, and then opens no other.
    if (isA(holder, "GtkMenuButton") || isA(holder, "AdwSplitButton")) {
      (holder as Gtk.MenuButton).popdown();
    }
    menu.dispose();
  });
  return menu;
}

const menus = new WeakMap<Node, Menu>();

/** The place for menu elements whose model goes in a property of a widget or a table's column. */
export function menuIn(property: string): Place<GObject.Object> {
  return {
    settle(holder, parts, owner) {
      if (!menus.has(owner)) menus.set(owner, createMenu(holder, property, owner));
      menus.get(owner)!.show(parts);
    },
  };
}

defineTraits(WITH_POPOVERS, { places: under(PARTS, menuIn("menuModel")) });
defineTraits(["GtkEntry", "GtkLabel", "GtkPasswordEntry", "GtkText", "GtkTextView"], {
  places: under(PARTS, menuIn("extraMenu")),
});
defineTraits("GtkApplication", { places: under(PARTS, menuIn("menubar")) });

/** One item of a menu. */
export const MenuItem: (
  props:
    & {
      /** The name of its own action. */
      id?: string;
      onActivate?: () => unknown;
      /** An action to activate instead, such as "win.save". That enables and marks the item. */
      action?: string;
      /** The parameter for `action`. The item has a radio mark while the state equals it. */
      target?: ActionValue;
      /** Shortcuts such as "<Control>q" that activate it anywhere in its window. It shows the first. */
      accels?: string | readonly string[];
      enabled?: boolean;
      /** Makes it an item with a check mark, shown while this is true. */
      active?: boolean;
      /** Makes the mark of `active` that of one choice among several. */
      radio?: boolean;
      /** Shows in place of the label, in a section that has a `displayHint`. */
      iconName?: string;
    }
    & ({
      /** An underscore marks the mnemonic; two show one. */
      label: string;
      children?: React.ReactNode;
    } | {
      label?: string;
      /** A widget to show in place of the item. */
      children: React.ReactNode;
    }),
) => React.ReactNode = host("x.MenuItem");

/** Items that separators set apart from the others. */
export const MenuSection: Wrapper<{
  label?: string;
  /** Shows the items as a row of buttons, with their icons. */
  displayHint?: DisplayHint;
}> = host("x.MenuSection");

/** An item that opens a menu of its children. */
export const MenuSubmenu: Wrapper<{ label: string }> = host("x.MenuSubmenu");
