/** Assistants, preferences dialogs and leaflets, which hold pages with no element around them. */

import type * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { appended, reorderable, under } from "../containers/ways.ts";
import { keepingCurrent } from "./paging.ts";

function indexIn(assistant: Gtk.Assistant, child: Gtk.Widget): number {
  const length = assistant.getNPages();
  return Array.from({ length }, (_, at) => assistant.getNthPage(at)).indexOf(child);
}

const assistantPages = keepingCurrent<Gtk.Assistant, Gtk.Widget>(
  {
    ...appended("appendPage"),
    remove(assistant, child) {
      assistant.removePage(indexIn(assistant, child));
      // GTK forgets to.
      (child.getParent() as Gtk.Stack | null)?.remove(child);
    },
  },
  {
    current(assistant) {
      const index = assistant.getCurrentPage();
      return index < 0 ? null : assistant.getNthPage(index);
    },
    select: (assistant, child) => assistant.setCurrentPage(indexIn(assistant, child)),
  },
);

function headerBarOf(assistant: Gtk.Assistant): Gtk.HeaderBar | undefined {
  const titlebar = assistant.getTitlebar();
  return assistant.useHeaderBar === 1 && titlebar instanceof Gtk.HeaderBar ? titlebar : undefined;
}

// GTK cannot remove an action widget that it has put in the header bar, as it does on Wayland.
const assistantActions: Place<Gtk.Assistant, Gtk.Widget> = {
  add(assistant, child) {
    const headerBar = headerBarOf(assistant);
    if (!headerBar) return assistant.addActionWidget(child);
    child.setValign(Gtk.Align.CENTER);
    headerBar.packEnd(child);
  },
  remove(assistant, child) {
    const headerBar = child.getAncestor(Gtk.HeaderBar);
    if (headerBar instanceof Gtk.HeaderBar) headerBar.remove(child);
    else assistant.removeActionWidget(child);
  },
};

defineTraits("GtkAssistant", {
  places: {
    ...under(["children", "appendPage", "prependPage"], assistantPages),
    addActionWidget: assistantActions,
  },
});

defineTraits<Adw.PreferencesDialog>(["AdwPreferencesDialog", "AdwPreferencesWindow"], {
  props: {
    visiblePage: { order: Order.AFTER_CHILDREN },
    visiblePageName: { order: Order.AFTER_CHILDREN },
  },
  places: under(
    ["children", "add"],
    keepingCurrent<Adw.PreferencesDialog, Gtk.Widget>(
      appended("add", "remove", "AdwPreferencesPage"),
      {
        current: (dialog) => dialog.getVisiblePage(),
        select: (dialog, page) => dialog.setVisiblePage(page as Adw.PreferencesPage),
      },
    ),
  ),
});

const leafletPages = keepingCurrent<Adw.Leaflet, Gtk.Widget>(reorderable, {
  current: (leaflet) => leaflet.getVisibleChild(),
  select: (leaflet, child) => child.getVisible() && leaflet.setVisibleChild(child),
});

defineTraits("AdwLeaflet", { places: under(["children", "append", "prepend"], leafletPages) });
