/** A sort that can be interrupted, which the built-in one cannot. */

import { STRIDE, type Work } from "./work.ts";

/** Whether the first of two indexes belongs before the second. */
export type Precedes = (one: number, other: number) => boolean;

const MOST_INSERTED = 32;

function insertionSort(indexes: Uint32Array, start: number, end: number, precedes: Precedes): void {
  for (let at = start + 1; at < end; at++) {
    const index = indexes[at];
    if (!precedes(index, indexes[at - 1])) continue;
    let low = start;
    let high = at - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (precedes(index, indexes[middle])) high = middle;
      else low = middle + 1;
    }
    for (let to = at; to > low; to--) indexes[to] = indexes[to - 1];
    indexes[low] = index;
  }
}

/** Merges two neighbouring runs, a stride at a time. One serves a whole sort, to leave no garbage. */
class Merger {
  #left: Uint32Array | undefined;
  #taken = 0;
  #count = 0;
  #right = 0;
  #end = 0;

  constructor(readonly indexes: Uint32Array, readonly precedes: Precedes) {}

  begin(start: number, middle: number, end: number): void {
    const { indexes } = this;
    const left = this.#left ??= new Uint32Array(Math.ceil(indexes.length / 2));
    for (let at = start; at < middle; at++) left[at - start] = indexes[at];
    this.#taken = 0;
    this.#count = middle - start;
    this.#right = middle;
    this.#end = end;
    // As after a second click on a header.
    if (!this.precedes(indexes[end - 1], left[0])) return;
    indexes.copyWithin(start, middle, end);
    this.#right = end;
  }

  /** Returns whether there is more to do. */
  advance(): boolean {
    const { indexes, precedes } = this;
    const left = this.#left!;
    const count = this.#count;
    const end = this.#end;
    let taken = this.#taken;
    let right = this.#right;
    let to = right - count + taken;
    for (const stop = to + STRIDE; to < stop && taken < count; to++) {
      const isRightFirst = right < end && precedes(indexes[right], left[taken]);
      indexes[to] = isRightFirst ? indexes[right++] : left[taken++];
    }
    this.#taken = taken;
    this.#right = right;
    return taken < count;
  }
}

/** Sorts in place, with one comparison a row if they are in order. Any `precedes` is safe. */
export function* mergeSort(indexes: Uint32Array, precedes: Precedes): Work {
  const { length } = indexes;
  const merger = new Merger(indexes, precedes);
  let runs = 1;
  while (length > runs * MOST_INSERTED) runs *= 2;
  const startOf = (run: number) => Math.floor(run * length / runs);
  for (let done = 1; done <= runs; done++) {
    insertionSort(indexes, startOf(done - 1), startOf(done), precedes);
    // Runs are merged as soon as they can be, while their values are in the processor's cache.
    for (let size = 1; done % (2 * size) === 0; size *= 2) {
      const middle = startOf(done - size);
      if (!precedes(indexes[middle], indexes[middle - 1])) continue;
      merger.begin(startOf(done - 2 * size), middle, startOf(done));
      while (merger.advance()) yield;
    }
    if (done % 4 === 0) yield;
  }
}
