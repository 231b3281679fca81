/** Chooses items by their text, in drop-downs and in lists that may have to be scrolled. */

import * as Gtk from "../ffi/generated/gtk.js";
import { isA } from "../ffi/object/instance.ts";
import { config } from "./config.ts";
import { shownTextOf } from "./describe.ts";
import { keyboard } from "./keyboard.ts";
import { click } from "./pointer.ts";
import { printWidgets } from "./print.ts";
import { textTest } from "./queries.ts";
import type { Matcher } from "./query-types.ts";
import { approach, grabbingPopover, refusal } from "./reach.ts";
import { walk } from "./tree.ts";
import { settle } from "./wait.ts";

const DROP_DOWNS = ["GtkDropDown", "AdwComboRow", "GtkComboBox"];
const LISTS = ["GtkListBase", "GtkColumnView", "GtkListBox", "GtkFlowBox"];

/** A list view has widgets only for the items near those that show, so this pages through it. */
async function findItem(list: Gtk.Widget, item: Matcher): Promise<Gtk.Widget> {
  const test = textTest(shownTextOf, item), deadline = performance.now() + config.timeout;
  const adjustment = list instanceof Gtk.Scrollable ? list.getVadjustment() : null;
  // A table's own first child is its header.
  const rows = list instanceof Gtk.ColumnView
    ? walk([list]).find((one) => one instanceof Gtk.ListView) ?? list
    : list;
  for (let page = 0;; page++) {
    const found = walk([rows]).find(test);
    if (found) return found;
    const isAtEnd = !adjustment ||
      (page > 0 && adjustment.value + adjustment.pageSize >= adjustment.upper - 1);
    if (isAtEnd || performance.now() > deadline) {
      const where = isAtEnd ? "" : " near enough to scroll to in time";
      const { message } = refusal("select", list, `has no item ${Deno.inspect(item)}${where}`);
      throw new Error(`${message}\n\n${printWidgets([list])}\n`);
    }
    adjustment.value = page === 0 ? 0 : adjustment.value + adjustment.pageSize;
    await settle();
  }
}

const isOneOf = (typeNames: string[]) => (widget: Gtk.Widget) =>
  typeNames.some((name) => isA(widget, name));

async function choose(dropDown: Gtk.Widget, item: Matcher): Promise<void> {
  await click("select", dropDown);
  const popover = grabbingPopover(dropDown);
  if (!popover) throw refusal("select", dropDown, "did not open");
  try {
    await click("select", await findItem(walk([popover]).find(isOneOf(LISTS)) ?? popover, item));
  } finally {
    if (popover.getMapped()) await keyboard("{Escape}");
  }
}

export async function select(widget: Gtk.Widget, items: Matcher | readonly Matcher[]) {
  approach("select", widget);
  const wanted = [items].flat();
  if (isOneOf(DROP_DOWNS)(widget)) {
    if (wanted.length !== 1) throw refusal("select", widget, "takes exactly one item");
    return await choose(widget, wanted[0]);
  }
  if (!isOneOf(LISTS)(widget)) throw refusal("select", widget, "is no drop-down, list or table");
  for (const [at, item] of wanted.entries()) {
    await click("select", await findItem(widget, item), { modifiers: at > 0 ? ["Control"] : [] });
  }
}
