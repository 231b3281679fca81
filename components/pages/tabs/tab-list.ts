/** Makes the pages of a tab view match its JSX. */

import * as Adw from "../../../ffi/generated/adw.js";
import type * as Gtk from "../../../ffi/generated/gtk.js";
import { quietly } from "../../../reconciler/props/handlers.ts";
import { propError } from "../../../reconciler/props/writing.ts";
import { fault } from "../../../reconciler/react/faults.ts";
import { type Node, nodes } from "../../../reconciler/tree/node.ts";
import { forceClose } from "./closing.ts";
import { idsUnder, moveTabs } from "./order.ts";
import { pagesOf, rewrite, viewOf } from "./pages.ts";
import { Reports } from "./reports.ts";
import { idOf, pinOf, Tab, TAB_PAGE, tabNodeOf, tabs } from "./tab.ts";

/** The view's handlers that name a tab by its id. */
export const ID_HANDLERS = [
  "onPageChanged",
  "onClose",
  "onOrderChanged",
  "onPinnedChanged",
  "onTransfer",
  "onDetach",
  "onMenuPageChanged",
];

export const tabLists = new WeakMap<Adw.TabView, TabList>();

/** Whether a node is being unmounted. */
function isGone(node: Node): boolean {
  if (node === node.tree.top) return false;
  return node.isDisposed || !node.parent || isGone(node.parent);
}

export class TabList {
  readonly view: Adw.TabView;
  readonly reports: Reports;
  /** In the order of the JSX. The user may have closed some, or dragged them away. */
  tabs: readonly Tab[] = [];
  /** The ids from before the last change. */
  formerIds: readonly (string | undefined)[] = [];

  constructor(readonly node: Node) {
    this.view = node.object as Adw.TabView;
    this.reports = new Reports(this);
    tabLists.set(this.view, this);
  }

  get ids(): string[] {
    return [...new Set([...idsUnder(this.node), ...this.tabs.flatMap(({ id }) => id ?? [])])];
  }

  /** The id of a page, if that is one of its own. */
  idOf(page: Adw.TabPage | null): string | undefined {
    const tab = page ? tabs.get(page) : undefined;
    return tab?.home === this.view && !tab.isOrphan ? tab.id : undefined;
  }

  pageWith(id: string): Adw.TabPage | undefined {
    return this.tabs.find((tab) => tab.id === id && !tab.isOrphan && tab.isHome)?.page;
  }

  /** Takes out an entry: a tab's content, an empty tab, or a bare widget. */
  remove(entry: Node): void {
    const node = tabNodeOf(entry);
    const tab = tabs.get(node);
    if (!tab) return;
    if (node.type !== TAB_PAGE || isGone(node)) this.#end(tab);
    else if (entry.object) tab.empty();
  }

  /** Ends the tabs that would outlive the view, as they are somewhere else. */
  dispose(): void {
    for (const tab of this.tabs) if (!tab.isHome) this.#end(tab);
    tabLists.delete(this.view);
  }

