/** Assistants and preferences dialogs, which hold pages. */

import type * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { appended, under } from "../containers/ways.ts";
import { keepingCurrent } from "./paging.ts";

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
      (dialog) => dialog.getVisiblePage(),
      (dialog, page) => dialog.setVisiblePage(page as Adw.PreferencesPage),
    ),
  ),
});
