/** Adwaita's tab view. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { assignPage, keepingCurrent, PageIdentity, type Paging } from "./paging.ts";

const text = checkAs("utf8"), flag = checkAs("boolean");

defineVirtualElement("x.TabPage", {
  role: "group",
  parents: "an <AdwTabView>",
  isSingle: true,
  props: { title: text, loading: flag, needsAttention: flag },
});

// The user may have closed a tab, or dragged it to another view.
const pageOf = (view: Adw.TabView, child: Gtk.Widget) =>
  child.isAncestor(view) ? view.getPage(child) : undefined;

/** A tab as the user had arranged it. */
interface Tab {
  readonly identity: PageIdentity;
  readonly position: number;
  readonly isPinned: boolean;
}

/** The tabs of one place, in the order of the JSX. */
function arrangementOf(view: Adw.TabView, entries: readonly Node[]): (Tab | undefined)[] {
  return entries.map((node) => {
    const page = node.object && pageOf(view, node.object as Gtk.Widget);
    return page &&
      {
        identity: new PageIdentity(node),
        position: view.getPagePosition(page),
        isPinned: page.getPinned(),
      };
  });
}

/** If the same tabs are there as before, has them stand as they did. */
function rearrange(view: Adw.TabView, before: (Tab | undefined)[], entries: readonly Node[]): void {
  if (before.length !== entries.length) return;
  if (before.some((tab, at) => tab && !tab.identity.matches(entries[at]))) return;
  const tabs = before.flatMap((tab, at) => {
    const page = tab && pageOf(view, entries[at].object as Gtk.Widget);
    return page ? [{ ...tab, page }] : [];
  }).sort((one, other) => one.position - other.position);
  for (const { page, isPinned } of tabs) view.setPagePinned(page, isPinned);
  const positions = tabs.map(({ page }) => view.getPagePosition(page)).sort((a, b) => a - b);
  tabs.forEach(({ page }, at) => view.reorderPage(page, positions[at]));
}

const paging: Paging<Adw.TabView, Gtk.Widget> = {
  current: (view) => view.getSelectedPage()?.getChild(),
  select(view, child) {
    const page = pageOf(view, child);
    if (page) view.setSelectedPage(page);
  },
};

function tabs(add: "append" | "appendPinned"): Place<Adw.TabView, Gtk.Widget> {
  const shown = new WeakMap<Adw.TabView, readonly Node[]>();
  // A page cannot be given another widget, so a change of content makes a new one.
  const beforeRemoval = new WeakMap<Adw.TabView, (Tab | undefined)[]>();
  return keepingCurrent({
    add: (view, child) => view[add](child),
    settle(view, entries) {
      if (beforeRemoval.has(view)) rearrange(view, beforeRemoval.get(view)!, entries);
      beforeRemoval.delete(view);
      shown.set(view, [...entries]);
    },
    remove(view, child) {
      if (!beforeRemoval.has(view)) {
        beforeRemoval.set(view, arrangementOf(view, shown.get(view) ?? []));
      }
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
      if (page) assignPage(page, defaults, settings);
    },
  }, paging);
}

defineTraits("AdwTabView", {
  echoes: { onClosePage: "own writes" },
  places: {
    ...under(["children", "x.TabPage", "addPage", "append", "prepend"], tabs("append")),
    ...under(["appendPinned", "prependPinned"], tabs("appendPinned")),
  },
});

/** One tab of an `AdwTabView`. */
export const TabPage: Wrapper<{ title?: string; loading?: boolean; needsAttention?: boolean }> =
  host("x.TabPage");
