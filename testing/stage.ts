/** The one window that holds the widgets which a test renders outside any. */

import * as Adw from "../ffi/generated/adw.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { hasAdwaita } from "../ffi/gtk/toolkit.ts";
import type { Node } from "../reconciler/tree/node.ts";
import { afterPlacement } from "../reconciler/tree/pending.ts";
import type { Place } from "../reconciler/children/place.ts";
import "../components/families.ts";
import { defineTraits, traitsOf } from "../reconciler/elements/traits.ts";

const STAGE_SIZE = { defaultWidth: 800, defaultHeight: 600 } as const;

/** For the top of each tree that has a stage, its box while it holds anything. */
const boxes = new WeakMap<Node, Gtk.Box | undefined>();

/** Gives a tree a stage. Without one, each bare widget gets a window of its own, as in an app. */
export function provideStage(top: Node): void {
  boxes.set(top, undefined);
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
    if (children.length > 0) return;
    boxes.set(top, undefined);
    (box.getRoot() as Gtk.Window | null)?.destroy();
  },
};

defineTraits("GtkApplication", { places: { children: stage } });
