/** A stable sort that does little when little has changed since the last one. */

export type Compare = (one: unknown, other: unknown) => number;

export interface Sorted {
  readonly input: readonly unknown[];
  readonly compare: Compare;
  readonly values: readonly unknown[];
  /** The index in `input` of each of `values`, which decides between equals. */
  readonly indexes: Uint32Array;
  /** The memory of the indexes before these. Filling fresh pages costs more than all the rest. */
  readonly spare?: ArrayBufferLike;
}

/** Up to this many new values are put in place one by one. */
const MOST_INSERTIONS = 1000;

function sortIndexes(indexes: number[], input: readonly unknown[], compare: Compare): number[] {
  return indexes.sort((one, other) => compare(input[one], input[other]) || one - other);
}

function indexArray(length: number, spare?: ArrayBufferLike): Uint32Array {
  const fits = spare && spare.byteLength >= 4 * length;
  return new Uint32Array(fits ? spare : new ArrayBuffer(4 * (length + MOST_INSERTIONS)), 0, length);
}

function countFrom(start: number, end: number): number[] {
  const indexes = new Array<number>(end - start);
  for (let at = start; at < end; at++) indexes[at - start] = at;
  return indexes;
}

/** `earlier`, with its input from `start` to `oldEnd` replaced by that of `input` up to `end`. */
function amend(earlier: Sorted, input: readonly unknown[], start: number, end: number): Sorted {
  const { compare, values: oldValues, indexes: oldIndexes } = earlier;
  const shift = input.length - oldValues.length, oldEnd = end - shift;
  const values = new Array<unknown>(input.length),
    indexes = indexArray(input.length, earlier.spare);
  let from = 0, to = 0;
  const copyUpTo = (limit: number) => {
    let at = from, next = to;
    for (; at < limit; at++) {
      const index = oldIndexes[at];
      if (index >= start && index < oldEnd) continue;
      indexes[next] = index < start ? index : index + shift;
      values[next++] = oldValues[at];
    }
    from = at;
    to = next;
  };
  for (const index of sortIndexes(countFrom(start, end), input, compare)) {
    let low = from, high = oldValues.length;
    while (low < high) {
      const middle = (low + high) >>> 1, order = compare(oldValues[middle], input[index]);
      if (order ? order < 0 : oldIndexes[middle] < start) low = middle + 1;
      else high = middle;
    }
    copyUpTo(low);
    indexes[to] = index;
    values[to++] = input[index];
  }
  copyUpTo(oldValues.length);
  return { input, compare, values, indexes, spare: oldIndexes.buffer };
}

/** Sorts `input`, and leaves it as it is. `earlier` is the last result for the same list. */
export function sort(input: readonly unknown[], compare: Compare, earlier?: Sorted): Sorted {
  if (earlier?.compare === compare) {
    const old = earlier.input, shift = input.length - old.length;
    if (old === input) return earlier;
    const shorter = Math.min(old.length, input.length);
    let start = 0, end = input.length;
    while (start < shorter && old[start] === input[start]) start++;
    while (end > start && end - shift > start && old[end - shift - 1] === input[end - 1]) end--;
    if (end - start <= MOST_INSERTIONS) return amend(earlier, input, start, end);
  }
  // An inline sortFn is new in each render. Starting from the old order, it costs one pass.
  const seed = earlier?.indexes.length === input.length
    ? Array.from(earlier.indexes)
    : countFrom(0, input.length);
  const order = sortIndexes(seed, input, compare), indexes = new Uint32Array(order);
  return { input, compare, values: order.map((at) => input[at]), indexes };
}
