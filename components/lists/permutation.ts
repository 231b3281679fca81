/** An order of rows, as the index in the data of the row at each position. */

/** The `removed` old rows at `from` give way to the `added` new rows at `to`. */
export interface Splice {
  from: number;
  removed: number;
  to: number;
  added: number;
}

/** The data's indexes from `start` to `oldEnd` have given way to those from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly oldEnd: number;
  readonly end: number;
}

/** What a permutation needs to answer once its array has gone to the next. */
interface Handover {
  readonly next: Permutation;
  readonly edit: Edit;
  readonly splices: readonly Splice[];
  /** The indexes that were removed, by position. */
  readonly gone: ReadonlyMap<number, number>;
}

/** An array of indexes with room to grow. */
export function indexArray(length: number): Uint32Array {
  return length < 1024
    ? new Uint32Array(length)
    : new Uint32Array(length + (length >>> 6)).subarray(0, length);
}

function resized(indexes: Uint32Array, length: number): Uint32Array {
  if (length <= indexes.length) return indexes;
  if (4 * length <= indexes.buffer.byteLength) return new Uint32Array(indexes.buffer, 0, length);
  const longer = indexArray(length);
  longer.set(indexes);
  return longer;
}

function findIndexes(indexes: Uint32Array, start: number, end: number): Map<number, number> {
  if (end - start === 1) return new Map([[indexes.indexOf(start), start]]);
  const found = new Map<number, number>();
  for (let at = 0, left = end - start; left > 0; at++) {
    if (indexes[at] < start || indexes[at] >= end) continue;
    found.set(at, indexes[at]);
    left--;
  }
  return found;
}

function renumber(indexes: Uint32Array, from: number, shift: number): void {
  // With no branch, as it would go either way at random.
  for (let at = 0; at < indexes.length; at++) indexes[at] += shift & (from - 1 - indexes[at]) >> 31;
}

/** The splices that remove the rows at `gone`, and add one before each of `seats`. Both ascend. */
function splicesOf(gone: readonly number[], seats: readonly number[]): Splice[] {
  const splices: Splice[] = [];
  let removed = 0;
  let added = 0;
  while (removed < gone.length || added < seats.length) {
    const from = Math.min(gone[removed] ?? Infinity, seats[added] ?? Infinity);
    const splice = { from, removed: 0, to: from + added - removed, added: 0 };
    for (;;) {
      const end = from + splice.removed;
      if (seats[added + splice.added] === end) splice.added++;
      else if (gone[removed + splice.removed] === end) splice.removed++;
      else break;
    }
    removed += splice.removed;
    added += splice.added;
    splices.push(splice);
  }
  return splices;
}

/** Makes `splices` in place as far as there is room, with `added` as the new indexes. */
function spliced(old: Uint32Array, splices: readonly Splice[], added: Uint32Array): Uint32Array {
  const length = splices.reduce((sum, splice) => sum + splice.added - splice.removed, old.length);
  const indexes = resized(old, length);
  const runs = splices.map(({ from, removed, to, added }, at) => ({
    target: to + added,
    start: from + removed,
    end: splices[at + 1]?.from ?? old.length,
  }));
  // In this order, no run overwrites one that has yet to move.
  const moves = [
    ...runs.filter(({ target, start }) => target < start),
    ...runs.filter(({ target, start }) => target > start).reverse(),
  ];
  for (const { target, start, end } of moves) indexes.copyWithin(target, start, end);
  let taken = 0;
  for (const { to, added: count } of splices) {
    for (let at = to; at < to + count; at++) indexes[at] = added[taken++];
  }
  return indexes.subarray(0, length);
}

/** `indexes`, which it uses up, with each of `added` put before the position in `seats`. */
export function inserted(indexes: Uint32Array, added: Uint32Array, seats: number[]): Uint32Array {
  return spliced(indexes, splicesOf([], seats), added);
}

/** It never changes its answers, although an edit hands its array on and changes that in place. */
export class Permutation {
  readonly length: number;
  #indexes: Uint32Array | undefined;
  #handover: Handover | undefined;

  constructor(indexes: Uint32Array) {
    this.#indexes = indexes;
    this.length = indexes.length;
  }

  at(position: number): number {
    if (this.#indexes) return this.#indexes[position];
    const { next, edit: { oldEnd, end }, splices, gone } = this.#handover!;
    if (gone.has(position)) return gone.get(position)!;
    const last = splices.findLast(({ from }) => from <= position);
    const index = next.at(position + (last ? last.to + last.added - last.from - last.removed : 0));
    return index < end ? index : index - end + oldEnd;
  }

  /** All of them, to be read before the next edit. */
  get indexes(): Uint32Array {
    return this.#indexes ?? new Uint32Array(this.length).map((_zero, at) => this.at(at));
  }

  /** The order after `edit`, with each of its new indexes before the position in `seats`. */
  edited(edit: Edit, added: Uint32Array, seats: readonly number[]): Permutation {
    const { start, oldEnd, end } = edit;
    const { indexes } = this;
    const gone = findIndexes(indexes, start, oldEnd);
    if (end !== oldEnd && oldEnd < this.length) renumber(indexes, oldEnd, end - oldEnd);
    const splices = splicesOf([...gone.keys()], seats);
    const next = new Permutation(spliced(indexes, splices, added));
    this.#indexes = undefined;
    this.#handover = { next, edit, splices, gone };
    return next;
  }

  /** Where `other` differs from this, if one edit made it. */
  splicesTo(other: Permutation | undefined): readonly Splice[] | undefined {
    return this.#handover?.next === other ? this.#handover?.splices : undefined;
  }
}
