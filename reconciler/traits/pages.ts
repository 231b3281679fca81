/** Containers that show one child at a time. */

import { writeRelation } from "../../ffi/gtk/accessible.ts";
import type * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { typeOfObject } from "../../ffi/object/instance.ts";
import { findProperty } from "../../ffi/classes/properties.ts";
import { checkAs } from "../checks.ts";
import { dropFocusIn } from "../focus.ts";
import { quietly } from "../handlers.ts";
import type { Node, Props } from "../node.ts";
import { afterPlacement } from "../pending.ts";
import type { Place } from "../place.ts";
import { propError } from "../props.ts";
import { freeFromWrapper } from "../slots.ts";
import { defineTraits, Order, type PropRule } from "../traits.ts";
import { defineVirtualElement } from "../virtual.ts";
import { appended, under } from "./attach.ts";
import { whenChanged } from "./watched.ts";

const text = checkAs("utf8"), flag = checkAs("boolean");

/**
 * Keeps the current page current when it has to be taken out and added again, or when its widget
 * gives way to another with the same id.
 */
function keepingCurrent<Parent extends object, Child>(
  place: Place<Parent, Child>,
  current: (parent: Parent) => unknown,
  select: (parent: Parent, child: Child) => void,
): Place<Parent, Child> {
  const wasCurrent = new WeakMap<Parent, { node: Node; id: unknown }>();
  return {
    ...place,
    remove(parent, child, node) {
      if (!wasCurrent.has(parent) && current(parent) === child) {
        wasCurrent.set(parent, { node, id: node.settings.id });
      }
      place.remove!(parent, child, node);
    },
    settle(parent, entries, owner) {
      const { node, id } = wasCurrent.get(parent) ?? {};
      wasCurrent.delete(parent);
      const again = entries.find((entry) => entry === node || (id && entry.settings.id === id));
      if (again) select(parent, again.object as Child);
      place.settle?.(parent, entries, owner);
    },
  };
}

/** Sets a page's properties from its group's props, or to these defaults. */
function assign(page: object, defaults: Props, settings: Props): void {
  const type = typeOfObject(page);
  for (const name in defaults) {
    findProperty(type, name)?.set(page, settings[name] ?? defaults[name]);
  }
}

type Stack = Gtk.Stack | Adw.ViewStack;

defineVirtualElement("x.StackPage", {
  role: "group",
  parents: "a <GtkStack> or an <AdwViewStack>",
  isSingle: true,
  props: {
    id: text,
    title: text,
    iconName: text,
    needsAttention: flag,
    visible: flag,
    useUnderline: flag,
    badgeNumber: checkAs("u32"),
  },
});

const STACK_PAGE = {
  title: null,
  iconName: null,
  needsAttention: false,
  visible: true,
  useUnderline: false,
  badgeNumber: 0,
};

const stackPages = keepingCurrent<Stack, Gtk.Widget>(
  {
    identity: "id",
    add: (stack, child, { id }) => stack.addNamed(child, id as string | undefined),
    remove(stack, child) {
      // This has another page show. Without it, libadwaita 1.7 also goes on using the freed page.
      stack.getPage(child).setVisible(false);
      dropFocusIn(child);
      stack.remove(child);
    },
    configure: (stack, child, settings) => assign(stack.getPage(child), STACK_PAGE, settings),
  },
  (stack) => stack.getVisibleChild(),
  (stack, child) => child.getVisible() && stack.setVisibleChild(child),
);

function pageRule(name: string): PropRule<Stack> {
  return {
    replacesProperty: true,
    check: text,
    order: Order.AFTER_CHILDREN,
    controlledBy: ["onPageChanged"],
    read: (stack) => stack.getVisibleChildName(),
    write(stack, id: string | undefined, node) {
      if (id === undefined) return true;
      if (stack.getChildByName(id)) return stack.setVisibleChildName(id);
      const ids = (node.placed?.get(stackPages as Place) ?? []).map(({ settings }) => settings.id);
      if (ids.length === 0) return false;
      throw propError(node, name, `is "${id}", and the pages are ${JSON.stringify(ids)}`);
    },
  };
}

const afterChildren: PropRule = { order: Order.AFTER_CHILDREN };
const stack = {
  props: {
    page: pageRule("page"),
    visibleChildName: pageRule("visibleChildName"),
    visibleChild: afterChildren,
  },
  handlers: { onPageChanged: whenChanged("visibleChildName") },
};
const STACK_KEYS = ["children", "x.StackPage", "addNamed"];

