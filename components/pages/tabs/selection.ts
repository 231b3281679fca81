/** A tab view's `page` and `onPageChanged`. */

import { immediateResult, reportError } from "../../../ffi/base/errors.ts";
import type * as Adw from "../../../ffi/generated/adw.js";
import { type HandlerRule, Order, type PropRule } from "../../../reconciler/elements/traits.ts";
import { checkAs } from "../../../reconciler/props/checks.ts";
import { fire, listen } from "../../../reconciler/props/handlers.ts";
import { propError } from "../../../reconciler/props/writing.ts";
import type { Node } from "../../../reconciler/tree/node.ts";
import { tabLists } from "./tab-list.ts";

const selectedId = (view: Adw.TabView) => tabLists.get(view)?.idOf(view.getSelectedPage());

/** A `page` whose tab the app has removed, and the tab that it has been told shows instead. */
const closed = new WeakMap<Node, { readonly id: string; told?: string }>();

function tellSuccessor(view: Adw.TabView, node: Node): void {
  const record = closed.get(node);
  if (!record || node.applied.page !== record.id) return;
  const shown = selectedId(view);
  if (shown === undefined || shown === record.told) return;
  record.told = shown;
  try {
    immediateResult(fire(node, "onPageChanged", [shown]));
  } catch (error) {
    reportError(error);
  }
}

export const page: PropRule<Adw.TabView> = {
  check: checkAs("utf8"),
  order: Order.AFTER_CHILDREN,
  controlledBy: ["onPageChanged"],
  read: selectedId,
  write(view, id: string | undefined, node) {
    const list = tabLists.get(view)!;
    if (id === undefined) return true;
    const page = list.pageWith(id);
    if (page || closed.get(node)?.id !== id) closed.delete(node);
    if (page) {
      // A tab that the user has just dropped here shows until the app has had its say.
      if (!list.reports.arrivals.has(view.getSelectedPage()!)) view.setSelectedPage(page);
      return true;
    }
    const { ids } = list;
    if (ids.includes(id)) return false;
    if (!closed.has(node) && list.formerIds.includes(id)) closed.set(node, { id });
    if (closed.has(node)) queueMicrotask(() => tellSuccessor(view, node));
    else if (ids.length > 0 || view.getNPages() > 0) {
      throw propError(node, "page", `is "${id}", and the tabs are ${JSON.stringify(ids)}`);
    }
    return false;
  },
};

export const onPageChanged: HandlerRule<Adw.TabView> = (view, fire, node) =>
  listen(node, view, "notify::selected-page", () => {
    const id = selectedId(view);
    return id === undefined ? undefined : fire(id);
  });
