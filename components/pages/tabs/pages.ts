/** What libadwaita has no call for, about the pages of a tab view. */

import { createPrivate } from "../../../ffi/classes/construct.ts";
import { requireProperty } from "../../../ffi/classes/properties.ts";
import type * as Adw from "../../../ffi/generated/adw.js";
import type * as Gtk from "../../../ffi/generated/gtk.js";
import { isA, relinquish, typeOfObject } from "../../../ffi/object/instance.ts";
import { kindNamed } from "../../../reconciler/elements/catalogue.ts";

export const pagesOf = (view: Adw.TabView): Adw.TabPage[] =>
  Array.from({ length: view.getNPages() }, (_, at) => view.getNthPage(at));

/** The view that a page is in. It has none once it is closed, or while it is being dragged. */
export function viewOf(page: Adw.TabPage): Adw.TabView | undefined {
  const parent = page.getChild().getParent();
  return [parent, parent?.getParent()].find((each) => isA(each, "AdwTabView")) as Adw.TabView;
}

/** Changes a property that a page declares as construct-only, and can change all the same. */
export function rewrite(page: Adw.TabPage, name: "child" | "parent", value: object | null): void {
  requireProperty(typeOfObject(page), name).rewrite(page, value);
  if (page.getProperty(name) !== value) {
    throw new Error(`This libadwaita does not let the ${name} of a tab change.`);
  }
}

/** Gives a page another child, and leaves the old one with no parent. */
export function replaceChild(page: Adw.TabPage, child: Gtk.Widget): void {
  const old = page.getChild();
  if (old === child) return;
  rewrite(page, "child", child);
  // Before libadwaita 1.3, the view has its children in a stack, of which the page knows nothing.
  const stack = old.getParent() as Gtk.Stack | null;
  if (stack) {
    stack.addChild(child);
    if (page.getSelected()) stack.setVisibleChild(child);
    stack.remove(old);
  }
  page.notify("child");
}

/** The position nearest to `wanted` at which a view can take one more page like this one. */
export function positionFor(view: Adw.TabView, page: Adw.TabPage, wanted: number): number {
  const pinned = view.getNPinnedPages();
  const last = view.getNPages() - Number(viewOf(page) === view);
  return page.getPinned() ? Math.min(wanted, pinned) : Math.max(pinned, Math.min(wanted, last));
}

const SMALLEST_THUMBNAIL = 4;

/** Closing a page draws its last thumbnail, which fails with criticals in a view with no size. */
export function canDrawThumbnail(view: Adw.TabView): boolean {
  return view.getRealized() && Math.min(view.getWidth(), view.getHeight()) >= SMALLEST_THUMBNAIL;
}

/** Takes a page out without closing it: a view that is freed draws no thumbnails. */
export function dropPage(view: Adw.TabView, page: Adw.TabPage): void {
  const scratch = createPrivate(kindNamed("AdwTabView").type, [], []) as Adw.TabView;
  view.transferPage(page, scratch, 0);
  relinquish(scratch);
}
