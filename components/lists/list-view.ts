/** Lists and grids, and what tables share with them: selection, trees and sections. */

import { immediateResult, reportError } from "../../ffi/base/errors.ts";
import * as Gtk from "../../ffi/generated/gtk.js";
import { restoreFocus } from "../../reconciler/children/focus.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Expansion } from "./arrange.ts";
import { ancestorsOf, Branches, openIds } from "./branches.ts";
import type { CellPool, Look, Render } from "./cell-pool.ts";
import { plainRenderer } from "./cell-text.ts";
import { Controller, Memo } from "./controller.ts";
import { afterFrame } from "./frames.ts";
import type { Comparer } from "./layout.ts";
import type { Row, RowModel, Viewport } from "./row-model.ts";
import type { Rows } from "./rows.ts";
import { adjustmentOf, Scrolling, showRow } from "./scrolling.ts";
import { Selection } from "./selection.ts";
import type { Source } from "./source.ts";
import { runInSlices, type Work } from "./work.ts";

const ROWS_IN_BATCH = 24;

export class ListController extends Controller implements Viewport {
  selection: Selection | undefined;
  readonly #plainItem = plainRenderer(this.node, "renderItem");
  readonly #branches = new Branches(this.node);
  readonly #scrollProps = new Memo<void>();
  /** The row that `scrollToId` waits for, and the rows in which it was last sought. */
  #sought: { readonly id: unknown; rows?: Rows; hasAsked?: boolean } | undefined;
  /** Made when a prop first needs it. */
  #scrolling: Scrolling | undefined;
  #stopFilling: (() => void) | undefined;

  constructor(node: Node) {
    super(node);
    node.onDispose(() => this.#stopFilling?.());
  }

  /** The widget that has the rows. */
  protected get list(): Gtk.ListBase {
    return this.node.object as Gtk.ListBase;
  }

  /** The pools that have a cell for each row. */
  protected get pools(): CellPool[] {
    return [this.node.applied.cellPool as CellPool];
  }

  /** The order of the rows, if it is not that of the data. */
  protected comparer(_source: Source): Comparer | undefined {
    return undefined;
  }

  protected syncCells(source: Source | undefined, onExpand: Look["onExpand"]): void {
    const { renderItem, estimatedItemHeight } = this.node.applied;
    const render = renderItem as Render | undefined ?? (source && this.#plainItem);
    const height = estimatedItemHeight as number | undefined;
    this.setFactory("factory", render && { render, height, onExpand });
  }

  /** Is called when the content of any row may have changed. */
  protected refreshCells(): void {
    for (const pool of new Set([this.node.applied.cellPool as CellPool, ...this.pools])) {
      pool.invalidate();
    }
  }

  sync(): void {
    const { node } = this;
    const isGrid = node.kind!.type.isA("GtkGridView");
    const source = this.readSource({ hasTrees: !isGrid, hasSections: !isGrid });
    this.syncCells(source, source?.childrenOf && this.#onExpand);
    this.#syncScrolling();
    if (!source) return this.syncHeaders(undefined);
    const model = this.model ?? this.#install(), comparer = this.comparer(source);
    const { selectionMode } = node.applied;
    this.selection!.setMode(selectionMode as Gtk.SelectionMode ?? Gtk.SelectionMode.SINGLE);
    this.#branches.adoptProps();
    const rows = this.layout.rowsFor({ source, expansion: this.#branches.current, comparer });
    if (rows !== model.rows) this.#show(model, rows);
    this.syncHeaders(rows.source);
    for (const pool of this.pools) pool.isBehind = rows.source !== source && this.layout.isBehind;
    if (!this.layout.isBehind) this.#seek(model);
  }

  #syncScrolling(): void {
    const { node } = this;
    const { scrollToId: id, scrollKey, stickTo, model } = node.applied;
    if (stickTo === "end" || id != null) this.#scrolling ??= new Scrolling(node, this.list);
    this.#scrolling?.setFollowsEnd(stickTo === "end");
    this.#scrollProps.get([id, scrollKey], () => {
      // A row that has been found is still shown, so that the app may clear the prop at once.
      this.#sought = id == null ? undefined : { id };
    });
    if (!model || !this.#sought) return;
    this.#sought = undefined;
    throw propError(node, "scrollToId", 'needs "items" or item children, as a "model" has no ids');
  }

  /** Scrolls to the row that is waited for if it is there, or else opens the branches above it. */
  #seek(model: RowModel): void {
    const sought = this.#sought;
    const { rows } = model;
    if (!sought || sought.rows === rows) return;
    const isNewData = sought.rows?.source !== rows.source;
    // If the search throws, it is not made again.
    this.#sought = undefined;
    const position = rows.indexOf(sought.id);
    if (position >= 0) {
      return this.#scrolling!.goTo(() =>
        model.rows === rows ? position : model.attempt(() => model.rows.indexOf(sought.id)) ?? -1
      );
    }
    const ancestors = isNewData && !sought.hasAsked && rows.source.childrenOf &&
      ancestorsOf(this.node, rows.source, sought.id);
    this.#sought = { ...sought, rows };
    if (!ancestors) return;
    const expansion = this.#branches.with(ancestors, true);
    // The app's handler must not run inside a commit. If it declines, it is not asked again.
    queueMicrotask(() => this.#tellExpansion(expansion));
    if (this.#branches.isControlled) {
      this.#sought = { id: sought.id, rows, hasAsked: true };
      return;
    }
    this.#branches.current = expansion;
    this.sync();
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
    const staysAtTop = hasNewTop && (this.node.applied.stickTo ?? "start") === "start" &&
      adjustmentOf(this.list)?.getValue() === 0;
    const focus = this.#scrolling?.list.getFocusChild() ?? null;
    const isSweeping = model.update(rows, this);
    if (isSweeping) this.#fillGradually();
    // GTK would follow the row that was first, and leave the new ones out of sight above it.
    if (staysAtTop) showRow(this.list, 0);
    this.#scrolling?.noteNewRows(focus);
    this.refreshCells();
  }

  /** GTK holds ten screens of rows, and laying all of them out anew would take several frames. */
  #fillGradually(): void {
    const { list, pools } = this;
    function* batches(): Work {
      yield afterFrame(list);
      while (list.getMapped() && pools.some((pool) => pool.hasPutOffCells)) {
        for (const pool of pools) pool.setQuota(ROWS_IN_BATCH);
        yield afterFrame(list);
      }
      for (const pool of pools) pool.setQuota(Infinity);
    }
    this.#stopFilling?.();
    for (const pool of pools) pool.setQuota(0);
    const stop = runInSlices(batches());
    this.#stopFilling = () => {
      stop();
      for (const pool of pools) pool.setQuota(Infinity);
    };
  }

