/** Lists and grids, and what tables share with them: selection, trees and sections. */

import { mismatch } from "../../ffi/base/errors.ts";
import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion, tooOldError } from "../../ffi/native/versions.ts";
import { restoreFocus } from "../../reconciler/children/focus.ts";
import { quietly } from "../../reconciler/props/handlers.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { element } from "../elements/host.ts";
import type { CellPool, Look, Render } from "./cell-pool.ts";
import { textAlignmentIn } from "./cell-text.ts";
import { Controller, Memo } from "./controller.ts";
import type { Row, RowModel, Viewport } from "./row-model.ts";
import type { Rows } from "./rows.ts";
import { Selection } from "./selection.ts";
import type { Compare } from "./sort.ts";
import { type Source, textOf } from "./source.ts";

/** A renderer that shows an item as text, for an element that lacks the prop `name`. */
export function plainRenderer(node: Node, name: string): Render {
  const xalign = textAlignmentIn(node);
  return (item) => element("GtkLabel", { label: textOf(node, item, name), xalign });
}

export class ListController extends Controller implements Viewport {
  selection: Selection | undefined;
  readonly #shown = new Memo<void>();
  readonly #plainItem = plainRenderer(this.node, "renderItem");
  readonly #plainHeader = plainRenderer(this.node, "renderHeader");
  #expansion = { isAutomatic: false, toggled: new Set<unknown>() };

  /** The widget that has the rows. */
  protected get list(): Gtk.ListBase {
    return this.node.object as Gtk.ListBase;
  }

  /** The pools that have a cell for each row. */
  protected get pools(): CellPool[] {
    return [this.node.applied.cellPool as CellPool];
  }

  /** The order of the rows, if it is not that of the data. */
  protected comparer(_source: Source): Compare | undefined {
    return undefined;
  }

  protected syncCells(source: Source | undefined, onExpand: Look["onExpand"]): void {
    const { renderItem, estimatedItemHeight } = this.node.applied;
    const render = renderItem as Render | undefined ?? (source && this.#plainItem);
    const height = estimatedItemHeight as number | undefined;
    this.setFactory("factory", render && { render, height, onExpand });
  }

  sync(): void {
    const { node } = this, source = this.readSource(node.kind!.type.isA("GtkGridView"));
    this.syncCells(source, source?.childrenOf && this.#onExpand);
    if (!source) return this.#syncHeaders(undefined);
    const model = this.model ?? this.#install(), compare = this.comparer(source);
    const { autoexpand, selectionMode } = node.applied;
    this.selection!.setMode(selectionMode as Gtk.SelectionMode ?? Gtk.SelectionMode.SINGLE);
    if (Boolean(autoexpand) !== this.#expansion.isAutomatic) {
      this.#expansion = { isAutomatic: Boolean(autoexpand), toggled: new Set() };
    }
    this.#shown.get(
      [model, source, compare, this.#expansion],
      () => this.#show(model, this.layout.arrange(source, this.#expansion, compare)),
    );
    this.#syncHeaders(source);
  }

  /** Syncs outside a commit, after something that the user did. */
  protected resync(): void {
    try {
      if (!this.node.isDisposed) quietly(this.node, () => this.sync());
    } catch (error) {
      fault(this.node, error);
    }
  }

  #install(): RowModel {
    const model = this.installModel(), { selected, selectionMode } = this.node.applied;
    const selection = new Selection(model, (ids) => this.fire.onSelectionChanged?.(ids));
    if (selectionMode != null) selection.setMode(selectionMode as Gtk.SelectionMode);
    selection.set(selected as unknown[] ?? []);
    model.selection = this.selection = selection;
    return model;
  }

  #show(model: RowModel, rows: Rows): void {
    const hasNewTop = model.length > 0 && rows.length > 0 && model.idAt(0) !== rows.idAt(0);
    const staysAtTop = hasNewTop && this.#adjustment()?.getValue() === 0;
    model.update(rows, this);
    // GTK would follow the row that was first, and leave the new ones out of sight above it.
    if (staysAtTop) this.list.activateAction("list.scroll-to-item", new GLib.Variant("u", 0));
    for (const pool of new Set([this.node.applied.cellPool as CellPool, ...this.pools])) {
      pool.invalidate();
    }
  }

  #syncHeaders(source: Source | undefined): void {
    const { node } = this, render = node.applied.renderHeader as Render ?? this.#plainHeader;
    if (source?.sectionOf && !hasVersion("gtk", "4.12")) {
      throw tooOldError(`A section header in <${node.type}>`, "gtk", "4.12");
    }
    this.setFactory("headerFactory", source?.sectionOf && { render });
  }

  readonly #onExpand = (id: unknown, isExpanded: boolean) => {
    const { isAutomatic } = this.#expansion, toggled = new Set(this.#expansion.toggled);
    if (isExpanded === isAutomatic) toggled.delete(id);
    else toggled.add(id);
    this.#expansion = { isAutomatic, toggled };
    this.resync();
  };

  #adjustment(): Gtk.Adjustment | null {
    const { list } = this, isVertical = list.getOrientation() === Gtk.Orientation.VERTICAL;
    return isVertical ? list.getVadjustment() : list.getHadjustment();
  }

  middle(): number {
    const adjustment = this.#adjustment(), upper = adjustment?.getUpper();
    return upper ? (adjustment!.getValue() + adjustment!.getPageSize() / 2) / upper : 0;
  }

  /** `sync` puts them back, and their cells keep their widgets. */
  dropHeaders(): void {
    const { list } = this, isInHeader = list.getFocusChild()?.getCssName() === "header";
    const focus = isInHeader ? list.getRoot()?.getFocus() : undefined;
    this.#syncHeaders(undefined);
    if (focus) queueMicrotask(() => restoreFocus(focus));
  }

  /** Focuses the row that took its place. The window would pick the first, and scroll to it. */
  refocus(): void {
    if (this.model!.length > 0) this.list.grabFocus();
  }

  focusedRow(): Row | undefined {
    const widget = this.list.getFocusChild();
    if (!widget) return undefined;
    return this.pools.values().map((pool) => pool.rowIn(widget)).find(Boolean);
  }
}

/** The check of `selected`. */
export function checkSelected(ids: unknown, props: Node["props"]): string | undefined {
  if (!Array.isArray(ids)) return mismatch("an array of ids", ids);
  return ids.length > 1 && props.selectionMode !== Gtk.SelectionMode.MULTIPLE
    ? `has ${ids.length} ids, which needs selectionMode={Gtk.SelectionMode.MULTIPLE}`
    : undefined;
}
