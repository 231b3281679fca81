/**
 * Scrolls a list to a row, or keeps it at its end.
 *
 * Both happen in a frame, between layout and painting. Until then GTK does not know where a new row
 * is, and for a list that has no size yet it would divide by zero.
 */

import * as GLib from "../../ffi/generated/glib.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { flushCells } from "./cell-pool.ts";

/** The first goes by estimated heights, and the second by real ones. */
const PASSES = 2;

/** The adjustment along a list's rows. */
export function adjustmentOf(list: Gtk.ListBase): Gtk.Adjustment | null {
  const isVertical = list.getOrientation() === Gtk.Orientation.VERTICAL;
  return isVertical ? list.getVadjustment() : list.getHadjustment();
}

/** Scrolls as little as it takes to show a row. */
export function showRow(list: Gtk.ListBase, position: number): void {
  list.activateAction("list.scroll-to-item", new GLib.Variant("u", position));
}

const isFlipped = (list: Gtk.ListBase) =>
  list.getOrientation() === Gtk.Orientation.HORIZONTAL &&
  list.getDirection() === Gtk.TextDirection.RTL;

/** How many pixels are out of sight at each side. */
function hiddenParts(list: Gtk.ListBase): { before: number; after: number } {
  const adjustment = adjustmentOf(list)!;
  const value = adjustment.getValue();
  const rest = adjustment.getUpper() - adjustment.getPageSize() - value;
  return isFlipped(list) ? { before: rest, after: value } : { before: value, after: rest };
}

const isAtEnd = (list: Gtk.ListBase) => hiddenParts(list).after < 1;

function showEnd(list: Gtk.ListBase): void {
  const adjustment = adjustmentOf(list)!;
  adjustment.setValue(isFlipped(list) ? 0 : adjustment.getUpper() - adjustment.getPageSize());
}

export class Scrolling {
  #followsEnd = false;
  /** Gives the position of the row to go to, or -1 if it has gone. */
  #findRow: (() => number) | undefined;
  #rowPasses = 0;
  #isBoundForEnd = false;
  #passesInFrame = 0;
  #hasNewRows = false;
  /** As the list was before this layout. */
  #earlier = { before: 0, after: 0 };
  #earlierFocus: Gtk.Widget | null = null;
  #stops: (() => void)[] = [];

  constructor(readonly node: Node, readonly list: Gtk.ListBase) {
    listen(node, list, "map", () => this.#watch(), true);
    listen(node, list, "unmap", () => this.#unwatch());
  }

  setFollowsEnd(followsEnd: boolean): void {
    if (followsEnd === this.#followsEnd) return;
    this.#followsEnd = followsEnd;
    // A list that has never been laid out starts at its end.
    this.#isBoundForEnd = followsEnd && adjustmentOf(this.list)!.getUpper() === 0;
    this.#watch();
  }

  /** Call when the rows have changed. `focus` had the focus before, and may have gone with them. */
  noteNewRows(focus: Gtk.Widget | null): void {
    this.#hasNewRows = true;
    if (focus === this.#earlierFocus) this.#earlierFocus = this.list.getFocusChild();
  }

  /** Shows a row in the next frame that the list is in. */
  goTo(findRow: () => number): void {
    this.#findRow = findRow;
    this.#rowPasses = 0;
    this.#watch();
  }

  #unwatch(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  #watch(): void {
    const { node, list } = this;
    if (!list.getMapped() || !(this.#followsEnd || this.#findRow)) return this.#unwatch();
    list.queueAllocate();
    if (this.#stops.length > 0) return;
    const clock = list.getFrameClock()!;
    this.#beforeLayout();
    this.#earlierFocus = list.getFocusChild();
    this.#stops = [
      listen(node, clock, "before-paint", () => this.#beforeLayout(), true),
      listen(node, clock, "update", () => this.#beforeLayout(), true),
      listen(node, clock, "layout", () => this.#afterLayout(), true),
    ];
  }

  #beforeLayout(): void {
    this.#passesInFrame = 0;
    this.#earlier = hiddenParts(this.list);
  }

  #afterLayout(): void {
    const { list } = this;
    // GTK gives up on a frame whose layout is repeated too often.
    if (this.#passesInFrame === PASSES) {
      if (this.#findRow || this.#isBoundForEnd) this.#finishLater();
      return;
    }
    if (adjustmentOf(list)!.getPageSize() === 0) return;
    if (this.#findRow) this.#passToRow();
    else this.#passToEnd();
    this.#hasNewRows = false;
    this.#earlierFocus = list.getFocusChild();
    flushCells();
  }

  #finishLater(): void {
    if (!this.#findRow && isAtEnd(this.list)) this.#isBoundForEnd = false;
    else queueMicrotask(() => this.node.isDisposed || this.#watch());
  }

  #passToRow(): void {
    const position = this.#findRow!();
    if (position >= 0) showRow(this.list, position);
    this.#isBoundForEnd = false;
    this.#passesInFrame++;
    if (position >= 0 && ++this.#rowPasses < PASSES) return;
    this.#findRow = undefined;
    // What is left of this frame must not take it back to the end.
    this.#passesInFrame = PASSES;
    if (!this.#followsEnd) this.#unwatch();
  }

  #passToEnd(): void {
    const wantsEnd = this.#isBoundForEnd || (this.#earlier.after < 1 && !this.#hasMovedAway());
    this.#isBoundForEnd = wantsEnd && !isAtEnd(this.list);
    if (!wantsEnd) this.#earlier = hiddenParts(this.list);
    if (!this.#isBoundForEnd) return;
    this.#passesInFrame++;
    showEnd(this.list);
  }

  /** The keyboard and `scrollTo` move a list only as it is laid out, just as new rows do. */
  #hasMovedAway(): boolean {
    const shift = hiddenParts(this.list).before - this.#earlier.before;
    if (this.list.getFocusChild() !== this.#earlierFocus) return Math.abs(shift) >= 1;
    return shift <= -1 && !this.#hasNewRows;
  }
}
