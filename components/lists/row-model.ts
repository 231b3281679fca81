/** Shows `Rows` to GTK as a list model, with a GObject only for each row that GTK holds. */

import * as GObject from "../../ffi/generated/gobject.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import {
  createListModel,
  isHeldByC,
  type ListSelection,
  type ListSource,
  type Span,
} from "../../ffi/gtk/list-model.ts";
import { hasVersion } from "../../ffi/native/versions.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { diff, type Difference } from "./diff.ts";
import type { Content, Rows } from "./rows.ts";
import { claimId } from "./source.ts";
import { carryStep, filterSteps, reorderSteps, spliceSteps, type Step } from "./steps.ts";
import { MOST_ROWS_AT_ONCE } from "./work.ts";

/** A row that GTK has asked for. */
export interface Row {
  readonly object: GObject.Object;
  /** Replaced when it changes. A row that is gone, or could not be read, has none. */
  content: Content | undefined;
  /** A row of the app's own model has none. */
  position?: number;
}

/** What an update needs to know of the view. */
export interface Viewport {
  /** How far down the list the middle of the screen is, from 0 to 1. */
  middle(): number;
  rowsOnScreen(): Set<Row>;
  focusedRow(): Row | undefined;
  /** Is called when that row has been removed. */
  refocus(): void;
  /** Is called before sections change. GTK aborts if they do so other than as it expects. */
  dropHeaders(): void;
}

/** Part of the list, which between two steps of an update is partly old and partly new. */
interface Piece {
  readonly rows: Rows;
  readonly start: number;
  readonly length: number;
}

/** How many rows that GTK has let go of may gather before they are dropped. */
const SLACK = 256;
/** In a large list, more splices than this are told to GTK as one. */
const MOST_SINGLE_SPLICES = 16;

const rowsByObject = new WeakMap<object, Row>();

/** The row that an item of a model stands for. An item of the app's own model stands for itself. */
export function rowOf(object: GObject.Object): Row {
  let row = rowsByObject.get(object);
  if (!row) {
    const content = { id: object, item: object } as Content;
    rowsByObject.set(object, row = { object, content });
  }
  return row;
}

function slicePieces(pieces: readonly Piece[], from: number, to: number): Piece[] {
  let offset = 0;
  return pieces.flatMap(({ rows, start, length }) => {
    const first = Math.max(from - offset, 0), end = Math.min(to - offset, length);
    offset += length;
    return first < end ? [{ rows, start: start + first, length: end - first }] : [];
  });
}

export class RowModel implements ListSource {
  readonly gtk: Gtk.SelectionModel = createListModel(this);
  length: number;
  selection: ListSelection | undefined;
  /** With this, each row's object is a `Gtk.StringObject` of its item's label. */
  labelOf: ((item: unknown) => string) | undefined;
  #rows: Rows;
  #pieces: readonly Piece[] | undefined;
  #held = new Map<number, Row>();
  #heldIds = new Set<unknown>();
  #pruneAt = SLACK;

  constructor(readonly node: Node, rows: Rows) {
    this.#rows = rows;
    this.length = rows.length;
  }

  get rows(): Rows {
    return this.#rows;
  }

