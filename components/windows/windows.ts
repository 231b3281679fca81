/** Windows, wherever in the JSX they are, and the windows that bare widgets get at the top. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import { findProperty } from "../../ffi/classes/properties.ts";
import type * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { isA, typeOfObject } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { type Node, nodes, type Tree } from "../../reconciler/tree/node.ts";
import { whenShowing } from "../../reconciler/tree/pending.ts";
import { enclosing, floating } from "./floating.ts";

const DIALOGS = [
  "GtkDialog",
  "GtkAboutDialog",
  "GtkAssistant",
  "GtkShortcutsWindow",
  "AdwAboutWindow",
  "AdwMessageDialog",
  "AdwPreferencesWindow",
];

export const applicationOf = (node: Node): Gtk.Application =>
  node.tree.top.object as Gtk.Application;

function isDestroyed(window: Gtk.Window): boolean {
  return !Gtk.Window.listToplevels().includes(window);
}

function parentOf(window: Gtk.Window, node: Node): Gtk.Window | null {
  const application = applicationOf(node);
  if (node.owner !== node.tree.top) return enclosing<Gtk.Window>(node, ["GtkWindow"]) ?? null;
  const isDialog = window.getModal() || DIALOGS.some((name) => isA(window, name));
  const isShown = (other: Gtk.Window) => other !== window && other.getVisible();
  return isDialog && application.getWindows().find(isShown) || null;
}

function present(window: Gtk.Window, node: Node): void {
  if (isDestroyed(window) || (window.getVisible() && window.getApplication())) return;
  const hasOwnParent = node.applied.transientFor ??
    node.placed?.has(node.kind!.slot("transientFor")!);
  if (!hasOwnParent) window.setTransientFor(parentOf(window, node));
  window.setApplication(applicationOf(node));
  window.present();
}

function withdraw(window: Gtk.Window, node: Node): void {
  // A window that starts hidden keeps the application running all the same.
  if (!isDestroyed(window)) window.setApplication(applicationOf(node));
  window.setVisible(false);
}

/** The windows that the user has closed and that are still mounted, the latest last. */
const closedByUser = new Set<Node>();

/** Lets the user close a window without destroying it, so that React can show it again. */
function closeReversibly(window: Gtk.Window, node: Node): boolean {
  closedByUser.delete(node);
  if (!window.getTransientFor()) closedByUser.add(node);
  window.setVisible(false);
  window.setApplication(null);
  return true;
}

/** Brings a window to the front. It never shows one that the JSX hides. */
export function raiseWindow(tree: Tree): void {
  const windows = applicationOf(tree.top).getWindows();
  const shown = windows.filter((window) => window.getVisible());
  const closed = [...closedByUser]
    .findLast((node) => node.tree === tree && node.place && node.applied.visible !== false);
  if (closed && shown.every((window) => window.getTransientFor())) {
    present(closed.object as Gtk.Window, closed);
  } else {
    (shown[0] ?? windows.find((window) => !nodes.has(window)))?.present();
  }
}

function destroy(window: Gtk.Window): void {
  // A promise dialog is closed, or its promise would keep the process alive for ever.
  for (const other of Gtk.Window.listToplevels() as Gtk.Window[]) {
    if (other.getTransientFor() !== window) continue;
    other.setTransientFor(null);
    if (!nodes.has(other)) other.close();
  }
  if (findProperty(typeOfObject(window), "dialogs")) {
    const dialogs = (window as Adw.Window).getDialogs();
    for (let at = dialogs.getNItems(); at-- > 0;) {
      (dialogs.getItem(at) as Adw.Dialog | null)?.forceClose();
    }
  }
  window.destroy();
}

/** Gaining or losing a title bar takes a new surface, and GTK warns if the old one is there. */
const titlebar: Place<Gtk.Window> = {
  capacity: 1,
  settle(window, [entry]) {
    const bar = entry?.object as Gtk.Widget | undefined ?? null, old = window.getTitlebar();
    const needsSurface = window.getRealized() && !bar !== !old, wasVisible = window.getVisible();
    if (needsSurface) {
      window.setVisible(false);
      window.unrealize();
    }
    if (bar !== old) window.setTitlebar(bar);
    if (needsSurface && wasVisible) window.present();
  },
};

const windows = floating("GtkWindow", present, withdraw);

defineTraits<Gtk.Window>("GtkWindow", {
  props: { visible: windows.visible },
  places: { ".titlebar": titlebar },
  handlers: {
    onClose: (window, fire, node) =>
      listen(node, window, "close-request", () => {
        if (!node.applied.onClose) return false;
        try {
          immediateResult(fire());
        } catch (error) {
          reportError(error);
        }
        return true;
      }),
  },
  destroy,
  isDestroyed,
  created(window, node) {
    listen(node, window, "close-request", () => closeReversibly(window, node), true);
    // The app may present it through its ref.
    if (node.tree.withheld) listen(node, window, "map", () => queueMicrotask(node.tree.reveal));
  },
  disposed(window, node) {
    closedByUser.delete(node);
    destroy(window);
  },
});

const ownWindows = new WeakMap<Gtk.Widget, Gtk.Window>();

const ownWindow: Place<Gtk.Application, Gtk.Widget> = {
  isFloating: true,
  isUnordered: true,
  add(application, child, _settings, node) {
    const window = new Gtk.Window({ child, application: node.tree.withheld ? null : application });
    ownWindows.set(child, window);
    whenShowing(node, () => {
      if (ownWindows.get(child) !== window) return;
      window.setApplication(application);
      window.present();
    });
  },
  remove(_application, child) {
    const window = ownWindows.get(child)!;
    ownWindows.delete(child);
    window.setChild(null);
    destroy(window);
  },
};

defineTraits("GObject", { places: { GtkWindow: windows.place } });
defineTraits("GtkApplication", { places: { children: ownWindow } });

/** The props that these rows add, by GType name. */
export interface WindowExtras<Self> {
  GtkWindow: {
    /** The user asked to close it. It stays open until you unmount it. */
    onClose: (self: Self) => unknown;
  };
}
