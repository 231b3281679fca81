/** Builds a menu model, with its actions and accelerators, from `x.MenuItem` and its kin. */

import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { dataChildren, defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs, checkFunction } from "../../reconciler/props/checks.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { followHome } from "./home.ts";
import { activate, checkTriggers, Shortcuts } from "./shortcuts.ts";

const ITEM = "x.MenuItem", SECTION = "x.MenuSection", SUBMENU = "x.MenuSubmenu";
const PARTS = [ITEM, SECTION, SUBMENU];
const text = checkAs("utf8"), flag = checkAs("boolean");
const part = { role: "data", parents: "a widget with a menu, such as <GtkMenuButton>" } as const;

defineVirtualElement(ITEM, {
  ...part,
  required: ["label"],
  props: {
    id: text,
    label: text,
    onActivate: checkFunction,
    accels: checkTriggers,
    enabled: flag,
    active: flag,
  },
});
defineVirtualElement(SECTION, { ...part, props: { label: text } });
defineVirtualElement(SUBMENU, { ...part, required: ["label"], props: { label: text } });

function partsIn(parent: Node): Node[] {
  return dataChildren(parent).filter((child) => {
    if (PARTS.includes(child.type) && parent.type !== ITEM) return true;
    fault(child, new TypeError(`<${parent.type}> cannot take <${child.type}>. Use ${ITEM}.`));
  });
}

const flatten = (parts: readonly Node[]): Node[] =>
  parts.flatMap((node) => [node, ...flatten(partsIn(node))]);

let menuCount = 0;

/** The menu of one widget. Its actions are the widget's own, so that windows do not share them. */
class Menu {
  readonly #prefix = `menu${menuCount++}`;
  readonly #actions = new Map<Node, Gio.SimpleAction>();
  readonly #model = new Gio.Menu();
  readonly #accelerators: Shortcuts;
  /** What the model was built from. */
  #sources: unknown[] = [];
  #group: Gio.SimpleActionGroup | null = null;
  /** The widget that has the actions. */
  #carrier: Gtk.Widget | null = null;

  constructor(readonly holder: GObject.Object, readonly property: string, owner: Node) {
    const controller = new Gtk.ShortcutController({
      propagationPhase: Gtk.PropagationPhase.CAPTURE,
    });
    this.#accelerators = new Shortcuts(controller, owner);
    followHome(owner, (widget, root) => {
      // On the window, so that they work while a header bar or a sidebar is out of sight.
      controller.getWidget()?.removeController(controller);
      root?.addController(controller);
      this.#carrier?.insertActionGroup(this.#prefix, null);
      // A tab view's menu is shown by a tab bar or an overview, which is not inside it.
      this.#carrier = isA(widget, "AdwTabView") ? root : widget;
      this.#carrier?.insertActionGroup(this.#prefix, this.#group);
    });
    owner.onDispose(() => this.#accelerators.show([], "accels"));
  }

  show(parts: readonly Node[]): void {
    const all = flatten(parts), items = all.filter(({ type }) => type === ITEM);
    const sources = all.flatMap((node) => {
      const { label, accels, active } = node.applied;
      return [node, label, String(accels), active == null];
    });
    // Building it again would close a submenu that is open.
    if (!isSameValue(sources, this.#sources)) this.#build(parts);
    this.#sources = sources;
    for (const node of items) {
      const action = this.#actions.get(node)!, { enabled, active } = node.applied;
      action.setEnabled(enabled !== false);
      if (active != null) action.setState(GLib.Variant.newBoolean(active as boolean));
    }
    this.#accelerators.show(items.filter(({ applied }) => applied.enabled !== false), "accels");
  }

  #build(parts: readonly Node[]): void {
    const group = this.#group = new Gio.SimpleActionGroup();
    this.#actions.clear();
    this.#model.removeAll();
    this.#fill(this.#model, parts, group);
    this.#carrier?.insertActionGroup(this.#prefix, group);
    const model = parts.length > 0 ? this.#model : null;
    if (this.holder.getProperty(this.property) !== model) {
      this.holder.setProperty(this.property, model);
    }
  }

  #fill(menu: Gio.Menu, parts: readonly Node[], group: Gio.SimpleActionGroup): Gio.Menu {
    for (const node of parts) {
      const label = node.applied.label as string | undefined;
      const inner = () => this.#fill(new Gio.Menu(), partsIn(node), group);
      if (node.type === SECTION) menu.appendSection(label ?? null, inner());
      else if (node.type === SUBMENU) menu.appendSubmenu(label!, inner());
      else menu.appendItem(this.#item(node, group));
    }
    return menu;
  }

  #item(node: Node, group: Gio.SimpleActionGroup): Gio.MenuItem {
    const { id, label, accels, active } = node.applied as Record<string, string | undefined>;
    const isUsable = id && Gio.Action.nameIsValid(id) && !group.hasAction(id);
    const name = isUsable ? id : `item-${this.#actions.size}`;
    const state = active == null ? null : GLib.Variant.newBoolean(false);
    const action = new Gio.SimpleAction({ name, state });
    action.connect("activate", () => activate(node));
    group.addAction(action);
    this.#actions.set(node, action);
    const item = Gio.MenuItem.new(label, `${this.#prefix}.${name}`),
      [shown] = [accels ?? []].flat();
    if (shown) item.setAttributeValue("accel", GLib.Variant.newString(shown));
    return item;
  }
}

const menus = new WeakMap<Node, Menu>();

/** The place for menu elements whose model goes in a property of a widget or a table's column. */
export function menuIn(property: string): Place<GObject.Object> {
  return {
    settle(holder, parts, owner) {
      if (!menus.has(owner)) menus.set(owner, new Menu(holder, property, owner));
      menus.get(owner)!.show(parts);
    },
  };
}

defineTraits(["GtkMenuButton", "AdwSplitButton", "GtkPopoverMenu", "GtkPopoverMenuBar"], {
  places: under(PARTS, menuIn("menuModel")),
});
defineTraits(["GtkEntry", "GtkLabel", "GtkPasswordEntry", "GtkText", "GtkTextView"], {
  places: under(PARTS, menuIn("extraMenu")),
});

/** One item of a menu. */
export const MenuItem: (props: {
  /** The name of its action. */
  id?: string;
  /** An underscore marks the mnemonic; two show one. */
  label: string;
  onActivate?: () => unknown;
  /** Shortcuts such as "<Control>q" that activate it anywhere in its window. It shows the first. */
  accels?: string | readonly string[];
  enabled?: boolean;
  /** Makes it an item with a check mark, shown while this is true. */
  active?: boolean;
}) => React.ReactNode = host("x.MenuItem");

/** Items that separators set apart from the others. */
export const MenuSection: Wrapper<{ label?: string }> = host("x.MenuSection");

/** An item that opens a menu of its children. */
export const MenuSubmenu: Wrapper<{ label: string }> = host("x.MenuSubmenu");
