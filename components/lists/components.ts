/** The list components. Each is its widget's element, with the components of its cells inside. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { React } from "../../reconciler/react/load.ts";
import { compound } from "../elements/compound.ts";
import type { ContainerSlotId, HasSlots, SlotId } from "../elements/types.ts";
import type * as Host from "../generated/elements.js";
import { element, host } from "../elements/host.ts";
import { CellPool } from "./cell-pool.ts";
import { Cells } from "./cells.ts";
import { chosenIn } from "./drop-down.ts";
import { ITEM, packItems, SECTION } from "./item-elements.ts";
import { COLUMN } from "./table.ts";
import "./props.ts";
import type * as Types from "./types.ts";

function withCells<Component>(type: string): Component {
  function List(props: { children?: React.ReactNode }): React.ReactNode {
    const [pool] = React.useState(() => new CellPool());
    const children = [packItems(props.children), element(Cells, { pool }, "cells")];
    return element(type, { ...props, cellPool: pool, children });
  }
  // Error stacks show the first, and `x.Slot` reads the second.
  Object.defineProperty(List, "name", { value: type });
  return Object.assign(List, { displayName: type }) as Component;
}

/** A list widget has no slots. */
type NoSlots = HasSlots<never, never>;

/** A list that renders only the rows in use, however many items it has. Put it in a scroller. */
export const GtkListView:
  & NoSlots
  & (<T, Id = Types.IdOf<T>, Section = string>(
    props: Types.GtkListViewProps<T, Id, Section>,
  ) => React.ReactNode) = withCells("GtkListView");

/** As `GtkListView`, with its items in a grid. */
export const GtkGridView:
  & NoSlots
  & (<T, Id = Types.IdOf<T>>(props: Types.GtkGridViewProps<T, Id>) => React.ReactNode) = withCells(
    "GtkGridView",
  );

/** As `GtkListView`, with a cell in each row for each `x.ColumnViewColumn`. */
export const GtkColumnView:
  & NoSlots
  & (<T, ColumnId extends string = string, Id = Types.IdOf<T>, Section = string>(
    props: Types.GtkColumnViewProps<T, ColumnId, Id, Section>,
  ) => React.ReactNode) = withCells("GtkColumnView");

/** A button that shows one item, and pops up a list of all. */
export const GtkDropDown:
  & NoSlots
  & (<T, Id = Types.IdOf<T>, Section = string>(
    props: Types.GtkDropDownProps<T, Id, Section>,
  ) => React.ReactNode) = withCells(
    "GtkDropDown",
  );

/** As `GtkDropDown`, as a row of a boxed list. */
export const AdwComboRow:
  & HasSlots<SlotId<typeof Host.AdwComboRow>, ContainerSlotId<typeof Host.AdwComboRow>>
  & (<T, Id = Types.IdOf<T>, Section = string>(
    props: Types.AdwComboRowProps<T, Id, Section>,
  ) => React.ReactNode) = withCells(
    "AdwComboRow",
  );

/** One item of a list, grid, table or drop-down. Items inside it make a tree. */
export const ListItem: <T>(props: Types.ListItemProps<T>) => React.ReactNode = host(ITEM);

/** Puts the items inside it under one header. Needs GTK 4.12. */
export const ListSection: <Section>(props: Types.ListSectionProps<Section>) => React.ReactNode =
  host(SECTION);

/** One column of a `GtkColumnView`. */
export const ColumnViewColumn: <T>(props: Types.ColumnViewColumnProps<T>) => React.ReactNode =
  withCells(COLUMN);

/** A list in the compound spelling. */
export type CompoundList<Root> = Root & {
  readonly Root: Root;
  readonly Item: <T>(props: Types.ItemProps<T>) => React.ReactNode;
};

function compoundList<Root>(root: Root): CompoundList<Root> {
  return Object.assign(compound(root, []), { Item: ITEM }) as never;
}

/** `GtkListView` in the compound spelling. */
export const ListView: CompoundList<typeof GtkListView> = compoundList(GtkListView);

/** `GtkGridView` in the compound spelling. */
export const GridView: CompoundList<typeof GtkGridView> = compoundList(GtkGridView);

/** `GtkColumnView` in the compound spelling. */
export const ColumnView:
  & CompoundList<typeof GtkColumnView>
  & { readonly Column: typeof ColumnViewColumn } = Object.assign(compoundList(GtkColumnView), {
    Column: ColumnViewColumn,
  });

function DropDownRoot({ onSelectionChanged: handler, ...props }: Types.DropDownProps) {
  const relay = (_id: unknown, self: Gtk.DropDown) =>
    handler!(chosenIn(self)!.item, self.getSelected());
  // What is no function goes on as it is, to be refused.
  const onSelectionChanged = typeof handler === "function" ? relay : handler;
  return element(GtkDropDown, { ...props, onSelectionChanged });
}
DropDownRoot.displayName = "GtkDropDown";

/** `GtkDropDown` in the compound spelling. Its `onSelectionChanged` gets the item and its index. */
export const DropDown: CompoundList<
  & NoSlots
  & (<T, Id = Types.IdOf<T>, Section = string>(
    props: Types.DropDownProps<T, Id, Section>,
  ) => React.ReactNode)
> = compoundList(DropDownRoot as never);
