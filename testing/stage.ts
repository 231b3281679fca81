/** The one window that holds the widgets which a test renders outside any. */

import * as Adw from "../ffi/generated/adw.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { hasAdwaita } from "../ffi/gtk/toolkit.ts";
import type { Node } from "../reconciler/tree/node.ts";
import { afterPlacement } from "../reconciler/tree/pending.ts";
import type { Place } from "../reconciler/children/place.ts";
import "../components/families.ts";
import { stageFor, stages } from "../components/windows/floating.ts";
import { defineTraits, traitsOf } from "../reconciler/elements/traits.ts";

const STAGE_SIZE = { defaultWidth: 800, defaultHeight: 600 } as const;

/** For the top of each tree that has a stage, its box while it holds anything. */
const boxes = new WeakMap<Node, Gtk.Box | undefined>();

/** Gives a tree a stage. Without one, each bare widget gets a window of its own, as in an app. */
export function provideStage(top: Node): void {
  boxes.set(top, undefined);
  stages.set(top, lendStage);
}

const inPortal = (node: Node | undefined): boolean =>
  node !== undefined && (node.role === "portal" || inPortal(node.parent));
const staged = new WeakSet<Node>();

function open(application: Gtk.Application, top: Node): Gtk.Box {
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  // Only Adwaita's window can show a dialog over its content.
  const window = hasAdwaita()
    ? new Adw.Window({ ...STAGE_SIZE, application, content: box })
    : new Gtk.Window({ ...STAGE_SIZE, application, child: box });
  afterPlacement(top, () => boxes.get(top) === box && window.present());
  boxes.set(top, box);
  return box;
}

/** The elements that take a stage for their parent without being in it, as a popover does. */
const borrowers = new Set<Node>();

function closeIfUnused(top: Node): void {
  const box = boxes.get(top);
  const isIn = (node: Node) => staged.has(node);
  if (!box || top.placed?.get(stage)?.some(isIn)) return;
  if (borrowers.values().some(({ tree }) => tree.top === top)) return;
  boxes.set(top, undefined);
  (box.getRoot() as Gtk.Window | null)?.destroy();
}

function overlayAround(box: Gtk.Box): Gtk.Widget {
  if (box.getParent() instanceof Adw.ToastOverlay) return box.getParent()!;
  const overlay = new Adw.ToastOverlay();
  (box.getRoot() as Adw.Window).setContent(overlay);
  overlay.setChild(box);
  return overlay;
}

function lendStage(node: Node): Gtk.Widget {
  const { top } = node.tree;
  const box = boxes.get(top) ?? open(top.object as Gtk.Application, top);
  if (!borrowers.has(node)) {
    borrowers.add(node);
    node.onDispose(() => {
      borrowers.delete(node);
      afterPlacement(top, () => closeIfUnused(top));
    });
  }
  return node.kind?.type.isA("AdwToast") ? overlayAround(box) : box;
}

const controllers: Place<Gtk.Application, Gtk.EventController> = {
  accepts: "GtkEventController",
  isAside: true,
  add(_application, controller, _settings, node) {
    const box = stageFor(node, node.tree.top);
    if (!box) throw new TypeError(`<${node.type}> must be inside a widget.`);
    box.addController(controller);
  },
  remove: (_application, controller) => controller.getWidget()?.removeController(controller),
};

const usual = traitsOf("GtkApplication").find(({ places }) => places?.children)!
  .places!.children as Place<Gtk.Application, Gtk.Widget>;

const stage: Place<Gtk.Application, Gtk.Widget> = {
  ...usual,
  add(application, child, settings, node) {
    const { top } = node.tree;
    if (!boxes.has(top) || inPortal(node)) return usual.add!(application, child, settings, node);
    staged.add(node);
    (boxes.get(top) ?? open(application, top)).append(child);
  },
  remove(application, child, node) {
    if (staged.delete(node)) boxes.get(node.tree.top)!.remove(child);
    else usual.remove!(application, child, node);
  },
  settle(_application, entries, top) {
    const box = boxes.get(top);
    const children = entries.filter((node) => staged.has(node)).map(({ object }) => object);
    if (!box) return;
    box.setHomogeneous(children.length === 1);
    (children as Gtk.Widget[]).forEach((child, at, all) =>
      box.reorderChildAfter(child, all[at - 1])
    );
    afterPlacement(top, () => closeIfUnused(top));
  },
};

defineTraits("GtkApplication", { places: { children: stage, GtkEventController: controllers } });
