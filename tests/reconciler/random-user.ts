/** Uses a random tree between its updates, and checks that those leave the user's doings alone. */

import * as Adw from "@mullion/ui/adw";
import * as Gtk from "@mullion/ui/gtk";
import { assertEquals } from "@std/assert";
import { findAll } from "../support/widgets.ts";

const isNamed = (widget: Gtk.Widget) => widget.getName().startsWith("#");
const nameIn = (page: Gtk.Widget | null | undefined) =>
  page && [page, ...findAll(page, Gtk.Widget)].find(isNamed);
const pathTo = (widget: Gtk.Widget | null): string =>
  widget
    ? pathTo(widget.getParent()) +
      (isNamed(widget) ? ` ${widget.constructor.name}${widget.getName()}` : "")
    : "";
const count = (length: number) => Array.from({ length }, (_, at) => at);

/** A container in which the user chooses one child. */
interface Choice {
  all: Gtk.Widget[];
  chosen: Gtk.Widget | null | undefined;
  choose(index: number): void;
}

function choiceIn(widget: Gtk.Widget): Choice | undefined {
  if (widget instanceof Gtk.Stack || widget instanceof Adw.ViewStack) {
    const all = findAll(widget, Gtk.Widget).filter((child) => child.getParent() === widget);
    return {
      all,
      chosen: widget.getVisibleChild(),
      choose: (at) => widget.setVisibleChild(all[at]),
    };
  }
  if (widget instanceof Gtk.Notebook) {
    const all = count(widget.getNPages()).map((at) => widget.getNthPage(at)!);
    return { all, chosen: all[widget.getCurrentPage()], choose: (at) => widget.setCurrentPage(at) };
  }
  if (widget instanceof Adw.TabView) {
    const all = count(widget.getNPages()).map((at) => widget.getNthPage(at).getChild());
    const choose = (at: number) => widget.setSelectedPage(widget.getNthPage(at));
    return { all, chosen: widget.getSelectedPage()?.getChild(), choose };
  }
  // One that is out of sight has no position to speak of.
  if (widget instanceof Adw.Carousel && widget.getMapped() && widget.getWidth() > 0) {
    const all = count(widget.getNPages()).map((at) => widget.getNthPage(at));
    return {
      all,
      chosen: all[Math.round(widget.position)],
      choose: (at) => widget.scrollTo(all[at], false),
    };
  }
  if (widget instanceof Gtk.ListBox) {
    const all = findAll(widget, Gtk.ListBoxRow).filter((row) => row.getParent() === widget);
    return { all, chosen: widget.getSelectedRow(), choose: (at) => widget.selectRow(all[at]) };
  }
  if (widget instanceof Gtk.FlowBox) {
    const all = findAll(widget, Gtk.FlowBoxChild).filter((item) => item.getParent() === widget);
    return {
      all,
      chosen: widget.getSelectedChildren()[0],
      choose: (at) => widget.selectChild(all[at]),
    };
  }
}

const isScroller = (widget: Gtk.Widget) => widget.hasCssClass("scroller");

/** What the user has typed or scrolled to. */
function contentOf(widget: Gtk.Widget): unknown {
  if (widget instanceof Gtk.Entry) return [widget.text, widget.cursorPosition];
  if (isScroller(widget)) return (widget as Gtk.ScrolledWindow).getVadjustment().value;
}

export class RandomUser {
  readonly checked = { choices: 0, contents: 0, focus: 0 };
  /** The chosen children that an update hid, which may be chosen again when they come back. */
  readonly #away = new WeakSet<Gtk.Widget>();

  /** Selects, scrolls, types and focuses all over the tree. */
  act(top: Gtk.Widget, seed: number): void {
    const widgets = findAll(top, Gtk.Widget).filter(isNamed);
    widgets.forEach((widget, index) => {
      const pick = seed + index, choice = choiceIn(widget);
      if (pick % 3 === 0) return;
      if (choice?.all.length) choice.choose(pick % choice.all.length);
      if (isScroller(widget)) (widget as Gtk.ScrolledWindow).getVadjustment().setValue(pick % 200);
      if (widget instanceof Gtk.Entry) {
        widget.insertText(`${pick}`, undefined, 0);
        widget.setPosition(pick % 3);
      }
    });
    const entries = widgets.filter((widget) => widget instanceof Gtk.Entry && widget.getMapped());
    (entries[seed % entries.length] as Gtk.Entry | undefined)?.grabFocusWithoutSelecting();
  }

  /** Gives the check that, after an update, all that is still there is as it is now. */
  remember(top: Gtk.Widget): () => void {
    const root = top.getRoot()!, focus = root.getFocus();
    const before = findAll(top, Gtk.Widget).filter(isNamed)
      .map((widget) => ({
        widget,
        content: contentOf(widget),
        chosen: nameIn(choiceIn(widget)?.chosen),
      }));
    return () => {
      for (
        const { widget, content, chosen } of before.filter(({ widget }) => widget.isAncestor(top))
      ) {
        // When what had the focus is gone, GTK moves it on, and selects all of an entry.
        if (root.getFocus() !== focus && root.getFocus()?.getParent() === widget) continue;
        assertEquals([pathTo(widget), contentOf(widget)], [pathTo(widget), content]);
        this.checked.contents += Number(Boolean(content));
        const choice = chosen && choiceIn(widget);
        if (choice) this.#checkChoice(widget, choice, chosen);
      }
      if (!focus?.getMapped() || !focus.isAncestor(top) || !(focus instanceof Gtk.Text)) return;
      assertEquals(pathTo(root.getFocus()), pathTo(focus));
      this.checked.focus++;
    };
  }

  #checkChoice(container: Gtk.Widget, { all, chosen }: Choice, earlier: Gtk.Widget): void {
    if (!all.map(nameIn).includes(earlier)) return void this.#away.add(earlier);
    const now = nameIn(chosen);
    if (now && now !== earlier && this.#away.delete(now)) return;
    const where = pathTo(container);
    assertEquals([where, now?.getName()], [where, earlier.getName()]);
    this.checked.choices++;
  }
}
