/** The rows of a list at one moment. */

import type { Span } from "../../ffi/gtk/list-model.ts";
import { GONE, match } from "./matching.ts";
import type { Permutation } from "./permutation.ts";
import type { ExpanderOptions, Source } from "./source.ts";
import { STRIDE, type Work } from "./work.ts";

/** What a row shows. */
export interface Content extends ExpanderOptions {
  readonly id: unknown;
  readonly item: unknown;
  readonly depth: number;
  readonly isExpandable: boolean;
  readonly isExpanded: boolean;
  readonly sectionId: unknown;
  readonly header: unknown;
  readonly accessibleLabel: string | undefined;
}

interface Parts {
  readonly values: readonly unknown[];
  /** Left out if the values are in the order of the rows, as they are with any of the rest. */
  readonly order?: Permutation;
  /** Left out while every row is a root. */
  readonly depths?: readonly number[];
  /** The root above each row, which decides its section. */
  readonly roots?: readonly unknown[];
  /** Where each section ends, if a sort has found that out. */
  readonly sectionEnds?: readonly number[];
  /** The ids of the open branches that have no children. */
  readonly openAndEmpty?: ReadonlySet<unknown>;
}

/** The position of each of `wanted` among `indexes`. */
function positionsOf(wanted: Iterable<number>, indexes: Uint32Array): Map<number, number> {
  // Small enough to stay in the processor's cache.
  const bits = new Uint8Array((indexes.length >>> 3) + 1);
  for (const index of wanted) bits[index >>> 3] |= 1 << (index & 7);
  const positions = new Map<number, number>();
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at];
    if (bits[index >>> 3] & 1 << (index & 7)) positions.set(index, at);
  }
  return positions;
}

export class Rows {
  readonly values: readonly unknown[];
  readonly order: Permutation | undefined;
  /** Kept apart, so that GTK hears of no change to an array that the app mutates. */
  readonly length: number;
  readonly #parts: Parts;
  /** The position, or -1, of each id that `locate` has looked for. */
  readonly #located = new Map<unknown, number>();
  #lastSection: Span = [0, 0];

  constructor(readonly source: Source, parts: Parts) {
    this.#parts = parts;
    this.values = parts.values;
    this.order = parts.order;
    this.length = parts.values.length;
  }

  /** Whether `locate` is quicker than reading row after row. */
  get locatesQuickly(): boolean {
    return this.order !== undefined || this.#located.size > 0;
  }

  indexAt(position: number): number {
    return this.order ? this.order.at(position) : position;
  }

  valueAt(position: number): unknown {
    return this.values[this.indexAt(position)];
  }

  idAt(position: number): unknown {
    return this.source.idOf(this.valueAt(position));
  }

  #rootAt(position: number): unknown {
    return (this.#parts.roots ?? this.values)[position];
  }

  isExpandedAt(position: number): boolean {
    const { depths, openAndEmpty } = this.#parts;
    if (!depths) return false;
    return depths[position + 1] > depths[position] ||
      Boolean(openAndEmpty?.has(this.idAt(position)));
  }

  contentAt(position: number): Content {
    const { source } = this;
    const depth = this.#parts.depths?.[position] ?? 0;
    const isExpanded = this.isExpandedAt(position);
    const value = this.valueAt(position);
    const section = source.sectionOf?.(this.#rootAt(position));
    const expander = source.expanderOf?.(value);
    return {
      id: source.idOf(value),
      item: source.itemOf(value),
      depth,
      isExpandable: isExpanded ||
        Boolean(source.isBranch?.(value) || source.childrenOf?.(value)?.length),
      isExpanded,
      sectionId: section?.id,
      header: section?.value,
      accessibleLabel: source.accessibleLabelOf?.(value),
      hideExpander: expander?.hideExpander,
      indentForDepth: expander?.indentForDepth,
      indentForIcon: expander?.indentForIcon,
    };
  }

  sectionAt(position: number): Span {
    const { source: { sectionIdOf }, length } = this;
    if (!sectionIdOf) return [0, length];
    if (position >= this.#lastSection[0] && position < this.#lastSection[1]) {
      return this.#lastSection;
    }
    const ends = this.#parts.sectionEnds;
    if (ends) {
      const section = ends.findIndex((end) => position < end);
      return this.#lastSection = [ends[section - 1] ?? 0, ends[section]];
    }
    const id = sectionIdOf(this.#rootAt(position));
    let start = position, end = position + 1;
    while (start > 0 && Object.is(sectionIdOf(this.#rootAt(start - 1)), id)) start--;
    while (end < length && Object.is(sectionIdOf(this.#rootAt(end)), id)) end++;
    return this.#lastSection = [start, end];
  }

  /** The position of the row with this id, or -1. */
  indexOf(id: unknown): number {
    if (this.#located.has(id)) return this.#located.get(id)!;
    const index = this.values.findIndex((value) => this.source.idOf(value) === id);
    return this.order && index >= 0 ? this.order.indexes.indexOf(index) : index;
  }

  /** Finds at one go where some rows of `before` are now, so that `indexOf` knows. */
  *locate(before: Rows, positions: readonly number[]): Work {
    const { values, source } = this;
    const unknown = positions.filter((position) => !this.#located.has(before.idAt(position)));
    if (unknown.length === 0) return;
    const matched = values === before.values ? undefined : yield* match(before.values, values);
    const sought = new Set<unknown>();
    const found = new Map<number, unknown>();
    for (const position of unknown) {
      const old = before.indexAt(position);
      const index = matched ? matched.targets[old] ?? GONE : old;
      if (index === GONE) sought.add(before.idAt(position));
      else found.set(index, before.idAt(position));
    }
    // Those may have been edited, or have moved.
    for (let at = 0; sought.size > 0 && at < matched!.added.length; at++) {
      const id = source.idOf(values[matched!.added[at]]);
      if (sought.delete(id)) found.set(matched!.added[at], id);
      if (at % STRIDE === 0) yield;
    }
    for (const id of sought) this.#located.set(id, -1);
    const moved = this.order && positionsOf(found.keys(), this.order.indexes);
    for (const [index, id] of found) this.#located.set(id, moved?.get(index) ?? index);
  }
}
