/** `GtkDropDown` and `AdwComboRow`, which have the same properties and no common class. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { checkAs } from "../../reconciler/props/checks.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { CellPool, Render } from "./cell-pool.ts";
import { Controller, Memo } from "./controller.ts";
import { type RowModel, rowOf } from "./row-model.ts";
import type { Content } from "./rows.ts";
import { textOf } from "./source.ts";

const checkText = checkAs("utf8");

/** The search is GTK's, and has to be handed an object for each item. */
const MOST_SEARCHED_AT_ONCE = 10_000;

/** The model that filters the list in a popup. */
function filterIn(widget: Gtk.Widget): Gtk.FilterListModel | undefined {
  if (widget instanceof Gtk.ListView) {
    const selection = widget.getModel();
    const model = selection instanceof Gtk.SingleSelection && selection.getModel();
    return model instanceof Gtk.FilterListModel ? model : undefined;
  }
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) {
    const found = filterIn(child);
    if (found) return found;
  }
}

/** The id and the item that a drop-down shows. */
export function chosenIn(dropDown: Pick<Gtk.DropDown, "getSelectedItem">): Content | undefined {
  const object = dropDown.getSelectedItem();
  return object ? rowOf(object).content : undefined;
}

export class DropDownController extends Controller {
  readonly #shown = new Memo<void>();
  /** The model whose search has been made incremental. */
  #sliced: RowModel | undefined;

  get #dropDown(): Gtk.DropDown {
    return this.node.object as Gtk.DropDown;
  }

  sync(): void {
    const source = this.readSource({ hasTrees: false, hasSections: true }), { applied } = this.node;
    // Before the factories, as a new expression puts GTK's own factory back.
    const model = source && (this.model ?? this.#install());
    for (const [name, render] of [["factory", "renderItem"], ["listFactory", "renderListItem"]]) {
      this.setFactory(name, applied[render] ? { render: applied[render] as Render } : undefined);
    }
    if (!model) return this.syncHeaders(undefined);
    this.#shown.get([model, source, applied.itemLabel, applied.renderItem], () => {
      const rows = this.layout.rowsFor({ source }), before = chosenIn(this.#dropDown);
      // `selectedId` may have come before its item did.
      const isWantedNew = applied.selectedId != null && model.rows.indexOf(applied.selectedId) < 0;
      model.labelOf = this.#labeller();
      // GTK aborts if sections change other than as it expects.
      this.syncHeaders(undefined);
      this.#searchInSlices(rows.length > MOST_SEARCHED_AT_ONCE);
      model.update(rows);
      (applied.cellPool as CellPool).invalidate();
      if (!(isWantedNew && this.choose(applied.selectedId)) && before) this.choose(before.id);
    });
    this.syncHeaders(source);
  }

  /** A dialog shows its content for a moment after it is unmounted, so the label stays. */
  protected override dropModel(): void {
    const chosen = this.#dropDown.getSelectedItem() as Gtk.StringObject | null;
    this.#dropDown.setModel(chosen && Gtk.StringList.new([chosen.getString()]));
  }

  #install(): RowModel {
    // The rows are string objects, and searching needs to be told so.
    if (!this.node.applied.expression) {
      this.#dropDown.setExpression(
        Gtk.PropertyExpression.new(Gtk.StringObject.gtype, null, "string"),
      );
    }
    return this.installModel();
  }

  #searchInSlices(isLong: boolean): void {
    const sliced = isLong ? this.model : undefined;
    if (sliced !== this.#sliced) filterIn(this.#dropDown)?.setIncremental(isLong);
    this.#sliced = sliced;
  }

  #labeller(): (item: unknown) => string {
    const { node } = this, { itemLabel, renderItem } = node.applied;
    return (item) => {
      // With a renderer, only the search and screen readers would use the label.
      if (!itemLabel && renderItem && typeof item === "object") return "";
      const label = itemLabel ? (itemLabel as Render)(item) : textOf(node, item, "itemLabel");
      const problem = checkText(label);
      if (problem) throw propError(node, "itemLabel", `has a result that ${problem}`);
      return label as string;
    };
  }

  /** Shows the item with this id, and returns whether there is one. */
  choose(id: unknown): boolean {
    if (chosenIn(this.#dropDown)?.id === id) return true;
    const position = this.model?.rows.indexOf(id) ?? -1;
    if (position >= 0) this.#dropDown.setSelected(position);
    return position >= 0;
  }
}
