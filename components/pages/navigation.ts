/** Adwaita's navigation view, whose stack of pages is the `history` prop. */

import type * as Adw from "../../ffi/generated/adw.js";
import { itemsOf } from "../../ffi/gtk/list-items.ts";
import { codecFor } from "../../ffi/marshal/codec-for.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { isSameValue, propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { elementName } from "../containers/slots.ts";
import { under } from "../containers/ways.ts";
import { element } from "../elements/host.ts";
import type { Changed } from "../elements/types.ts";
import type {
  AdwNavigationPageProps,
  AdwNavigationSplitView,
  AdwNavigationView,
} from "../generated/elements.js";
import { isAway, keepingCurrent } from "./paging.ts";

export const stackOf = (view: Adw.NavigationView) =>
  itemsOf<Adw.NavigationPage>(view.getNavigationStack());

const historyOf = (view: Adw.NavigationView) => stackOf(view).map((page) => page.getTag() ?? "");

export function removePage(view: Adw.NavigationView, page: Adw.NavigationPage): void {
  // libadwaita would go on showing a page until it is popped.
  const stack = stackOf(view);
  if (stack.includes(page)) view.replace(stack.filter((other) => other !== page));
  view.remove(page);
}

const pages = keepingCurrent<Adw.NavigationView, Adw.NavigationPage>({
  accepts: "AdwNavigationPage",
  isUnordered: true,
  add(view, page) {
    const tag = page.getTag();
    if (tag && view.findPage(tag)) {
      throw new Error(
        `Two pages of an <AdwNavigationView> have the id "${tag}". Make each unique.`,
      );
    }
    view.add(page);
  },
  remove: removePage,
  settle(view, [first]) {
    if (first && !view.getVisiblePage()) view.replace([first.object as Adw.NavigationPage]);
  },
}, {
  current: (view) => view.getVisiblePage(),
  select(view, page) {
    const stack = stackOf(view);
    if (!stack.includes(page)) view.replace([...stack, page]);
  },
});

export function checkHistory(history: unknown): string | undefined {
  return codecFor({ type: { array: "utf8" } }).check(history) ??
    (new Set(history as string[]).size < (history as string[]).length
      ? "has an id twice, and a page can be in it only once"
      : undefined);
}

function writeHistory(view: Adw.NavigationView, history: string[] = [], node: Node) {
  const missing = history.find((id) => !view.findPage(id)), now = historyOf(view);
  if (missing !== undefined) {
    if (!node.placed?.get(pages as Place)?.length || isAway(node, "tag", missing)) return false;
    throw propError(node, "history", `has "${missing}", which is the id of no page`);
  }
  if (history.length === 0 || isSameValue(history, now)) return;
  if (isSameValue(history.slice(0, -1), now)) view.pushByTag(history.at(-1)!);
  else if (isSameValue(history, now.slice(0, history.length))) view.popToTag(history.at(-1)!);
  else view.replaceWithTags(history);
}

defineTraits<Adw.NavigationView>("AdwNavigationView", {
  props: {
    history: {
      check: checkHistory,
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onHistoryChanged"],
      read: historyOf,
      write: writeHistory,
    },
  },
  handlers: {
    onHistoryChanged: (view, fire, node) =>
      listen(node, view.getNavigationStack(), "items-changed", () => fire(historyOf(view))),
  },
  places: under(["children", "add"], pages),
});

/** The props of `x.NavigationPage`. */
export type NavigationPageProps =
  & Omit<AdwNavigationPageProps, "tag">
  & (
    | { for?: typeof AdwNavigationView; id: string }
    | { for: typeof AdwNavigationSplitView; id: "sidebar" | "content" }
  );

/** A page of an `AdwNavigationView` or `AdwPreferencesDialog`, or a side of a split view. */
export function NavigationPage(
  { for: parent, id, ...props }: NavigationPageProps,
): React.ReactNode {
  const page = element("AdwNavigationPage", { title: id, ...props, tag: id }, id);
  return elementName(parent) === "AdwNavigationSplitView"
    ? element("x.Slot", { for: parent, id, children: page })
    : page;
}

/** The props that these rows add, by GType name. */
export interface NavigationExtras<Self> {
  AdwNavigationView: {
    /** The ids of the pages that the user has gone through. The last one shows. */
    history: readonly string[];
    onHistoryChanged: Changed<string[], Self>;
  };
}
