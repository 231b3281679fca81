/** A `GtkSignalListItemFactory` whose cells React fills. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion } from "../../ffi/native/versions.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { type Binder, type Cell, type CellPool, type Look, takesRowInfo } from "./cell-pool.ts";
import { alignTextOf } from "./cell-text.ts";
import { rowOf } from "./row-model.ts";

export class CellFactory implements Binder {
  readonly gtk: Gtk.SignalListItemFactory = new Gtk.SignalListItemFactory();
  readonly pool: CellPool;
  readonly fillsRows: boolean;
  /** For each cell that shows a row of the app's own model, what stops following its position. */
  readonly #followed = new Map<Cell, () => void>();

  /** `node` is the element that has the renderer, and gets the faults of its cells. */
  constructor(readonly node: Node, public look: Look, readonly isHeader = false) {
    const pool = this.pool = node.applied.cellPool as CellPool;
    this.fillsRows = !isHeader && node.object instanceof Gtk.ListBase;
    const on = (signal: string, handler: (cell: Cell) => void) =>
      listen(node, this.gtk, signal, (_factory: unknown, cell: Cell) => handler(cell));
    on("setup", (cell) => this.#setUp(cell));
    on("bind", (cell) => {
      const item = cell.getItem();
      const row = item && rowOf(item);
      pool.bind(cell, row ? { binder: this, row } : undefined);
      if (row && row.position === undefined && !isHeader) this.#followPosition(cell);
    });
    on("unbind", (cell) => {
      pool.bind(cell, undefined);
      this.#followed.get(cell)?.();
      this.#followed.delete(cell);
    });
    on("teardown", (cell) => cell.setChild(null));
  }

  #followPosition(cell: Cell): void {
    const onMove = () => takesRowInfo(this) && this.pool.invalidate();
    this.#followed.set(cell, listen(this.node, cell, "notify::position", onMove));
  }

  #setUp(cell: Cell): void {
    const { height, onExpand } = this.look;
    alignTextOf(cell, this.node);
    if (height) cell.setChild(new Gtk.Box({ heightRequest: height }));
    // An expander's keys work only while it has the focus, which its row would otherwise take.
    if (onExpand && hasVersion("gtk", "4.12")) (cell as Gtk.ListItem).setFocusable(false);
  }

  setLook(look: Look): void {
    const { render, height, onExpand } = this.look;
    if (look.render === render && look.height === height && look.onExpand === onExpand) return;
    this.look = look;
    this.pool.invalidate();
  }
}