  /** The positions of the rows that GTK is using. */
  held(): number[] {
    this.#prune();
    return [...this.#held.keys()];
  }

  /** Calls the app's functions for GTK, to which nothing can be thrown. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      fault(this.node, error);
    }
  }

  #locate(position: number): [Rows, number] {
    for (const { rows, start, length } of this.#pieces ?? []) {
      if (position < length) return [rows, start + position];
      position -= length;
    }
    return [this.#rows, position];
  }

  idAt(position: number): unknown {
    const [rows, index] = this.#locate(position);
    return this.attempt(() => rows.idAt(index));
  }

  objectAt(position: number): GObject.Object {
    let row = this.#held.get(position);
    if (row) return row.object;
    if (this.#held.size >= this.#pruneAt) this.#prune();
    const [rows, index] = this.#locate(position);
    const content = this.attempt(() => rows.contentAt(index));
    row = { object: this.#createObject(content), content, position };
    rowsByObject.set(row.object, row);
    this.#held.set(position, row);
    this.#claimId(row);
    return row.object;
  }

  #createObject(content: Content | undefined): GObject.Object {
    if (!this.labelOf) return new GObject.Object();
    return Gtk.StringObject.new(this.#labelFor(content));
  }

  #labelFor(content: Content | undefined): string {
    return (content && this.attempt(() => this.labelOf!(content.item))) ?? "";
  }

  #claimId({ content }: Row): void {
    // Between two steps, a row that moves is in both its places.
    if (!content || this.#pieces) return;
    this.attempt(() => claimId(this.node, this.#heldIds, content.id));
  }

  #prune(): void {
    for (const [position, { object, content }] of this.#held) {
      if (isHeldByC(object)) continue;
      this.#held.delete(position);
      this.#heldIds.delete(content?.id);
    }
    this.#pruneAt = 2 * this.#held.size + SLACK;
  }

  sectionAt(position: number): Span {
    const section = this.#pieces ? undefined : this.attempt(() => this.#rows.sectionAt(position));
    return section ?? [0, this.length];
  }

  /**
   * Tells GTK of the rows that came, went or moved. An edit changes only its row's `content`.
   * Returns whether it was a sort or a filter of a large list, where widgets pass between items.
   */
  update(next: Rows, viewport?: Viewport): boolean {
    const held = this.held(), difference = diff(this.#rows, next, held);
    const { splices } = difference;
    const mayRemove = splices.length > MOST_SINGLE_SPLICES ||
      splices.some(({ removed }) => removed);
    const focused = mayRemove ? viewport?.focusedRow() : undefined;
    const steps = this.#plan(next, difference, focused, viewport);
    if (steps.length > 0 || !haveSameSections(this.#rows, next, held)) viewport?.dropHeaders();
    this.#pieces = [{ rows: this.#rows, start: 0, length: this.length }];
    this.#rows = next;
    for (const step of steps) this.#take(hasVersion("gtk", "4.12") ? step : this.#align(step));
    this.#pieces = undefined;
    this.#prune();
    this.#heldIds.clear();
    for (const [position, row] of this.#held) {
      const content = this.attempt(() => next.contentAt(position));
      if (!content || !row.content || !isSameContent(content, row.content)) row.content = content;
      row.position = position;
      this.#claimId(row);
    }
    if (this.labelOf) this.#relabel();
    if (focused && !focused.content) viewport!.refocus();
    return steps.some(({ carried }) => carried && carried.length > 1);
  }

  #plan(next: Rows, { splices, moved }: Difference, focused?: Row, viewport?: Viewport): Step[] {
    const held = [...this.#held.keys()];
    const from = held.find((at) => this.#held.get(at) === focused);
    const lengths = [this.length, next.length] as const;
    const isLarge = viewport !== undefined && Math.max(...lengths) > MOST_ROWS_AT_ONCE;
    if (2 * moved.size > held.length || moved.has(from!)) {
      const to = from === undefined ? -1 : next.indexOf(this.#rows.idAt(from));
      const carry = to >= 0 && moved.has(from!) && carryStep(splices, [from!, to]);
      const focus = from === undefined ? undefined : [from, to < 0 ? undefined : to] as const;
      return carry ? [carry] : reorderSteps(lengths, held, focus, isLarge);
    }
    if (isLarge && splices.length > MOST_SINGLE_SPLICES) {
      const rows = viewport.rowsOnScreen();
      const onScreen = held.filter((at) => rows.has(this.#held.get(at)!));
      const steps = filterSteps(lengths, splices, held, onScreen, from);
      if (steps) return steps;
    }
    const middle = splices.length > 1 ? viewport?.middle() : undefined;
    return spliceSteps(splices, held, (middle ?? 0) * this.length);
  }

  /**
   * Older GTK drops the wrong widgets when a removal starts among rows that have none and reaches
   * some that do. This removes the former, and returns what is left of the step.
   */
  #align(step: Step): Step {
    const { position, removed, carried } = step;
    const lead = Math.min(...this.held().filter((at) => at >= position)) - position;
    if (lead === 0 || lead >= removed) return step;
    this.#take({ position, removed: lead, added: [] });
    return {
      ...step,
      removed: removed - lead,
      carried: carried?.map(([from, to]) => [from - lead, to]),
    };
  }

  #take({ position, removed, added: spans, carried }: Step): void {
    const pieces = spans.map(([start, end]) => ({ rows: this.#rows, start, length: end - start }));
    const added = pieces.reduce((sum, { length }) => sum + length, 0);
    this.#pieces = [
      ...slicePieces(this.#pieces!, 0, position),
      ...pieces,
      ...slicePieces(this.#pieces!, position + removed, this.length),
    ];
    const held = new Map<number, Row>();
    const targets = new Map(carried);
    for (const [at, row] of this.#held) {
      if (at < position) held.set(at, row);
      else if (at >= position + removed) held.set(at + added - removed, row);
      else if (targets.has(at)) held.set(targets.get(at)!, row);
      else row.content = undefined;
    }
    this.#held = held;
    this.length += added - removed;
    this.gtk.itemsChanged(position, removed, added);
  }

  /** The string of a `Gtk.StringObject` cannot change, so a new label takes a new object. */
  #relabel(): void {
    for (const [position, { object, content }] of [...this.#held]) {
      if ((object as Gtk.StringObject).getString() === this.#labelFor(content)) continue;
      if (this.#held.get(position)?.object !== object) continue;
      this.#held.delete(position);
      this.#heldIds.delete(content?.id);
      this.gtk.itemsChanged(position, 1, 1);
    }
  }
}

function haveSameSections(one: Rows, other: Rows, positions: number[]): boolean {
  let checkedUpTo = 0;
  return positions.toSorted((a, b) => a - b).every((position) => {
    if (position < checkedUpTo) return true;
    const span = one.sectionAt(position);
    checkedUpTo = span[1];
    return isSameValue(span, other.sectionAt(position));
  });
}

function isSameContent(one: Content, other: Content): boolean {
  for (const name in one) {
    if (!Object.is(one[name as keyof Content], other[name as keyof Content])) return false;
  }
  return true;
}
