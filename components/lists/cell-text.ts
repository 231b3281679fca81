/** Aligns text that a renderer returns. A label by itself would centre it in the cell. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { element } from "../elements/host.ts";
import type { Cell, Render } from "./cell-pool.ts";
import { textOf } from "./source.ts";

const alignments = new WeakMap<Cell, number>();

/** The `xalign` of text in an element's cells. GTK mirrors it for right-to-left. */
function textAlignmentIn(list: Node): number {
  // A grid's cells are tiles, which have no common edge to read along.
  return list.kind!.type.isA("GtkGridView") ? 0.5 : 0;
}

/** A renderer that shows an item as text, for an element that lacks the prop `name`. */
export function plainRenderer(node: Node, name: string): Render {
  const xalign = textAlignmentIn(node);
  return (item) => element("GtkLabel", { label: textOf(node, item, name), xalign });
}

/** Call for each cell that `list` will fill. */
export function alignTextOf(cell: Cell, list: Node): void {
  alignments.set(cell, textAlignmentIn(list));
}

// In the place and not in the renderer, as a fragment or a component may give the text.
defineTraits<Cell>(["GtkListItem", "GtkListHeader"], {
  places: {
    ".child": {
      capacity: 1,
      add(cell, child: Gtk.Widget, _settings, node) {
        if (node.role === "text") (child as Gtk.Label).setXalign(alignments.get(cell) ?? 0);
        cell.setChild(child);
      },
      remove(cell, child: Gtk.Widget) {
        cell.setChild(null);
        freeFromWrapper(child);
      },
    },
  },
});
