/**
 * Matches the cells that GTK binds with the components that fill them.
 *
 * A bind is only noted: GTK is in the middle of changing its rows, where the app's code must not
 * run. `flushCells` then renders all of them in one commit, before GTK lays out again.
 */

import type * as Gtk from "../../ffi/generated/gtk.js";
import type { React } from "../../reconciler/react/load.ts";
import { flushSync } from "../../reconciler/react/root.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Row } from "./row-model.ts";
import { nameRow } from "./row-names.ts";
import type { Content } from "./rows.ts";
import type { RowInfo } from "./types.ts";

/** What a factory's signals are about. */
export type Cell = Gtk.ListItem | Gtk.ListHeader;

export type Render = (item: unknown, row?: RowInfo) => React.ReactNode;

/** How a factory's cells look. */
export interface Look {
  readonly render: Render;
  /** The height of a cell that has no content. */
  readonly height?: number | undefined;
  /** Gives each cell the expander of a tree. */
  readonly onExpand?: ((id: unknown, isExpanded: boolean) => void) | undefined;
}

/** What the pool needs of a factory. */
export interface Binder {
  readonly node: Node;
  readonly isHeader: boolean;
  /** Each of its cells is a whole row. */
  readonly fillsRows: boolean;
  readonly look: Look;
}

/** All that a slot's component renders from. */
export interface Filling {
  readonly cell: Cell;
  readonly binder: Binder;
  readonly look: Look;
  readonly content: Content;
  /** The renderer's second argument, if it takes one. */
  readonly info: RowInfo | undefined;
  /** Changes with the item's id, so that no state passes from one item to another. */
  readonly key: number;
}

interface Binding {
  readonly binder: Binder;
  readonly row: Row;
}

/** The place of one cell in the React tree. */
export class Slot {
  filling: Filling | undefined = undefined;
  row: Row | undefined = undefined;
  /** Set while its component is mounted. */
  onChange: (() => void) | undefined = undefined;
}

/** Slots come in groups, so that React passes over those that have not changed a group at a time. */
const GROUP_SIZE = 16;

const stale = new Set<CellPool>();
let nextKey = 0;

/** Renders the cells that have been bound or changed. Inside a commit, that follows right after. */
export function flushCells(): void {
  if (stale.size === 0) return;
  const pools = [...stale];
  stale.clear();
  flushSync(() => pools.forEach((pool) => pool.flush()));
}

const idIn = ({ isHeader }: Binder, content: Content) => isHeader ? content.sectionId : content.id;

/** A renderer with no parameters may have a rest parameter. */
export function takesRowInfo({ isHeader, look }: Binder): boolean {
  return !isHeader && look.render.length !== 1;
}

/** What a renderer is told of a row. It is `earlier` itself if nothing in that has changed. */
function rowInfo(cell: Cell, row: Row, earlier: RowInfo | undefined): RowInfo {
  const position = row.position ?? (cell as Gtk.ListItem).getPosition();
  const { depth = 0, isExpandable = false, isExpanded = false } = row.content!;
  const isSame = earlier?.position === position && earlier.depth === depth &&
    earlier.isExpandable === isExpandable && earlier.isExpanded === isExpanded;
  return isSame ? earlier : { position, depth, isExpandable, isExpanded };
}

export class CellPool {
  readonly groups: Slot[][] = [];
  onGrow: (() => void) | undefined;
  readonly #slots = new Map<Cell, Slot>();
  readonly #free: Slot[] = [];
  readonly #rebound = new Map<Cell, Binding | undefined>();
  #isOutdated = false;

  /** Notes what a cell is now bound to, if anything. */
  bind(cell: Cell, binding: Binding | undefined): void {
    this.#rebound.set(cell, binding);
    this.#schedule();
  }

  /** Unbinds the cells of a factory that is out of use, which GTK does only as it frees them. */
  release(binder: Binder): void {
    for (const [cell, { filling }] of this.#slots) {
      if (filling!.binder === binder && !this.#rebound.has(cell)) this.bind(cell, undefined);
    }
  }

  /** Notes that the content or the look of any cell may have changed. */
  invalidate(): void {
    this.#isOutdated = true;
    this.#schedule();
  }

  #schedule(): void {
    if (stale.size === 0) queueMicrotask(flushCells);
    stale.add(this);
  }

  /** The row whose cell is at or inside `widget`. */
  rowIn(widget: Gtk.Widget): Row | undefined {
    for (const [cell, { row, filling }] of this.#slots) {
      if (filling?.binder.isHeader || this.#rebound.has(cell)) continue;
      if (cell.getChild()?.isAncestor(widget)) return row;
    }
  }

  flush(): void {
    const groupCount = this.groups.length;
    this.#reassign();
    if (this.#isOutdated) {
      for (const [cell, slot] of this.#slots) {
        this.#fill(slot, cell, slot.filling!.binder, slot.row!);
      }
    }
    this.#isOutdated = false;
    if (this.groups.length > groupCount) this.onGrow?.();
  }

  /** An item that has only gone to another cell keeps its slot, and so its state and widgets. */
  #reassign(): void {
    const left = new Set<Slot>(), leftById = new Map<unknown, Slot>();
    // GTK unbinds a removed row only when its widget is freed, which the focus can put off.
    const gone = this.#isOutdated ? [...this.#slots].filter(([, { row }]) => !row!.content) : [];
    for (const cell of [...this.#rebound.keys(), ...gone.map(([cell]) => cell)]) {
      const slot = this.#slots.get(cell);
      if (!slot) continue;
      this.#slots.delete(cell);
      left.add(slot);
      leftById.set(idIn(slot.filling!.binder, slot.filling!.content), slot);
    }
    const newcomers: [Cell, Binding][] = [];
    for (const [cell, binding] of this.#rebound) {
      if (!binding?.row.content) continue;
      const slot = leftById.get(idIn(binding.binder, binding.row.content));
      if (slot && left.delete(slot)) this.#fill(slot, cell, binding.binder, binding.row);
      else newcomers.push([cell, binding]);
    }
    this.#rebound.clear();
    for (const slot of left) this.#empty(slot);
    for (const [cell, { binder, row }] of newcomers) this.#fill(this.#take(), cell, binder, row);
  }

  #take(): Slot {
    if (this.#free.length === 0) {
      const group = Array.from({ length: GROUP_SIZE }, () => new Slot());
      this.groups.push(group);
      this.#free.push(...group.toReversed());
    }
    return this.#free.pop()!;
  }

  #empty(slot: Slot): void {
    slot.filling = slot.row = undefined;
    this.#free.push(slot);
    slot.onChange?.();
  }

  #fill(slot: Slot, cell: Cell, binder: Binder, row: Row): void {
    const content = row.content!, { look } = binder, old = slot.filling;
    this.#slots.set(cell, slot);
    slot.row = row;
    const info = takesRowInfo(binder) ? rowInfo(cell, row, old?.info) : undefined;
    if (old?.cell === cell && old.content === content && old.look === look && old.info === info) {
      return;
    }
    if (binder.fillsRows) nameRow(cell as Gtk.ListItem, row);
    const isSame = old?.binder === binder &&
      Object.is(idIn(binder, old.content), idIn(binder, content));
    slot.filling = { cell, binder, look, content, info, key: isSame ? old.key : nextKey++ };
    slot.onChange?.();
  }
}
