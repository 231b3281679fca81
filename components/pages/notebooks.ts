/** GTK's notebook. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { writeRelation } from "../../ffi/gtk/accessible.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { whenChanged } from "../../reconciler/props/watching.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Changed, Wrapper } from "../elements/types.ts";
import { assignPage, keepingCurrent } from "./paging.ts";

const text = checkAs("utf8"), flag = checkAs("boolean");

defineVirtualElement("x.NotebookPage", {
  role: "group",
  parents: "a <GtkNotebook>",
  isSingle: true,
  props: { label: text, tabExpand: flag, tabFill: flag },
});

defineVirtualElement("x.NotebookPageTab", {
  role: "group",
  parents: "an <x.NotebookPage>",
  isSingle: true,
  props: {},
});

/** Only makes the tabs' widgets. The place of the pages puts each where it belongs. */
const notebookTabs: Place = {};

function showTabs(notebook: Gtk.Notebook, pages: readonly Node[], owner: Node): void {
  const tabs = owner.placed!.get(notebookTabs) ?? [];
  for (const { object, group, settings: { label } } of pages) {
    const page = object as Gtk.Widget, shown = notebook.getTabLabel(page);
    const tab = tabs.find((entry) => entry.group!.parent === group)?.object as Gtk.Widget;
    if (tab) {
      if (tab !== shown) notebook.setTabLabel(page, tab);
    } else if (label == null) {
      if (shown) notebook.setTabLabel(page, null);
    } else if (notebook.getTabLabelText(page) !== label) {
      notebook.setTabLabelText(page, label as string);
    }
    // To a screen reader, GTK would call the tab "Page 1".
    const title = notebook.getTabLabel(page), holder = title?.getParent();
    if (holder) writeRelation(holder, Gtk.AccessibleRelation.LABELLED_BY, [title!]);
  }
}

const notebookPages = keepingCurrent<Gtk.Notebook, Gtk.Widget>(
  {
    add: (notebook, child) => notebook.appendPage(child),
    remove(notebook, child) {
      notebook.removePage(notebook.pageNum(child));
      if (notebook.getNPages() > 0) return;
      // A new notebook hides its header until it has a page. An emptied one warns of its size.
      const parts = [notebook.getFirstChild(), notebook.getLastChild()];
      parts.find((part) => part?.getCssName() === "header")?.setVisible(false);
    },
    move(notebook, child, previous) {
      const after = previous ? notebook.pageNum(previous) : -1;
      notebook.reorderChild(child, notebook.pageNum(child) < after ? after : after + 1);
    },
    configure: (notebook, child, settings) =>
      assignPage(notebook.getPage(child), { tabExpand: false, tabFill: true }, settings),
    settle: showTabs,
  },
  {
    current: (notebook) => notebook.getNthPage(notebook.getCurrentPage()),
    select: (notebook, child) => notebook.setCurrentPage(notebook.pageNum(child)),
  },
);

const PAGE_KEYS = ["children", "appendPage", "prependPage"];

defineTraits<Gtk.Notebook>("GtkNotebook", {
  props: {
    page: {
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onPageChanged"],
      write(notebook, page: number | undefined, node) {
        if (page === undefined) return true;
        const turn = () => quietly(node, () => notebook.setCurrentPage(page));
        // GTK 4.8 logs a critical when a notebook that is in no window turns its page.
        if (notebook.getRoot()) turn();
        else afterPlacement(node, turn);
        return page < notebook.getNPages();
      },
    },
  },
  handlers: { onPageChanged: whenChanged("page") },
  places: {
    ...under([...PAGE_KEYS, "x.NotebookPage", "appendPageMenu", "prependPageMenu"], notebookPages),
    "x.NotebookPageTab": notebookTabs,
  },
});

/** One page of a `GtkNotebook`. */
export const NotebookPage: Wrapper<{ label?: string; tabExpand?: boolean; tabFill?: boolean }> =
  host("x.NotebookPage");

/** Inside an `x.NotebookPage`, the widget to show as its tab. */
export const NotebookPageTab: Wrapper = host("x.NotebookPageTab");

/** The props that these rows add, by GType name. */
export interface NotebookExtras<Self> {
  GtkNotebook: { onPageChanged: Changed<number, Self> };
}
