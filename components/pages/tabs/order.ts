/** Relates the order of a view's pages to that of the JSX. In a view, the pinned come first. */

import type * as Adw from "../../../ffi/generated/adw.js";
import { longestIncreasing } from "../../../reconciler/children/longest-increasing.ts";
import type { Node } from "../../../reconciler/tree/node.ts";
import { pagesOf } from "./pages.ts";
import { type Tab, TAB_PAGE, tabs } from "./tab.ts";

/** Moves the fewest of `group`, which are all pinned or all not, to undo a disorder of `ranks`. */
export function moveTabs(view: Adw.TabView, group: readonly Tab[], ranks: number[]): void {
  const stays = longestIncreasing(ranks);
  const first = group[stays.indexOf(1)];
  group.forEach(({ page }, at) => {
    const anchor = group[at - 1] ?? first;
    if (stays[at] || !anchor) return;
    const from = view.getPagePosition(page);
    const to = view.getPagePosition(anchor.page) + Number(at > 0);
    view.reorderPage(page, from < to ? to - 1 : to);
  });
}

/** The ids in the JSX under a view, with those of the tabs that Suspense or Activity hides. */
export function idsUnder(parent: Node): string[] {
  const ids = [];
  for (let child = parent.first; child; child = child.next) {
    if (child.type === TAB_PAGE) ids.push(child.props.id);
    else if (child.role === "group" || child.role === "modifier") ids.push(...idsUnder(child));
  }
  return ids.filter((id) => typeof id === "string");
}

/** The ids of a view's own tabs, in the order that the user sees. */
function shownIds(view: Adw.TabView, isWanted = (_page: Adw.TabPage) => true): string[] {
  return pagesOf(view).filter(isWanted).flatMap((page) => {
    const tab = tabs.get(page);
    return tab?.home === view ? tab.id ?? [] : [];
  });
}

/** `ids` as the user has arranged them. Those that do not show keep their index. */
export function arrangedIds(view: Adw.TabView, ids: readonly string[]): string[] {
  const queue = shownIds(view);
  const shown = new Set(queue);
  return ids.map((id) => shown.has(id) ? queue.shift()! : id);
}

/** The index in `ids` at which a page from another view must go to stay where it was dropped. */
export function indexOfDrop(view: Adw.TabView, ids: readonly string[], page: Adw.TabPage): number {
  const position = view.getPagePosition(page);
  const alike = (side: number) =>
    shownIds(view, (other) =>
      other.getPinned() === page.getPinned() &&
      Math.sign(view.getPagePosition(other) - position) === side);
  const [next] = alike(1);
  if (next !== undefined) return ids.indexOf(next);
  return page.getPinned() ? ids.indexOf(alike(-1).at(-1)!) + 1 : ids.length;
}