defineTraits("GtkStack", { ...stack, places: under([...STACK_KEYS, "addChild"], stackPages) });
defineTraits("AdwViewStack", { ...stack, places: under([...STACK_KEYS, "add"], stackPages) });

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
      assign(notebook.getPage(child), { tabExpand: false, tabFill: true }, settings),
    settle: showTabs,
  },
  (notebook) => notebook.getNthPage(notebook.getCurrentPage()),
  (notebook, child) => notebook.setCurrentPage(notebook.pageNum(child)),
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

const assistantPages: Place<Gtk.Assistant, Gtk.Widget> = {
  ...appended("appendPage"),
  remove(assistant, child) {
    const count = assistant.getNPages();
    const pages = Array.from({ length: count }, (_, at) => assistant.getNthPage(at));
    assistant.removePage(pages.indexOf(child));
    // GTK forgets to.
    (child.getParent() as Gtk.Stack | null)?.remove(child);
  },
};

defineTraits("GtkAssistant", {
  places: {
    ...under(PAGE_KEYS, assistantPages),
    addActionWidget: appended("addActionWidget", "removeActionWidget"),
  },
});

defineVirtualElement("x.TabPage", {
  role: "group",
  parents: "an <AdwTabView>",
  isSingle: true,
  props: { title: text, loading: flag, needsAttention: flag },
});

function tabs(add: "append" | "appendPinned"): Place<Adw.TabView, Gtk.Widget> {
  // The user may have closed a tab, or dragged it to another view.
  const pageOf = (view: Adw.TabView, child: Gtk.Widget) =>
    child.isAncestor(view) ? view.getPage(child) : undefined;
  return {
    add: (view, child) => view[add](child),
    remove(view, child) {
      const page = pageOf(view, child);
      if (!page) return;
      view.setPagePinned(page, false);
      view.closePage(page);
      // It was waiting for the app to confirm a close.
      if (pageOf(view, child)) view.closePageFinish(page, true);
      freeFromWrapper(child);
    },
    move(view, child, previous, first) {
      const page = pageOf(view, child), other = pageOf(view, previous ?? first);
      if (!page || !other) return;
      const from = view.getPagePosition(page), to = view.getPagePosition(other);
      view.reorderPage(page, previous && from > to ? to + 1 : to);
    },
    configure(view, child, settings) {
      const defaults = { title: "", loading: false, needsAttention: false };
      const page = pageOf(view, child);
      if (page) assign(page, defaults, settings);
    },
  };
}

defineTraits("AdwTabView", {
  places: {
    ...under(["children", "x.TabPage", "addPage", "append", "prepend"], tabs("append")),
    ...under(["appendPinned", "prependPinned"], tabs("appendPinned")),
  },
});

defineTraits<Adw.PreferencesDialog>(["AdwPreferencesDialog", "AdwPreferencesWindow"], {
  props: { visiblePage: afterChildren, visiblePageName: afterChildren },
  places: under(
    ["children", "add"],
    keepingCurrent<Adw.PreferencesDialog, Gtk.Widget>(
      appended("add", "remove", "AdwPreferencesPage"),
      (dialog) => dialog.getVisiblePage(),
      (dialog, page) => dialog.setVisiblePage(page as Adw.PreferencesPage),
    ),
  ),
});

const toggles = keepingCurrent<Adw.ToggleGroup, Adw.Toggle>(
  {
    accepts: "AdwToggle",
    add(group, toggle) {
      const name = toggle.getName();
      if (name && group.getToggleByName(name)) {
        throw new Error(`Two toggles have the id "${name}". Make each unique.`);
      }
      group.add(toggle);
    },
    remove: (group, toggle) => group.remove(toggle),
  },
  (group) => group.getToggle(group.getActive()),
  (group, toggle) => group.setActive(toggle.getIndex()),
);

defineTraits<Adw.ToggleGroup>("AdwToggleGroup", {
  props: {
    activeName: {
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onActiveNameChanged"],
      write(group, name: string | undefined, node) {
        if (name === undefined || group.getToggleByName(name)) return group.setActiveName(name);
        if (group.getNToggles() === 0) return false;
        throw propError(node, "activeName", `is "${name}", which is the id of no toggle`);
      },
    },
  },
  handlers: { onActiveNameChanged: whenChanged("activeName") },
  places: { children: toggles },
});
