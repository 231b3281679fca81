/** Builds a menu model, with its actions and accelerators, from `x.MenuItem` and its kin. */

import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { insertActions } from "../../ffi/gtk/action-groups.ts";
import { isA } from "../../ffi/object/instance.ts";
import { objectOf } from "../../reconciler/children/arranging.ts";
import { keepFocus } from "../../reconciler/children/focus.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { Accelerators } from "./accelerators.ts";
import { ItemWidgets } from "./item-widgets.ts";
import { checkItem, ITEM, partsIn, SECTION, SUBMENU, widgetIn } from "./parts.ts";
import { type Party, refer, schedule } from "./registry.ts";
import { activate } from "./shortcuts.ts";
import { findAction, targetFor } from "./targets.ts";

/** What shows a menu. */
export interface MenuHost {
  readonly takesWidgets: boolean;
  /** It shows only submenus. */
  readonly isBar?: boolean;
  /** When its accelerators see a key. By default, before the focused widget does. */
  readonly phase?: Gtk.PropagationPhase;
  /** While this is true its model is not built, until `resolve` is called again. */
  isDormant?(): boolean;
  /** Where the actions that its items name are looked for. */
  widget(): Gtk.Widget | null;
  setModel(model: Gio.Menu | null): void;
}

/** A menu element that has passed its checks. */
interface Entry {
  readonly node: Node;
  readonly inner: readonly Entry[];
  readonly widget?: Node;
  readonly target?: GLib.Variant | null;
  readonly accel?: string;
}

const flatten = (entries: readonly Entry[]): Entry[] =>
  entries.flatMap((entry) => [entry, ...flatten(entry.inner)]);

const actionsNamedIn = (parts: readonly Node[]): string[] =>
  parts.flatMap((node) =>
    node.type === ITEM ? node.applied.action as string ?? [] : actionsNamedIn(partsIn(node))
  );

/** All that the model holds of an entry. */
function sourcesOf({ node, inner, widget, target, accel }: Entry): unknown[] {
  const { label, active, radio, action, iconName, displayHint } = node.applied;
  const look = [label, active == null, radio, iconName, displayHint, accel];
  return [node, inner.length, widget, action, target?.print(true), ...look];
}

let menuCount = 0;

/** One menu. The actions of its items are its own, so that windows do not share them. */
export class Menu implements Party {
  readonly accelerators: Accelerators;
  readonly #prefix = `menu${menuCount++}`;
  readonly #model = new Gio.Menu();
  readonly #widgets = new ItemWidgets();
  readonly #actions = new Map<Node, Gio.SimpleAction>();
  #carrier: Gtk.Widget | Gtk.Application | null = null;
  #parts: readonly Node[] = [];
  #items: readonly Entry[] = [];
  /** What the model was built from. */
  #sources: unknown[] = [];

