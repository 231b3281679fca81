/** Adwaita's tab view. */

import type * as Adw from "../../../ffi/generated/adw.js";
import type * as Gtk from "../../../ffi/generated/gtk.js";
import type { Place } from "../../../reconciler/children/place.ts";
import { defineTraits, type HandlerRule } from "../../../reconciler/elements/traits.ts";
import { listen } from "../../../reconciler/props/handlers.ts";
import { flushSync } from "../../../reconciler/react/root.ts";
import { under } from "../../containers/ways.ts";
import type { Changed } from "../../elements/types.ts";
import { menuIn, PARTS } from "../../menus/menus.ts";
import { keepingCurrent } from "../paging.ts";
import "./bars.ts";
import { handleClosing } from "./closing.ts";
import "./overview.ts";
import { onPageChanged, page } from "./selection.ts";
import { pagesOf } from "./pages.ts";
import { ID_HANDLERS, TabList, tabLists } from "./tab-list.ts";
import { TAB_PAGE } from "./tab.ts";

const nothing = () => {};

// Tabs are added and moved all at once, as the place settles.
const selecting = keepingCurrent<Adw.TabView, Gtk.Widget>({
  add: nothing,
  move: nothing,
  remove: (view, _child, entry) => tabLists.get(view)!.remove(entry),
}, {
  current: (view) => view.getSelectedPage()?.getChild(),
  select(view, child) {
    const page = pagesOf(view).find((page) => page.getChild() === child);
    if (page) view.setSelectedPage(page);
  },
});

const tabPlace: Place<Adw.TabView, Gtk.Widget> = {
  ...selecting,
  settle(view, entries, owner) {
    tabLists.get(view)!.show(entries);
    selecting.settle!(view, entries, owner);
  },
};

// The menu is made right after the signal, so its items must be up to date by then.
const onMenuPageChanged: HandlerRule<Adw.TabView> = (view, fire, node) =>
  listen(
    node,
    view,
    "setup-menu",
    (_view, page: Adw.TabPage | null) =>
      flushSync(() => fire(tabLists.get(view)?.idOf(page) ?? null)),
  );

const ADDERS = ["addPage", "append", "prepend", "appendPinned", "prependPinned"];

defineTraits<Adw.TabView>("AdwTabView", {
  props: { page },
  handlers: {
    // The view listens for these from the start, as it has work to do without them too.
    ...Object.fromEntries([...ID_HANDLERS, "onClosePage"].map((name) => [name, nothing])),
    onPageChanged,
    onMenuPageChanged,
  },
  places: {
    ...under(["children", TAB_PAGE, ...ADDERS], tabPlace),
    ...under(PARTS, menuIn("menuModel")),
  },
  created(_view, node) {
    const list = new TabList(node);
    handleClosing(node, (page) => list.idOf(page));
  },
  disposed: (view) => tabLists.get(view)?.dispose(),
});

/** The props that these rows add, by GType name. */
export interface TabExtras<Self> {
  AdwTabView: {
    /** The id of the tab that shows. */
    page: string;
    onPageChanged: Changed<string, Self>;
    /** The user asked to close a tab. It stays open until you unmount it. */
    onClose: (id: string, self: Self) => unknown;
    /** The user has moved a tab. With this handler, the JSX decides the order. */
    onOrderChanged: Changed<string[], Self>;
    /** Something other than its prop has pinned or unpinned a tab. */
    onPinnedChanged: (id: string, pinned: boolean, self: Self) => unknown;
    /** The user has dropped another view's tab here. Move it to this index, or it goes back. */
    onTransfer: (id: string, index: number, self: Self) => unknown;
    /** The user has dropped a tab outside all tab bars. Move it to a new window, or it stays. */
    onDetach: (id: string, self: Self) => unknown;
    /** The tabs' menu is about to open for this tab or, with null, has closed. */
    onMenuPageChanged: Changed<string | null, Self>;
  };
  AdwTabOverview: {
    /** The user asked for a new tab. The one that this adds to the state is shown. */
    onCreateTab: (self: Self) => unknown;
  };
}
