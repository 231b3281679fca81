/**
 * The indent and the arrow of a row in a tree.
 *
 * `GtkTreeExpander` shows only a row of a `GtkTreeListModel`, which keeps a record for every item.
 * So each cell has a tiny one of its own, with one row at each level down to the cell's depth.
 */

import type * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { React } from "../../reconciler/react/load.ts";
import { element } from "../elements/host.ts";
import type { Look } from "./cell-pool.ts";
import type { Content } from "./rows.ts";

/** A list of one item, which says how many levels there are below it. */
const level = (below: number) => Gtk.StringList.new([String(below)]);

function nextLevel(item: GObject.Object): Gtk.StringList | null {
  const below = Number((item as Gtk.StringObject).getString());
  return below > 0 ? level(below - 1) : null;
}

function standInRow(depth: number, isExpandable: boolean) {
  const tree = Gtk.TreeListModel.new(level(depth + Number(isExpandable)), false, true, nextLevel);
  // A row does not keep its model alive.
  return { tree, row: tree.getRow(depth)! };
}

interface ExpanderProps {
  content: Content;
  onExpand: NonNullable<Look["onExpand"]>;
  children: React.ReactNode;
}

export function Expander({ content, onExpand, children }: ExpanderProps): React.ReactNode {
  const { id, depth, isExpandable, isExpanded } = content;
  const { row } = React.useMemo(() => standInRow(depth, isExpandable), [depth, isExpandable]);
  // The arrow turns by itself, and must turn back if the branch has not followed.
  const [turns, countTurn] = React.useReducer((count: number) => count + 1, 0);
  React.useLayoutEffect(() => {
    row.setExpanded(isExpanded);
    const handler = row.connect("notify::expanded", () => {
      onExpand(id, row.getExpanded());
      countTurn();
    });
    return () => row.disconnect(handler);
  }, [row, id, isExpanded, onExpand, turns]);
  const { hideExpander, indentForDepth, indentForIcon } = content;
  return element("GtkTreeExpander", {
    listRow: row,
    hideExpander,
    indentForDepth,
    indentForIcon,
    children,
  });
}
