/** `x.ContextMenu`: a menu that opens at the pointer, for a widget or for a row of a list. */

import * as Gdk from "../../ffi/generated/gdk.js";
import type * as Gio from "../../ffi/generated/gio.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { isA } from "../../ffi/object/instance.ts";
import { dropFocusIn, restoreFocus } from "../../reconciler/children/focus.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkFunction } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { discretely } from "../../reconciler/react/priority.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { stageFor } from "../windows/floating.ts";
import { ensureFocus } from "../windows/popovers.ts";
import { type Attachment, attachments } from "./attachments.ts";
import { cellAround, followHome, hasWidget, rowAround, widgetOf } from "./home.ts";
import { Menu } from "./menu.ts";
import { partsIn } from "./parts.ts";

const CONTEXT_MENU = "x.ContextMenu";
const KEYS = "Menu|<Shift>F10";

const HAVE_OWN_MENU = ["GtkEditable", "GtkTextView", "GtkLabel"];

const place = attachments((node, owner) => new MountedContextMenu(node, owner));

defineVirtualElement(CONTEXT_MENU, {
  role: "data",
  placeIn: () => place,
  props: { onOpen: checkFunction },
});

/** The menus of each widget. A row of a table has those of all its cells. */
const menusOf = new WeakMap<Gtk.Widget, Set<MountedContextMenu>>();

class MountedContextMenu implements Attachment {
  readonly #menu: Menu;
  readonly #home: object;
  readonly #stopFollowing: () => void;
  #model: Gio.Menu | null = null;
  /** The widget that opens it, while that is in a window. */
  #anchor: Gtk.Widget | null = null;
  #leaveAnchor: (() => void) | undefined;
  /** Takes the popover down. There is one only while it is open, as a list has many rows. */
  #close: (() => void) | undefined;