  /** `node` holds the elements, and `owner` is that of the widget which they are for. */
  constructor(readonly node: Node, readonly owner: Node, readonly host: MenuHost) {
    this.accelerators = new Accelerators(owner, (item) => this.#activate(item), host.phase);
  }

  get isEmpty(): boolean {
    return this.#items.length === 0;
  }

  show(parts: readonly Node[]): void {
    const names = actionsNamedIn(parts);
    this.#parts = parts;
    refer(this, names);
    if (names.length > 0) schedule(this);
    else this.resolve();
  }

  resolve(): void {
    const entries = this.#read(this.#parts, this.host.isBar);
    const all = flatten(entries);
    this.#items = all.filter(({ node }) => node.type === ITEM);
    this.accelerators.show(this.#items.map(({ node }) => node));
    if (this.host.isDormant?.()) return;
    const sources = all.flatMap(sourcesOf);
    // Building it again would close a submenu that is open.
    if (!isSameValue(sources, this.#sources)) this.#build(entries);
    this.#sources = sources;
    for (const [{ applied: { enabled, active, radio } }, action] of this.#actions) {
      action.setEnabled(enabled !== false);
      if (active != null || radio) action.setState(GLib.Variant.newBoolean(active === true));
    }
  }

  /** Moves the items' own actions to a widget at or above what shows them, or to the application. */
  keepActionsIn(carrier: Gtk.Widget | Gtk.Application | null): void {
    if (carrier === this.#carrier) return;
    this.#offerActions(false);
    this.#carrier = carrier;
    this.#offerActions(true);
  }

  /** Moves the items' own widgets to the popovers at or inside a widget. */
  showWidgetsIn(container: Gtk.Widget | null): void {
    this.#widgets.place(container);
  }

  dispose(): void {
    this.#parts = [];
    refer(this, []);
    this.accelerators.moveTo([]);
    this.keepActionsIn(null);
    this.#widgets.clear();
  }

  /** A menu bar's actions must be the application's, for a desktop that shows it by itself. */
  get #isGlobal(): boolean {
    return isA(this.#carrier, "GtkApplication");
  }

  #offerActions(isOffered: boolean): void {
    if (!this.#carrier) return;
    const group = isOffered && !this.#isGlobal ? new Gio.SimpleActionGroup() : null;
    const map = this.#isGlobal ? this.#carrier as Gtk.Application : group;
    for (const action of this.#actions.values()) {
      if (isOffered) map!.addAction(action);
      else map?.removeAction(action.getName());
    }
    if (!this.#isGlobal) insertActions(this.#carrier as Gtk.Widget, this.#prefix, group);
  }

  #activate(item: Node): boolean {
    const name = item.applied.action as string | undefined;
    if (name == null) return activate(item);
    const target = this.#items.find(({ node }) => node === item)?.target ?? null;
    const widget = this.host.widget() ??
      (this.node.tree.top.object as Gtk.Application).getActiveWindow();
    // The key goes on if the action is disabled, as it does for an item that is.
    if (findAction(name, widget, item)?.applied.enabled === false) return false;
    return widget?.activateAction(name, target) ?? false;
  }

  #read(parts: readonly Node[], isBar = false): Entry[] {
    return parts.flatMap((node) => {
      try {
        if (node.type === ITEM) return this.#readItem(node, isBar);
        return { node, inner: this.#read(partsIn(node), isBar && node.type === SECTION) };
      } catch (error) {
        fault(node, error);
        return [];
      }
    });
  }

  #readItem(node: Node, isBar: boolean): Entry {
    if (isBar) throw new TypeError(`<${ITEM}> in a menu bar must be inside an <${SUBMENU}>.`);
    const widget = widgetIn(node);
    if (widget && !this.host.takesWidgets) {
      throw new TypeError(
        `<${ITEM}> cannot hold a widget in <${this.node.type}>. It can in <GtkMenuButton>, ` +
          "<AdwSplitButton>, <GtkPopoverMenu>, <GtkPopoverMenuBar> and <x.ContextMenu>.",
      );
    }
    if (widget) {
      objectOf(widget);
      return { node, inner: [], widget };
    }
    checkItem(node);
    const name = node.applied.action as string | undefined;
    const from = name == null ? null : this.host.widget();
    const target = name == null ? null : targetFor(node, "target", name, from);
    const accels = node.applied.accels ?? (name && findAction(name, from, node)?.applied.accels);
    return { node, inner: [], target, accel: [accels as string ?? []].flat()[0] };
  }

  #build(entries: readonly Entry[]): void {
    if (!this.#widgets.isEmpty) keepFocus(this.owner);
    this.#widgets.clear();
    this.#model.removeAll();
    this.#offerActions(false);
    this.#actions.clear();
    this.#fill(this.#model, entries);
    this.#offerActions(true);
    this.host.setModel(entries.length > 0 ? this.#model : null);
    this.#widgets.place();
  }

  #fill(menu: Gio.Menu, entries: readonly Entry[]): Gio.Menu {
    for (const entry of entries) {
      const { node, inner, widget, accel } = entry;
      const { label, iconName, displayHint } = node.applied as Record<string, string | undefined>;
      const item = Gio.MenuItem.new(label ?? null, null);
      const attributes = {
        accel,
        icon: iconName,
        "verb-icon": iconName,
        "display-hint": displayHint,
        custom: widget && this.#widgets.add(widget),
      };
      for (const [name, value] of Object.entries(attributes)) {
        if (value) item.setAttributeValue(name, GLib.Variant.newString(value));
      }
      if (node.type === SECTION) item.setSection(this.#fill(new Gio.Menu(), inner));
      else if (node.type === SUBMENU) item.setSubmenu(this.#fill(new Gio.Menu(), inner));
      else if (!widget) this.#link(item, entry);
      menu.appendItem(item);
    }
    return menu;
  }

  #link(item: Gio.MenuItem, { node, target }: Entry): void {
    const { action: named, active, radio } = node.applied;
    if (named != null) return item.setActionAndTargetValue(named as string, target ?? null);
    // GTK gives a radio mark to an item whose target equals the state.
    const action = new Gio.SimpleAction({
      name: this.#nameFor(node),
      parameterType: radio ? GLib.VariantType.new("b") : null,
      state: active == null && !radio ? null : GLib.Variant.newBoolean(false),
    });
    connectItem(action, node);
    this.#actions.set(node, action);
    item.setActionAndTargetValue(
      `${this.#isGlobal ? "app" : this.#prefix}.${action.getName()}`,
      radio ? GLib.Variant.newBoolean(true) : null,
    );
  }

  #nameFor(node: Node): string {
    const id = node.applied.id as string | undefined;
    const start = this.#isGlobal ? `${this.#prefix}-` : "";
    const isUsable = id && Gio.Action.nameIsValid(id) &&
      !this.#actions.values().some((action) => action.getName() === start + id);
    return start + (isUsable ? id : `item-${this.#actions.size}`);
  }
}

// Apart, so that the handler captures nothing but the node.
function connectItem(action: Gio.SimpleAction, node: Node): void {
  action.connect("activate", () => activate(node));
}