  readonly #onExpand = (id: unknown, isExpanded: boolean) => {
    if (this.#branches.isOpen(id) === isExpanded) return;
    const expansion = this.#branches.with([id], isExpanded);
    if (!this.#branches.isControlled) {
      this.#branches.current = expansion;
      this.resync();
    }
    this.#tellExpansion(expansion);
  };

  #tellExpansion(expansion: Expansion): void {
    const { model, node } = this;
    if (!model || node.isDisposed || !node.applied.onExpandedChanged) return;
    try {
      immediateResult(this.fire.onExpandedChanged?.(openIds(expansion, model.rows)));
    } catch (error) {
      reportError(error);
    }
  }

  middle(): number {
    const adjustment = adjustmentOf(this.list), upper = adjustment?.getUpper();
    return upper ? (adjustment!.getValue() + adjustment!.getPageSize() / 2) / upper : 0;
  }

  /** `sync` puts them back, and their cells keep their widgets. */
  dropHeaders(): void {
    const { list } = this, isInHeader = list.getFocusChild()?.getCssName() === "header";
    const focus = isInHeader ? list.getRoot()?.getFocus() : undefined;
    this.syncHeaders(undefined);
    if (focus) queueMicrotask(() => restoreFocus(focus));
  }

  /** Focuses the row that took its place. The window would pick the first, and scroll to it. */
  refocus(): void {
    if (this.model!.length > 0) this.list.grabFocus();
  }

  rowsOnScreen(): Set<Row> {
    return new Set(this.pools.flatMap((pool) => pool.rowsOnScreen()));
  }

  focusedRow(): Row | undefined {
    const widget = this.list.getFocusChild();
    if (!widget) return undefined;
    return this.pools.values().map((pool) => pool.rowIn(widget)).find(Boolean);
  }
}