  constructor(readonly node: Node, owner: Node) {
    this.#home = stageFor(node, owner) ?? owner.object!;
    if (!hasWidget(this.#home)) {
      throw new TypeError(
        `<${CONTEXT_MENU}> must be inside a widget or a list's cell, not <${owner.type}>.`,
      );
    }
    this.#menu = new Menu(node, owner, {
      takesWidgets: true,
      // An entry inside the widget keeps its Delete and its Control+C.
      phase: Gtk.PropagationPhase.BUBBLE,
      isDormant: () => !this.#close,
      widget: () => this.#anchor ?? widgetOf(this.#home),
      setModel: (model) => {
        this.#model = model;
        if (!model) this.#close?.();
      },
    });
    this.#stopFollowing = followHome(node, this.#home, () => {
      const widget = widgetOf(this.#home);
      this.#moveTo(widget?.getRoot() ? rowAround(widget) ?? widget : null);
    });
  }

  update(): void {
    this.#menu.show(partsIn(this.node));
  }

  dispose(): void {
    this.#stopFollowing();
    this.#moveTo(null);
    this.#menu.dispose();
  }

  #moveTo(anchor: Gtk.Widget | null): void {
    if (anchor === this.#anchor) return;
    this.#close?.();
    this.#leaveAnchor?.();
    this.#anchor = anchor;
    this.#leaveAnchor = anchor ? this.#join(anchor) : undefined;
    this.#menu.accelerators.moveTo(anchor ? [anchor] : []);
  }

  #join(anchor: Gtk.Widget): () => void {
    const click = new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY });
    const hold = new Gtk.GestureLongPress();
    const keys = new Gtk.ShortcutController();
    const shortcut = Gtk.Shortcut.new(
      Gtk.ShortcutTrigger.parseString(KEYS),
      Gtk.CallbackAction.new(MountedContextMenu.#onKey),
    );
    const claim = (gesture: Gtk.Gesture, x: number, y: number) => {
      const inner = anchor.pick(x, y, Gtk.PickFlags.NON_TARGETABLE);
      const menu = MountedContextMenu.#menuFor(anchor, inner);
      if (menu) gesture.setState(Gtk.EventSequenceState.CLAIMED);
      return menu;
    };
    // GTK goes on showing a widget as pressed if the popover opens on a right button's press.
    const stops = [
      listen(this.node, click, "pressed", (_: unknown, _count: number, x: number, y: number) => {
        claim(click, x, y);
      }),
      listen(this.node, click, "released", (_: unknown, _count: number, x: number, y: number) => {
        const menu = claim(click, x, y);
        if (menu) menu.#open(anchor, x, y);
      }),
      listen(this.node, hold, "pressed", (_: unknown, x: number, y: number) => {
        const menu = claim(hold, x, y);
        if (!menu) return;
        // The release goes to the popover.
        hold.reset();
        menu.#open(anchor, x, y);
      }),
    ];
    if (HAVE_OWN_MENU.some((type) => isA(anchor, type))) {
      click.propagationPhase = keys.propagationPhase = Gtk.PropagationPhase.CAPTURE;
    }
    keys.addShortcut(shortcut);
    for (const controller of [click, hold, keys]) anchor.addController(controller);
    menusOf.set(anchor, (menusOf.get(anchor) ?? new Set()).add(this));
    return () => {
      menusOf.get(anchor)!.delete(this);
      for (const stop of stops) stop();
      keys.removeShortcut(shortcut);
      for (const each of [click, hold, keys]) each.getWidget()?.removeController(each);
    };
  }

  /** The menu of the cell that `inner` is in, or else the first, among those that have items. */
  static #menuFor(anchor: Gtk.Widget, inner: Gtk.Widget | null): MountedContextMenu | undefined {
    const menus = [...menusOf.get(anchor)!].filter((menu) =>
      !menu.#menu.isEmpty && menu.#parentIn(anchor).getMapped()
    );
    return menus.find((menu) => {
      const cell = cellAround(widgetOf(menu.#home));
      return cell && (inner === cell || inner?.isAncestor(cell));
    }) ?? menus[0];
  }

  /** Opens it at the middle of what has the focus. C holds this, so it must capture nothing. */
  static #onKey(anchor: Gtk.Widget): boolean {
    const focus = anchor.getRoot()!.getFocus() ?? anchor;
    const menu = MountedContextMenu.#menuFor(anchor, focus);
    const { origin, size } = focus.computeBounds(anchor)[1];
    if (menu) menu.#open(anchor, origin.x + size.width / 2, origin.y + size.height / 2);
    return menu !== undefined;
  }

  /** GTK takes each child of a table's row for a cell, and aborts on a popover. */
  #parentIn(anchor: Gtk.Widget): Gtk.Widget {
    const cell = cellAround(widgetOf(this.#home));
    return cell?.getParent() === anchor ? cell : anchor;
  }

  #open(anchor: Gtk.Widget, x: number, y: number): void {
    this.#close?.();
    const focus = anchor.getRoot()!.getFocus();
    const parent = this.#parentIn(anchor);
    const [, at] = anchor.computePoint(parent, new Graphene.Point({ x, y }));
    const popover = new Gtk.PopoverMenu({
      hasArrow: false,
      halign: Gtk.Align.START,
      pointingTo: new Gdk.Rectangle({ x: at.x, y: at.y, width: 1, height: 1 }),
    });
    const close = this.#close = () => {
      if (this.#close !== close) return;
      this.#close = undefined;
      dropFocusIn(popover);
      popover.setVisible(false);
      for (const stop of stops) stop();
      this.#menu.showWidgetsIn(null);
      this.#menu.keepActionsIn(null);
      popover.unparent();
    };
    const stops = [
      listen(this.node, parent, "unmap", close),
      listen(this.node, popover, "closed", () => {
        if (focus?.getMapped()) restoreFocus(focus);
        // GTK activates an item after it closes the menu, and needs the parent for that.
        queueMicrotask(close);
      }),
    ];
    popover.setParent(parent);
    this.#menu.resolve();
    this.#menu.keepActionsIn(popover);
    popover.setMenuModel(this.#model);
    this.#menu.showWidgetsIn(popover);
    ensureFocus(popover);
    popover.popup();
    const onOpen = this.node.applied.onOpen as (() => unknown) | undefined;
    if (onOpen) discretely(onOpen, []);
  }
}

/**
 * Menu elements for its parent widget, or for the whole row in a list's cell. A right click, a long
 * press, the Menu key or Shift+F10 opens it.
 */
export const ContextMenu: Wrapper<{
  /** Is called as it opens, as to select the row. */
  onOpen?: () => unknown;
}> = host("x.ContextMenu");