  #end(tab: Tab): void {
    if (tab.isOrphan) return;
    tab.isOrphan = true;
    tabs.delete(tab.node);
    const view = viewOf(tab.page);
    // An element that this commit adds to another view may take the page over.
    const heir = view && view !== this.view ? tabLists.get(view) : undefined;
    if (heir) heir.reports.schedule();
    else if (view) forceClose(view, tab.page);
    if (nodes.has(tab.page.getChild())) tab.empty();
  }

  /** Opens, fills and closes tabs to match the entries of the JSX. */
  show(entries: readonly Node[]): void {
    this.formerIds = this.tabs.map(({ id }) => id);
    const wanted = this.#withoutRepeats(entries);
    const kept = new Set(wanted.map(tabNodeOf));
    for (const tab of this.tabs) if (!kept.has(tab.node)) this.#end(tab);
    const orphans = pagesOf(this.view).filter((page) => tabs.get(page)?.isOrphan);
    this.tabs = wanted.map((entry) => {
      const node = tabNodeOf(entry);
      const content = entry.object as Gtk.Widget | undefined;
      const tab = tabs.get(node) ?? this.#open(node, content, orphans);
      tab.id = idOf(node);
      tab.show(content);
      tab.writeProperties();
      return tab;
    });
    for (const tab of this.tabs) this.#checkId(tab);
    for (const tab of this.tabs) if (tab.node.type === TAB_PAGE) this.#writeParent(tab);
    this.arrange();
  }

  /** Of two tabs with one id, the one that is open stays. */
  #withoutRepeats(entries: readonly Node[]): Node[] {
    const owners = new Map<string | undefined, Node>();
    for (const node of entries.map(tabNodeOf)) {
      const id = idOf(node);
      if (!owners.has(id) || (tabs.has(node) && tabs.get(node)!.id === id)) owners.set(id, node);
    }
    return entries.filter((entry) => {
      const node = tabNodeOf(entry);
      const id = idOf(node);
      if (id === undefined || owners.get(id) === node) return true;
      const ids = JSON.stringify(entries.flatMap((each) => idOf(tabNodeOf(each)) ?? []));
      fault(node, propError(node, "id", `repeats "${id}": the tabs are ${ids}. Make each unique`));
    });
  }

  #open(node: Node, content: Gtk.Widget | undefined, orphans: Adw.TabPage[]): Tab {
    const at = orphans.findIndex((page) => tabs.get(page)!.id === idOf(node));
    const add = pinOf(node) ? "appendPinned" : "append";
    const page = at < 0 ? this.view[add](content ?? new Adw.Bin()) : orphans.splice(at, 1)[0];
    return new Tab(node, page, this.view);
  }

  #checkId({ id, node }: Tab): void {
    if (id !== undefined || node.type !== TAB_PAGE) return;
    const handler = ID_HANDLERS.find((name) => this.node.applied[name]);
    if (handler) fault(node, propError(node, "id", `is required, as its view has ${handler}`));
  }

  #writeParent({ node, page, isHome }: Tab): void {
    const given = node.applied.parent as string | Adw.TabPage | undefined;
    const found = typeof given === "string" ? this.pageWith(given) : given;
    // The tab that it was opened from may have been closed since.
    const parent = found && viewOf(found) === this.view ? found : null;
    if (!isHome || parent === page.getParent()) return;
    for (let above = parent; above; above = above.getParent()) {
      if (above === page) return fault(node, propError(node, "parent", "leads back to the tab"));
    }
    rewrite(page, "parent", parent);
  }

  /** Pins and orders the tabs. What the user has done stays, unless it is controlled. */
  arrange(): void {
    const { view, node: { applied }, reports } = this;
    const here = this.tabs.filter((tab) => !tab.isOrphan && tab.isHome);
    for (const tab of here) this.#pin(tab, Boolean(applied.onPinnedChanged) && !reports.isDue);
    const isControlled = applied.onOrderChanged && !reports.isDue;
    const positions = new Map(pagesOf(view).map((page, at) => [page, at]));
    for (const isPinned of [true, false]) {
      const group = here.filter(({ page }) => page.getPinned() === isPinned);
      const ranks = group.map(({ page, rank }) => isControlled ? positions.get(page)! : rank);
      // New tabs at the end of the JSX stay after all the others, however the user has put those.
      const end = group.findLastIndex((tab) => isControlled || tab.rank >= 0 || tab.isMisplaced);
      moveTabs(view, group.slice(0, end + 1), ranks.slice(0, end + 1));
    }
    this.tabs.forEach((tab, at) => {
      tab.rank = at;
      tab.isMisplaced = false;
    });
  }

  #pin(tab: Tab, hasHandler: boolean): void {
    const given = pinOf(tab.node);
    const isPinned = given ?? false;
    const isDue = isPinned !== tab.pinnedInJsx || (hasHandler && given !== undefined);
    tab.pinnedInJsx = isPinned;
    if (!isDue || tab.page.getPinned() === isPinned) return;
    this.view.setPagePinned(tab.page, isPinned);
    tab.wasPinned = isPinned;
    tab.rank = -1;
    tab.isMisplaced = true;
  }

  /** Closes the pages that came from other views, and that no element has any more. */
  closeOrphans(): void {
    for (const page of pagesOf(this.view)) {
      if (tabs.get(page)?.isOrphan) quietly(this.node, () => forceClose(this.view, page));
    }
  }
}
