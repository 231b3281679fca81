/** A list's selection. It is kept by id, so no change to the rows has to touch it. */

import * as Gtk from "../../ffi/generated/gtk.js";
import type { ListSelection, Span } from "../../ffi/gtk/list-model.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import type { RowModel } from "./row-model.ts";

const sizeOf = (spans: readonly Span[]) => spans.reduce((sum, [from, to]) => sum + to - from, 0);

export class Selection implements ListSelection {
  ids: readonly unknown[] = [];
  #set: ReadonlySet<unknown> = new Set();
  #mode: Gtk.SelectionMode = Gtk.SelectionMode.SINGLE;

  /** `onChange` hears of what the user selects, and not of `set`. */
  constructor(readonly model: RowModel, readonly onChange: (ids: unknown[]) => void) {}

  set(ids: readonly unknown[]): void {
    const { NONE, MULTIPLE } = Gtk.SelectionMode;
    if (this.#mode !== MULTIPLE) ids = ids.slice(0, this.#mode === NONE ? 0 : 1);
    if (isSameValue(ids, this.ids)) return;
    this.ids = ids;
    this.#set = new Set(ids);
    // GTK looks only at the rows that it holds, which is less work than finding those that differ.
    if (this.model.length > 0) this.model.gtk.selectionChanged(0, this.model.length);
  }

  setMode(mode: Gtk.SelectionMode): void {
    if (mode === this.#mode) return;
    this.#mode = mode;
    this.set(this.ids);
  }

  isSelected(position: number): boolean {
    return this.#set.size > 0 && this.#set.has(this.model.idAt(position));
  }

  select(chosen: readonly Span[], mask: readonly Span[]): boolean {
    const { NONE, BROWSE, MULTIPLE } = Gtk.SelectionMode, mode = this.#mode, count = sizeOf(chosen);
    if (mode === NONE || (mode !== MULTIPLE && count > 1)) return false;
    const keepsNone = this.#set.size === 0 || sizeOf(mask) === this.model.length ||
      (mode !== MULTIPLE && count === 1);
    const ids = this.model.attempt(() =>
      keepsNone ? this.#idsIn(chosen) : this.#merge(chosen, mask)
    );
    if (!ids || (mode === BROWSE && ids.length === 0)) return false;
    if (ids.length === this.#set.size && ids.every((id) => this.#set.has(id))) return true;
    this.set(ids);
    this.onChange([...ids]);
    return true;
  }

  #idsIn(spans: readonly Span[]): unknown[] {
    const { rows } = this.model, ids = [];
    for (const [start, end] of spans) for (let at = start; at < end; at++) ids.push(rows.idAt(at));
    return ids;
  }

  /** The selected ids outside `mask` and the chosen ones inside it, in the order of the rows. */
  #merge(chosen: readonly Span[], mask: readonly Span[]): unknown[] {
    const KEPT = 0, DROPPED = 1, CHOSEN = 2;
    const { rows } = this.model, fates = new Uint8Array(rows.length), ids = [];
    for (const span of mask) fates.fill(DROPPED, ...span);
    for (const span of chosen) fates.fill(CHOSEN, ...span);
    for (let at = 0; at < rows.length; at++) {
      const id = rows.idAt(at);
      if (fates[at] === CHOSEN || (fates[at] === KEPT && this.#set.has(id))) ids.push(id);
    }
    return ids;
  }
}
