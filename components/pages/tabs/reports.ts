/**
 * Tells the app how the user has rearranged the tabs of a view, and undoes what it does not take up.
 * That waits for a microtask, as libadwaita signals in the middle of its work.
 */

import { immediateResult, reportError } from "../../../ffi/base/errors.ts";
import type * as Adw from "../../../ffi/generated/adw.js";
import { fire, isQuiet, listen, quietly } from "../../../reconciler/props/handlers.ts";
import { isSameValue, restoreControlled } from "../../../reconciler/props/writing.ts";
import { flushSync } from "../../../reconciler/react/root.ts";
import { arrangedIds, indexOfDrop } from "./order.ts";
import { positionFor, viewOf } from "./pages.ts";
import type { TabList } from "./tab-list.ts";
import { tabs } from "./tab.ts";

export class Reports {
  /** The user has done something that the app has not heard of, so that it must not be undone. */
  isDue = false;
  /** The pages that the user has brought here, until the app has had its say. */
  readonly arrivals = new Set<Adw.TabPage>();
  #isReordered = false;
  /** The next page to be attached was dropped outside all tab bars. */
  #isDetaching = false;
  #detached: Adw.TabPage | undefined;

  constructor(readonly list: TabList) {
    const { node, view } = list;
    const byUser = (signal: string, note?: (page: Adw.TabPage) => unknown) =>
      listen(node, view, signal, (_view, page) => {
        if (isQuiet(node)) return;
        note?.(page);
        this.schedule();
      });
    byUser("page-reordered", () => this.#isReordered = true);
    byUser("notify::n-pinned-pages");
    byUser("page-attached", (page) => this.#noteArrival(page));
    listen(node, view, "page-detached", (_view, page: Adw.TabPage, position: number) => {
      const tab = tabs.get(page);
      if (tab?.home === view) tab.lastPosition = position;
    });
    // libadwaita needs a view at once. So the tab comes back, and the app's state moves it.
    listen(node, view, "create-window", () => {
      this.#isDetaching = true;
      queueMicrotask(() => this.#isDetaching = false);
      return view;
    }, true);
  }

  #noteArrival(page: Adw.TabPage): void {
    if (this.#isDetaching) this.#detached = page;
    else if (tabs.get(page)?.home !== this.list.view) this.arrivals.add(page);
    this.#isDetaching = false;
  }

  schedule(): void {
    if (!this.isDue) queueMicrotask(() => this.#report());
    this.isDue = true;
  }

  #tell(handler: string, ...args: unknown[]): void {
    try {
      immediateResult(fire(this.list.node, handler, args));
    } catch (error) {
      reportError(error);
    }
  }

  #report(): void {
    const { list, list: { node, view } } = this;
    if (node.isDisposed) return;
    const arrivals = [...this.arrivals];
    flushSync(() => {
      this.#tellDetached();
      this.#tellArrangement();
      for (const page of arrivals) this.#tellArrival(page);
      this.isDue = false;
    });
    if (node.isDisposed) return;
    for (const page of arrivals) this.#sendBack(page);
    list.closeOrphans();
    quietly(node, () => list.arrange());
    for (const page of arrivals) this.arrivals.delete(page);
    const selected = view.getSelectedPage();
    const id = list.idOf(selected);
    if (id !== undefined && arrivals.includes(selected!)) {
      flushSync(() => this.#tell("onPageChanged", id));
    }
    if (arrivals.length > 0) restoreControlled(node);
  }

  #tellDetached(): void {
    const { node, view } = this.list;
    const page = this.#detached;
    const tab = page && tabs.get(page);
    this.#detached = undefined;
    if (!tab || viewOf(page) !== view) return;
    quietly(node, () => view.reorderPage(page, positionFor(view, page, tab.lastPosition)));
    if (this.list.idOf(page) !== undefined) this.#tell("onDetach", tab.id);
  }

  #tellArrangement(): void {
    const { view, ids } = this.list;
    const changed = this.list.tabs.filter((tab) => tab.wasPinned !== tab.page.getPinned());
    for (const tab of changed) {
      tab.wasPinned = !tab.wasPinned;
      if (tab.id !== undefined) this.#tell("onPinnedChanged", tab.id, tab.wasPinned);
    }
    if (!this.#isReordered && changed.length === 0) return;
    this.#isReordered = false;
    const arranged = arrangedIds(view, ids);
    if (!isSameValue(arranged, ids)) this.#tell("onOrderChanged", arranged);
  }

  /** The tab of a page that is here, while its element, which has an id, is in another view. */
  #guest(page: Adw.TabPage) {
    const { view } = this.list;
    const tab = tabs.get(page);
    return tab?.id !== undefined && tab.home !== view && viewOf(page) === view ? tab : undefined;
  }

  #tellArrival(page: Adw.TabPage): void {
    const { view, ids } = this.list;
    const tab = this.#guest(page);
    if (tab && !tab.isOrphan) this.#tell("onTransfer", tab.id, indexOfDrop(view, ids, page));
  }

  #sendBack(page: Adw.TabPage): void {
    const { node, view } = this.list;
    const tab = this.#guest(page);
    if (!tab || tab.isOrphan) return;
    const position = positionFor(tab.home, page, tab.lastPosition);
    quietly(node, () => view.transferPage(page, tab.home, position));
  }
}
