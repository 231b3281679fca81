/** Popovers that no menu button holds. Each points at a widget: by default, its JSX parent. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { rivalsOf } from "../../ffi/gtk/rival-popovers.ts";
import { isA } from "../../ffi/object/instance.ts";
import { replace } from "../../reconciler/children/arranging.ts";
import { dropFocusIn, restoreFocus } from "../../reconciler/children/focus.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { listen, quietly } from "../../reconciler/props/handlers.ts";
import { type Node, nodes } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import type { RefTo } from "../elements/types.ts";
import { floating, stageFor } from "./floating.ts";

/** What takes each attached popover off its widget. */
const detachers = new WeakMap<Gtk.Popover, () => void>();

function anchorOf(node: Node): Gtk.Widget | undefined {
  // A ref that has no widget yet: wait for it.
  if ("pointing" in node.applied) return node.applied.pointing as Gtk.Widget ?? undefined;
  if (isA(node.owner!.object, "GtkWidget")) return node.owner!.object as Gtk.Widget;
  const stage = stageFor(node, node.owner!);
  if (stage) return stage;
  throw new TypeError(`<${node.type}> needs a widget to point at. Pass one as "pointing".`);
}

function closeRivals(popover: Gtk.Popover | null): void {
  for (const rival of rivalsOf(popover)) {
    const node = nodes.get(rival);
    const hide = () => rival.setVisible(false);
    // This very commit may be about to hide it, which is no news to the app.
    if (node?.props.visible === false) quietly(node, hide);
    else hide();
  }
}

/** Opens a popover that has a parent. If the compositor refuses it, it tells that it has closed. */
function open(popover: Gtk.Popover): void {
  closeRivals(popover);
  popover.popup();
  if (!popover.getMapped()) popover.setVisible(false);
}

/** GTK logs a critical if a popover with nothing to focus opens in a window that has no focus. */
export function ensureFocus(popover: Gtk.Popover): void {
  if (popover.getAutohide() && !popover.getRoot()!.getFocus()) restoreFocus(popover);
}

function popUp(popover: Gtk.Popover, node: Node): void {
  const anchor = anchorOf(node);
  if (!anchor) return;
  // It has a parent only while that is on screen, so that it never holds up the parent's disposal.
  const attach = () => {
    if (!anchor.getMapped() || !detachers.has(popover) || anchorOf(node) !== anchor) return;
    if (!popover.getParent()) popover.setParent(anchor);
    ensureFocus(popover);
    open(popover);
  };
  const detach = () => {
    popover.setVisible(false);
    dropFocusIn(popover);
    if (popover.getParent()) popover.unparent();
  };
  // A popup cannot be placed before its anchor has been laid out, which follows the first tick.
  const attachAfterLayout = () => {
    let ticks = 0;
    anchor.addTickCallback(() => {
      if (++ticks === 2) attach();
      return ticks < 2;
    });
  };
  if (!detachers.has(popover)) {
    const stops = [
      listen(node, anchor, "map", attachAfterLayout),
      listen(node, anchor, "unmap", () => quietly(node, detach)),
    ];
    detachers.set(popover, () => [...stops, detach].forEach((stop) => stop()));
  }
  if (anchor.getWidth() > 0) attach();
  else attachAfterLayout();
}

function popDown(popover: Gtk.Popover, node: Node): void {
  quietly(node, () => detachers.get(popover)?.());
  detachers.delete(popover);
}

const popovers = floating("GtkPopover", popUp, popDown);

defineTraits<Gtk.Popover>("GtkPopover", {
  props: {
    visible: {
      ...popovers.visible,
      write(popover, isVisible: boolean | undefined, node, previous) {
        if (node.place === popovers.place) {
          popovers.visible.write!(popover, isVisible as never, node, previous);
        } else {
          afterPlacement(node, () => {
            if (node.place === popovers.place || !popover.getParent()?.getMapped()) return;
            if (isVisible) open(popover);
            else quietly(node, () => popover.setVisible(false));
          });
        }
      },
    },
    // GTK drops the surface to change this, and would leave an open popover without one.
    autohide: {
      isPlainAtFirst: true,
      write(popover, autohide: boolean = true) {
        const wasOpen = popover.getVisible();
        popover.setVisible(false);
        popover.setAutohide(autohide);
        if (wasOpen) open(popover);
      },
    },
    pointing: {
      check: checkAs("Gtk.Widget"),
      write: (_popover, _anchor, node) => node.place === popovers.place && replace(node),
    },
  },
});

defineTraits<Gtk.MenuButton>("GtkMenuButton", {
  props: {
    active: {
      isPlainAtFirst: true,
      write(button, isActive: boolean = false) {
        if (isActive) closeRivals(button.getPopover());
        button.active = isActive;
      },
    },
  },
});

defineTraits("GObject", { places: { GtkPopover: popovers.place } });
defineTraits(["GtkMenuButton", "AdwSplitButton"], { places: { GtkPopover: "popover" } });

/** The props that these rows add, by GType name. */
export interface PopoverExtras {
  GtkPopover: {
    /** The widget to pop up at. Null waits for one; without this prop it is the JSX parent. */
    pointing: Gtk.Widget | RefTo<Gtk.Widget>;
  };
}
