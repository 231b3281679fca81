/** Lays a source out as rows: sorted, and with the open branches of a tree in line. */

import type { Node } from "../../reconciler/tree/node.ts";
import { MOST_LEVELS, MOST_UNFOLDED_ROWS, tooDeepError, tooManyRowsError } from "./limits.ts";
import { Rows } from "./rows.ts";
import type { Sorted } from "./sort.ts";
import { claimId, type Source } from "./source.ts";
import { STRIDE, type Work } from "./work.ts";

/** Which branches of a tree are open. */
export interface Expansion {
  readonly isAutomatic: boolean;
  /** The ids of those that differ from what `isAutomatic` says. */
  readonly toggled: ReadonlySet<unknown>;
}

/** What rows are made from. */
export interface Data {
  readonly source: Source;
  readonly expansion?: Expansion | undefined;
}

/** Sorts the siblings that `key` stands for: the roots, a section, or the children of an id. */
export type SortSiblings = (key: unknown, values: readonly unknown[]) => Work<Sorted>;

export const ROOTS = Symbol("roots");

/** Finding that a tree has too many rows takes a while, and one commit may ask many times. */
const tooLarge = new WeakMap<Source, Expansion>();

function* sortEachSection(source: Source, sort: SortSiblings) {
  const { roots, sectionIdOf } = source;
  const sorted = new Array<unknown>(roots.length);
  const sectionEnds: number[] = [];
  for (let start = 0, end = 1; start < roots.length; start = end++) {
    const id = sectionIdOf!(roots[start]);
    while (end < roots.length && Object.is(sectionIdOf!(roots[end]), id)) {
      if (++end % STRIDE === 0) yield;
    }
    sectionEnds.push(end);
    const { values, order } = yield* sort(id, roots.slice(start, end));
    for (let at = start; at < end; at++) {
      sorted[at] = values[order.at(at - start)];
      if (at % STRIDE === 0) yield;
    }
  }
  return { values: sorted, sectionEnds };
}

type Siblings = Pick<Sorted, "values"> & Partial<Sorted>;

function* unfold(
  list: Node,
  source: Source,
  expansion: Expansion,
  top: Siblings,
  sort: SortSiblings | undefined,
  expected: number,
): Work<Rows> {
  if (tooLarge.get(source) === expansion) throw tooManyRowsError(list);
  let unfolded = 0;
  let count = 0;
  // To grow an array of a million takes longer than a frame.
  const room = Math.max(expected, top.values.length);
  const values = new Array<unknown>(room);
  const depths = new Array<number>(room);
  const roots = new Array<unknown>(source.sectionOf ? room : 0);
  const opened = new Set<unknown>();
  const openAndEmpty = new Set<unknown>();
  function* add({ values: siblings, order }: Siblings, depth: number, above?: unknown): Work {
    for (let at = 0; at < siblings.length; at++) {
      const value = siblings[order ? order.at(at) : at];
      const root = depth === 0 ? value : above;
      values[count] = value;
      depths[count] = depth;
      if (source.sectionOf) roots[count] = root;
      if (++count % STRIDE === 0) yield;
      const id = source.idOf(value);
      if (expansion.isAutomatic === expansion.toggled.has(id)) continue;
      const children = source.childrenOf!(value);
      if (!children?.length) {
        if (source.isBranch?.(value)) openAndEmpty.add(id);
        continue;
      }
      // An item that is its own descendant would otherwise unfold for ever.
      claimId(list, opened, id);
      if (depth + 1 >= MOST_LEVELS) throw tooDeepError(list);
      unfolded += children.length;
      if (unfolded > MOST_UNFOLDED_ROWS) {
        tooLarge.set(source, expansion);
        throw tooManyRowsError(list);
      }
      yield* add(sort ? yield* sort(id, children) : { values: children }, depth + 1, root);
    }
  }
  yield* add(top, 0);
  values.length = depths.length = count;
  return new Rows(source, { values, depths, roots, openAndEmpty });
}

/** Unless they are sorted or some are expanded, this takes the same time for any number of rows. */
export function* arrange(
  list: Node,
  { source, expansion }: Data,
  sort: SortSiblings | undefined,
  expectedLength: number,
): Work<Rows> {
  let top: Siblings = { values: source.roots };
  if (sort && source.sectionOf) top = yield* sortEachSection(source, sort);
  else if (sort) top = yield* sort(ROOTS, source.roots);
  const isFlat = !source.childrenOf || !(expansion?.isAutomatic || expansion?.toggled.size);
  if (isFlat) return new Rows(source, top);
  return yield* unfold(list, source, expansion, top, sort, expectedLength);
}
