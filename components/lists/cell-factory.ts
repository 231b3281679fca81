/** A `GtkSignalListItemFactory` whose cells React fills. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { hasVersion } from "../../ffi/native/versions.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Binder, Cell, CellPool, Look } from "./cell-pool.ts";
import { alignTextOf } from "./cell-text.ts";
import { rowOf } from "./row-model.ts";

export class CellFactory implements Binder {
  readonly gtk: Gtk.SignalListItemFactory = new Gtk.SignalListItemFactory();
  readonly pool: CellPool;

  /** `node` is the element that has the renderer, and gets the faults of its cells. */
  constructor(readonly node: Node, public look: Look, readonly isHeader = false) {
    const pool = this.pool = node.applied.cellPool as CellPool;
    const on = (signal: string, handler: (cell: Cell) => void) =>
      listen(node, this.gtk, signal, (_factory: unknown, cell: Cell) => handler(cell));
    on("setup", (cell) => this.#setUp(cell));
    on("bind", (cell) => {
      const item = cell.getItem();
      pool.bind(cell, item ? { binder: this, row: rowOf(item) } : undefined);
    });
    on("unbind", (cell) => pool.bind(cell, undefined));
    on("teardown", (cell) => cell.setChild(null));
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
