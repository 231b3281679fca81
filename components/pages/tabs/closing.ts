/** Who decides whether a tab closes, and how Mullion closes one without asking. */

import { immediateResult, reportError } from "../../../ffi/base/errors.ts";
import type * as Adw from "../../../ffi/generated/adw.js";
import { fire, listen } from "../../../reconciler/props/handlers.ts";
import type { Node } from "../../../reconciler/tree/node.ts";
import { canDrawThumbnail, dropPage, viewOf } from "./pages.ts";

let forced: Adw.TabPage | undefined;
/** The page that `onClosePage` is being asked about, until it calls `closePageFinish`. */
let asked: Adw.TabPage | undefined;
/** The pages that `onClosePage` has kept open, and may yet call `closePageFinish` for. */
const undecided = new WeakSet<Adw.TabPage>();

/** Closes a page, pinned or not, and asks no handler. */
export function forceClose(view: Adw.TabView, page: Adw.TabPage): void {
  undecided.delete(page);
  if (!canDrawThumbnail(view)) return dropPage(view, page);
  view.setPagePinned(page, false);
  forced = page;
  try {
    view.closePage(page);
  } finally {
    forced = undefined;
  }
  // It was waiting for a handler that the app connected by itself.
  if (viewOf(page) === view) view.closePageFinish(page, true);
}

/**
 * A page that waits for `closePageFinish` ignores the user for good if the call never comes. So no
 * page is left waiting, and the view takes that call late.
 */
function acceptLateFinish(view: Adw.TabView): void {
  Object.defineProperty(view, "closePageFinish", {
    configurable: true,
    writable: true,
    value(this: Adw.TabView, page: Adw.TabPage, confirm: boolean) {
      const isLate = undecided.delete(page);
      if (asked === page) asked = undefined;
      if (!isLate) Object.getPrototypeOf(this).closePageFinish.call(this, page, confirm);
      else if (confirm && viewOf(page) === this) forceClose(this, page);
    },
  });
}

function askClosePage(view: Adw.TabView, node: Node, page: Adw.TabPage): boolean {
  const outer = asked;
  asked = page;
  try {
    const isHandled = Boolean(immediateResult(fire(node, "onClosePage", [page], true)));
    if (asked !== page || viewOf(page) !== view) return true;
    if (!isHandled) return false;
    view.closePageFinish(page, false);
    undecided.add(page);
    return true;
  } finally {
    asked = outer;
  }
}

/** Leads a request to close a page to `onClosePage`, and then to `onClose`. */
export function handleClosing(node: Node, idOf: (page: Adw.TabPage) => string | undefined): void {
  const view = node.object as Adw.TabView;
  acceptLateFinish(view);
  listen(node, view, "close-page", (_view, page: Adw.TabPage) => {
    undecided.delete(page);
    if (page === forced) {
      view.closePageFinish(page, true);
      return true;
    }
    if (node.applied.onClosePage && askClosePage(view, node, page)) return true;
    const id = idOf(page);
    // Adwaita keeps a pinned tab open, as when the user closes all the others.
    if (!node.applied.onClose || id === undefined || page.getPinned()) return false;
    view.closePageFinish(page, false);
    try {
      immediateResult(fire(node, "onClose", [id]));
    } catch (error) {
      reportError(error);
    }
    return true;
  });
}
