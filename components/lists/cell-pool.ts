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
  readonly pool: CellPool;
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
/** Those that have put off cells, of which any may have come into sight. */
const lagging = new Set<CellPool>();
let nextKey = 0;

/** Renders the cells that have been bound or changed. Inside a commit, that follows right after. */
export function flushCells(): void {
  if (stale.size + lagging.size === 0) return;
  const pools = stale.union(lagging);
  stale.clear();
  flushSync(() => pools.forEach((pool) => pool.flush()));
}

const isInSight = (cell: Cell) => cell.getChild()?.getMapped();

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
  /** Whether the list shows rows that the app may have removed. */
  isBehind = false;
  readonly #slots = new Map<Cell, Slot>();
  readonly #free: Slot[] = [];
  readonly #rebound = new Map<Cell, Binding | undefined>();
  #isOutdated = false;
  /** How many cells that are out of sight may take a new item. The others keep their old look. */
  #quota = Infinity;
  readonly #excused = new Set<Slot>();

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

  /** Limits how many more cells that are out of sight get a new item, until it is called again. */
  setQuota(quota: number): void {
    this.#quota = quota;
    this.#schedule();
  }

  get hasPutOffCells(): boolean {
    return lagging.has(this);
  }

  /** Whether a cell that has thrown may show an item that is gone. It is tried again if not. */
  excuses(slot: Slot): boolean {
    if (!this.isBehind && !this.#rebound.has(slot.filling!.cell)) return false;
    this.#excused.add(slot);
    return true;
  }

  #schedule(): void {
    if (stale.size === 0) queueMicrotask(flushCells);
    stale.add(this);
  }

  /** The rows of the cells that pass a test, also of those that have yet to show them. */
  #rowsWhere(test: (cell: Cell) => boolean | undefined): Row[] {
    return [...this.#slots].flatMap(([cell, { row, filling }]) => {
      if (filling!.binder.isHeader || !test(cell)) return [];
      return (this.#rebound.has(cell) ? this.#rebound.get(cell)?.row : row) ?? [];
    });
  }

  /** The row whose cell is at or inside `widget`. */
  rowIn(widget: Gtk.Widget): Row | undefined {
    return this.#rowsWhere((cell) => cell.getChild()?.isAncestor(widget))[0];
  }

  rowsOnScreen(): Row[] {
    return this.#rowsWhere(isInSight);
  }

  flush(): void {
    const groupCount = this.groups.length;
    this.#reassign();
    if (this.#isOutdated) {
      for (const [cell, slot] of this.#slots) {
        if (!this.#rebound.has(cell)) this.#fill(slot, cell, slot.filling!.binder, slot.row!);
      }
    }
    if (this.#rebound.size > 0) lagging.add(this);
    else lagging.delete(this);
    if (!this.isBehind) {
      for (const slot of this.#excused) slot.onChange?.();
      this.#excused.clear();
    }
    this.#isOutdated = false;
    if (this.groups.length > groupCount) this.onGrow?.();
  }

  /** Notes the cells that GTK says nothing of, although their item has gone. */
  #noteSilentChanges(): void {
    for (const [cell, { row, filling }] of this.#slots) {
      if (this.#rebound.has(cell)) continue;
      const { binder, content } = filling!;
      // GTK unbinds a removed row only when its widget is freed, which the focus can put off.
      if (!row!.content) this.#rebound.set(cell, undefined);
      else if (!binder.isHeader && !Object.is(row!.content.id, content.id)) {
        this.#rebound.set(cell, { binder, row: row! });
      }
    }
  }

  /** An item that has only gone to another cell keeps its slot, and so its state and widgets. */
  #reassign(): void {
    if (this.#isOutdated) this.#noteSilentChanges();
    const changes = [...this.#rebound].map(([cell, binding]) => ({
      cell,
      binding,
      own: this.#slots.get(cell),
    }));
    this.#rebound.clear();
    const left = new Set<Slot>(), leftById = new Map<unknown, Slot>();
    for (const { cell, own } of changes) {
      if (!own) continue;
      this.#slots.delete(cell);
      left.add(own);
      leftById.set(idIn(own.filling!.binder, own.filling!.content), own);
    }
    const newcomers: [Cell, Binding, Slot | undefined][] = [];
    for (const { cell, binding, own } of changes) {
      if (!binding?.row.content) continue;
      const slot = leftById.get(idIn(binding.binder, binding.row.content));
      if (slot && left.delete(slot)) this.#fill(slot, cell, binding.binder, binding.row);
      else newcomers.push([cell, binding, own]);
    }
    for (const [cell, binding, own] of newcomers) {
      if (!own || !left.has(own) || !this.#mustWait(cell, binding)) continue;
      left.delete(own);
      this.#slots.set(cell, own);
      this.#rebound.set(cell, binding);
    }
    for (const slot of left) this.#empty(slot);
    for (const [cell, { binder, row }] of newcomers) {
      if (!this.#rebound.has(cell)) this.#fill(this.#take(), cell, binder, row);
    }
  }

  /** Uses up some of the quota if it need not. */
  #mustWait(cell: Cell, { binder }: Binding): boolean {
    if (this.#quota === Infinity || binder.isHeader || isInSight(cell) !== false) return false;
    return this.#quota-- <= 0;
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
