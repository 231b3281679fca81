/** Adwaita's tab view. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Wrapper } from "../elements/types.ts";
import { assignPage } from "./paging.ts";

const text = checkAs("utf8"), flag = checkAs("boolean");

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
      if (page) assignPage(page, defaults, settings);
    },
  };
}

defineTraits("AdwTabView", {
  places: {
    ...under(["children", "x.TabPage", "addPage", "append", "prepend"], tabs("append")),
    ...under(["appendPinned", "prependPinned"], tabs("appendPinned")),
  },
});

/** One tab of an `AdwTabView`. */
export const TabPage: Wrapper<{ title?: string; loading?: boolean; needsAttention?: boolean }> =
  host("x.TabPage");
