/** Gives rows the names that a screen reader says. */

import * as Gtk from "../../ffi/generated/gtk.js";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { type Row, rowOf } from "./row-model.ts";

type Nameable = Gtk.ListItem | Gtk.ColumnViewRow;

const names = new WeakMap<Nameable, string | undefined>();

/** GTK keeps a name when it reuses a widget for another row, so this is for unnamed rows too. */
export function nameRow(holder: Nameable, { content }: Row): void {
  const name = content?.accessibleLabel;
  if (names.get(holder) === name) return;
  names.set(holder, name);
  holder.setAccessibleLabel(name ?? "");
}

/** Names the rows of a table, which no column's factory reaches. */
export class RowNamer {
  readonly factory: Gtk.SignalListItemFactory = new Gtk.SignalListItemFactory();
  readonly #bound = new Map<Gtk.ColumnViewRow, Row>();

  constructor(node: Node) {
    listen(node, this.factory, "bind", (_factory: unknown, holder: Gtk.ColumnViewRow) => {
      const row = rowOf(holder.getItem()!);
      this.#bound.set(holder, row);
      nameRow(holder, row);
    });
    listen(node, this.factory, "unbind", (_factory: unknown, holder: Gtk.ColumnViewRow) => {
      this.#bound.delete(holder);
    });
  }

  refresh(): void {
    for (const [holder, row] of this.#bound) nameRow(holder, row);
  }
}
