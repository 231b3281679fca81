/** Lays a source out as rows: sorted, and with the open branches of a tree in line. */

import type { Span } from "../../ffi/gtk/list-model.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { MOST_LEVELS, MOST_UNFOLDED_ROWS, tooDeepError, tooManyRowsError } from "./limits.ts";
import { type Compare, sort, type Sorted } from "./sort.ts";
import { duplicateError, type ExpanderOptions, itemSource, type Source } from "./source.ts";

/** Longer lists would pay for it at each change, so there only the rows in use are compared. */
const MOST_CHECKED_IDS = 10_000;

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

/** Which branches of a tree are open. */
export interface Expansion {
  readonly isAutomatic: boolean;
  /** The ids of those that differ from what `isAutomatic` says. */
  readonly toggled: ReadonlySet<unknown>;
}

/** The rows of a list at one moment. */
export class Rows {
  /** Kept apart, so that GTK hears of no change to an array that the app mutates. */
  readonly length: number;

  constructor(
    readonly source: Source,
    readonly values: readonly unknown[],
    /** Left out while every row is a root. */
    readonly depths?: readonly number[],
    /** The root above each row, which decides its section. */
    readonly roots: readonly unknown[] = values,
    /** The ids of the open branches that have no children. */
    readonly openAndEmpty?: ReadonlySet<unknown>,
  ) {
    this.length = values.length;
  }

  idAt(position: number): unknown {
    return this.source.idOf(this.values[position]);
  }

  itemAt(position: number): unknown {
    return this.source.itemOf(this.values[position]);
  }

  isExpandedAt(position: number): boolean {
    const { depths, openAndEmpty } = this;
    if (!depths) return false;
    return depths[position + 1] > depths[position] ||
      Boolean(openAndEmpty?.has(this.idAt(position)));
  }

  contentAt(position: number): Content {
    const { source, depths } = this, depth = depths?.[position] ?? 0;
    const isExpanded = this.isExpandedAt(position);
    const value = this.values[position];
    const section = source.sectionOf?.(this.roots[position]);
    const expander = source.expanderOf?.(value);
    return {
      id: this.idAt(position),
      item: this.itemAt(position),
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
    const { source: { sectionIdOf }, roots, length } = this;
    if (!sectionIdOf) return [0, length];
    const id = sectionIdOf(roots[position]);
    let start = position, end = position + 1;
    while (start > 0 && Object.is(sectionIdOf(roots[start - 1]), id)) start--;
    while (end < length && Object.is(sectionIdOf(roots[end]), id)) end++;
    return [start, end];
  }

  /** The position of the row with this id, or -1. */
  indexOf(id: unknown): number {
    return this.values.findIndex((value) => this.source.idOf(value) === id);
  }
}

function sortEachSection(source: Source, compare: Compare): unknown[] {
  const unsorted = new Rows(source, source.roots), values: unknown[] = [];
  while (values.length < unsorted.length) {
    const section = source.roots.slice(...unsorted.sectionAt(values.length));
    for (const value of sort(section, compare).values) values.push(value);
  }
  return values;
}

/** Makes the rows of one list, again and again. */
export class Layout {
  #sorted: Sorted | undefined;
  #checked: readonly unknown[] | undefined;
  /** Finding that a tree has too many rows takes a while, and one commit may ask many times. */
  #tooLarge: { source: Source; expansion: Expansion } | undefined;

  constructor(readonly node: Node) {}

  /** No rows. */
  empty(): Rows {
    return new Rows(itemSource(this.node, []), []);
  }

  /** Unless they are sorted or some are expanded, this takes the same time for any number. */
  arrange(source: Source, expansion?: Expansion, compare?: Compare): Rows {
    const isSectioned = source.sectionOf !== undefined;
    this.#sorted = compare && !isSectioned ? sort(source.roots, compare, this.#sorted) : undefined;
    const roots = this.#sorted?.values ??
      (compare ? sortEachSection(source, compare) : source.roots);
    const isFlat = !source.childrenOf || !(expansion?.isAutomatic || expansion?.toggled.size);
    const rows = isFlat ? new Rows(source, roots) : this.#unfold(source, roots, expansion, compare);
    if (rows.length <= MOST_CHECKED_IDS && rows.values !== this.#checked) {
      const ids = new Set<unknown>();
      for (const value of rows.values) this.#claim(ids, source.idOf(value));
    }
    this.#checked = rows.values;
    return rows;
  }

  #claim(ids: Set<unknown>, id: unknown): void {
    if (ids.size === ids.add(id).size) throw duplicateError(this.node, id);
  }

  #unfold(source: Source, top: readonly unknown[], expansion: Expansion, compare?: Compare): Rows {
    if (this.#tooLarge?.source === source && this.#tooLarge.expansion === expansion) {
      throw tooManyRowsError(this.node);
    }
    this.#tooLarge = undefined;
    let unfolded = 0;
    const values: unknown[] = [], depths: number[] = [], roots: unknown[] = [];
    const opened = new Set<unknown>();
    const openAndEmpty = new Set<unknown>();
    const add = (value: unknown, depth: number, root: unknown) => {
      values.push(value);
      depths.push(depth);
      if (source.sectionOf) roots.push(root);
      const id = source.idOf(value);
      if (expansion.isAutomatic === expansion.toggled.has(id)) return;
      const children = source.childrenOf!(value);
      if (!children?.length) {
        if (source.isBranch?.(value)) openAndEmpty.add(id);
        return;
      }
      // An item that is its own descendant would otherwise unfold for ever.
      this.#claim(opened, id);
      if (depth + 1 >= MOST_LEVELS) throw tooDeepError(this.node);
      unfolded += children.length;
      if (unfolded > MOST_UNFOLDED_ROWS) {
        this.#tooLarge = { source, expansion };
        throw tooManyRowsError(this.node);
      }
      for (const child of compare ? sort(children, compare).values : children) {
        add(child, depth + 1, root);
      }
    };
    for (const root of top) add(root, 0, root);
    return new Rows(source, values, depths, roots, openAndEmpty);
  }
}
