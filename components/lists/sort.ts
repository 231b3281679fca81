/** A stable sort of one array, which does little when little has changed since the last one. */

import { editBetween, GONE, type Match, match } from "./matching.ts";
import { mergeSort, type Precedes } from "./merge-sort.ts";
import { type Edit, indexArray, inserted, Permutation } from "./permutation.ts";
import { finish, type Work } from "./work.ts";

export type Compare = (one: unknown, other: unknown) => number;

export interface Sorted {
  /** In the order of the data, which decides between equals. */
  readonly values: readonly unknown[];
  readonly order: Permutation;
}

/** An edit of up to this many values changes the order in place. */
const MOST_EDITED = 1000;
/** Up to this many new values are put in place one by one. */
const MOST_INSERTED = 10_000;

function precedesIn(values: readonly unknown[], compare: Compare): Precedes {
  return (one, other) => (compare(values[one], values[other]) || one - other) < 0;
}

function countFrom(start: number, end: number): Uint32Array {
  const indexes = indexArray(end - start);
  for (let at = start; at < end; at++) indexes[at - start] = at;
  return indexes;
}

/** For each of the sorted `added`, how many of the sorted `indexes` precede it. */
function seatsAmong(indexes: Uint32Array, added: Uint32Array, precedes: Precedes): number[] {
  let low = 0;
  return Array.from(added, (index) => {
    let high = indexes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (precedes(indexes[middle], index)) low = middle + 1;
      else high = middle;
    }
    return low;
  });
}

/** The values that stay, in their old order, and then the others. */
function* carryOver(order: Permutation, { targets, added }: Match, length: number) {
  const carried = keptAmong(order.indexes, targets, length);
  carried.set(added, length - added.length);
  yield;
  return carried;
}

function keptAmong(indexes: Uint32Array, targets: Int32Array, length: number): Uint32Array {
  const carried = indexArray(length);
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const target = targets[indexes[at]];
    // The next overwrites one that is gone, and so negative. A branch would go either way at random.
    carried[count] = target;
    count += ~target >>> 31;
  }
  return carried;
}

function amend(earlier: Sorted, values: readonly unknown[], edit: Edit, compare: Compare): Sorted {
  const added = countFrom(edit.start, edit.end);
  finish(mergeSort(added, precedesIn(values, compare)));
  const seats = seatsAmong(earlier.order.indexes, added, (old, index) => {
    const result = compare(earlier.values[old], values[index]);
    return result ? result < 0 : old < edit.start;
  });
  return { values, order: earlier.order.edited(edit, added, seats) };
}

/** Sorts `values` from scratch. Starting from an `earlier` order that still holds, it is one pass. */
export function* sort(
  values: readonly unknown[],
  compare: Compare,
  earlier?: Sorted,
): Work<Sorted> {
  let indexes: Uint32Array;
  if (!earlier) indexes = countFrom(0, values.length);
  else if (earlier.values === values) indexes = earlier.order.indexes.slice();
  else {indexes = yield* carryOver(
      earlier.order,
      yield* match(earlier.values, values),
      values.length,
    );}
  yield* mergeSort(indexes, precedesIn(values, compare));
  return { values, order: new Permutation(indexes) };
}

/** Puts what is new since `earlier` in its place, unless that is too much. */
export function* resort(
  earlier: Sorted,
  values: readonly unknown[],
  compare: Compare,
): Work<Sorted | undefined> {
  if (values === earlier.values) return earlier;
  if (values.length - earlier.values.length > MOST_INSERTED) return undefined;
  const edit = editBetween(earlier.values, values);
  if (Math.max(edit.end, edit.oldEnd) - edit.start <= MOST_EDITED) {
    return amend(earlier, values, edit, compare);
  }
  const matched = yield* match(earlier.values, values);
  const { added } = matched;
  if (added.length > MOST_INSERTED) return undefined;
  const precedes = precedesIn(values, compare);
  const carried = yield* carryOver(earlier.order, matched, values.length);
  const kept = carried.subarray(0, values.length - added.length);
  const sorted = added.slice();
  yield* mergeSort(sorted, precedes);
  const seats = seatsAmong(kept, sorted, precedes);
  return { values, order: new Permutation(inserted(kept, sorted, seats)) };
}

/** The same with no comparing: an edited value stays where it was, and a new one comes last. */
export function keepOrder(
  earlier: Sorted,
  values: readonly unknown[],
  idOf: (value: unknown) => unknown,
): Sorted | undefined {
  if (values === earlier.values) return earlier;
  const { targets: same, added } = finish(match(earlier.values, values));
  if (added.length > MOST_INSERTED) return undefined;
  const targets = same.slice();
  const unseated = new Set(added);
  const byId = new Map(Array.from(added, (index) => [idOf(values[index]), index]));
  for (let old = 0; old < targets.length && unseated.size > 0; old++) {
    const index = targets[old] === GONE ? byId.get(idOf(earlier.values[old])) : undefined;
    if (index !== undefined && unseated.delete(index)) targets[old] = index;
  }
  const matched = { targets, added: Uint32Array.from(unseated) };
  return {
    values,
    order: new Permutation(finish(carryOver(earlier.order, matched, values.length))),
  };
}
