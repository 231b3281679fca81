/** Finds, by id, the ranges of rows that differ between two states of a list. */

import { longestIncreasing } from "../../reconciler/children/longest-increasing.ts";
import { countIdentical } from "./matching.ts";
import type { Splice } from "./permutation.ts";
import type { Rows } from "./rows.ts";
import { finish, MOST_ROWS_AT_ONCE } from "./work.ts";

/** The old and the new position of a row. */
export type Move = readonly [from: number, to: number];

export interface Difference {
  /** In order, and apart from each other. */
  readonly splices: readonly Splice[];
  /** The old positions of the held rows that are still there, and have left their neighbours. */
  readonly moved: ReadonlySet<number>;
}

/** A longer range is first cut at this many landmarks, so that no table of all ids is built. */
const MOST_LANDMARKS = 1000;
/** Each splice costs GTK a pass over its rows. Past this many, those between held rows merge. */
const MOST_SPLICES = 200;
/** A great many sorted or filtered rows are cut only once, at this many landmarks and at the held rows. */
const FEW_LANDMARKS = 32;

/** The positions of the rows that `diff` looks for among a great many. */
export function landmarksOf({ length }: Rows, held: readonly number[]): number[] {
  const landmarks = new Set(held);
  for (let at = 0; at < length; at += Math.ceil(length / FEW_LANDMARKS)) landmarks.add(at);
  return [...landmarks];
}

class Differ implements Difference {
  readonly splices: Splice[] = [];
  readonly moved = new Set<number>();

  constructor(readonly before: Rows, readonly after: Rows, readonly held: readonly number[]) {}

  /** Compares the old rows from `from` to `fromEnd` with the new ones from `to` to `toEnd`. */
  compare(from: number, fromEnd: number, to: number, toEnd: number, isWorthCutting: boolean): void {
    const most = Math.min(fromEnd - from, toEnd - to);
    const head = this.#countSame(from, to, 1, most);
    const tail = this.#countSame(fromEnd - 1, toEnd - 1, -1, most - head);
    const splice = {
      from: from + head,
      removed: fromEnd - from - head - tail,
      to: to + head,
      added: toEnd - to - head - tail,
    };
    if (isWorthCutting && splice.removed > 0 && splice.added > 0) this.#cut(splice);
    else if (splice.removed + splice.added > 0) this.#add(splice);
  }

  /** Compares only the ranges that are known to differ. */
  compareWithin(splices: readonly Splice[]): void {
    const addedIds = new Set<unknown>();
    for (const { from, removed, to, added } of splices) {
      this.compare(from, from + removed, to, to + added, true);
      for (let at = to; at < to + added; at++) addedIds.add(this.after.idAt(at));
    }
    for (const at of this.held) {
      const isRemoved = this.splices.some(({ from, removed }) => at >= from && at < from + removed);
      if (isRemoved && addedIds.has(this.before.idAt(at))) this.moved.add(at);
    }
  }

  /** How many rows are the same, from these positions on in one direction. */
  #countSame(from: number, to: number, step: number, most: number): number {
    const { before, after } = this;
    const isPlain = !before.order && !after.order;
    let count = 0;
    for (; count < most; count++) {
      if (isPlain) {
        const shift = count * step;
        count += countIdentical(
          before.values,
          from + shift,
          after.values,
          to + shift,
          step,
          most - count,
        );
        if (count === most) break;
      }
      const old = from + count * step;
      const at = to + count * step;
      if (before.values === after.values && before.indexAt(old) === after.indexAt(at)) continue;
      if (Object.is(before.valueAt(old), after.valueAt(at))) continue;
      if (before.idAt(old) !== after.idAt(at)) break;
    }
    return count;
  }

  /** Where the held rows and every `step`th have gone, in their new order. */
  #scan({ from, removed, to, added }: Splice, step: number): Move[] {
    const { before, after } = this;
    const landmarks = new Map<unknown, number>();
    const held = this.held.filter((at) => at >= from && at < from + removed);
    for (let at = from; at < from + removed; at += step) landmarks.set(before.idAt(at), at);
    for (const at of held) landmarks.set(before.idAt(at), at);
    const moves: Move[] = [];
    for (let at = to; at < to + added && landmarks.size > 0; at++) {
      const id = after.idAt(at);
      const old = landmarks.get(id);
      if (old === undefined) continue;
      landmarks.delete(id);
      moves.push([old, at]);
    }
    return moves;
  }

  /** The same for a few of a great many rows, without reading the id of each. */
  #locate({ from, removed, to, added }: Splice): Move[] {
    const { before, after } = this;
    const landmarks = landmarksOf(before, this.held)
      .filter((at) => at >= from && at < from + removed);
    finish(after.locate(before, landmarks));
    // Two rows with one id lead to the same position.
    return [...new Map(landmarks.map((old) => [after.indexOf(before.idAt(old)), old]))]
      .flatMap(([at, old]): Move[] => at >= to && at < to + added ? [[old, at]] : [])
      .sort((one, other) => one[1] - other[1]);
  }

  /** Keeps the most landmarks that are still in order, and compares what lies between them. */
  #cut(splice: Splice): void {
    const isCoarse = Math.abs(splice.added - splice.removed) > MOST_ROWS_AT_ONCE ||
      (splice.added > MOST_ROWS_AT_ONCE && this.after.locatesQuickly);
    const step = Math.ceil(splice.removed / MOST_LANDMARKS);
    const moves = isCoarse ? this.#locate(splice) : this.#scan(splice, step);
    if (moves.length === 0) return this.#add(splice);
    const isWorthCutting = () => !isCoarse && step > 1 && this.splices.length < MOST_SPLICES;
    const stays = longestIncreasing(moves.map(([old]) => old));
    const held = new Set(this.held);
    let { from, to } = splice;
    moves.forEach(([old, at], index) => {
      if (stays[index]) {
        this.compare(from, old, to, at, isWorthCutting());
        from = old + 1;
        to = at + 1;
      } else if (held.has(old)) this.moved.add(old);
    });
    this.compare(
      from,
      splice.from + splice.removed,
      to,
      splice.to + splice.added,
      isWorthCutting(),
    );
  }

  #add(splice: Splice): void {
    const last = this.splices.length >= MOST_SPLICES && this.splices.at(-1)!;
    if (last && !this.held.some((at) => at >= last.from + last.removed && at < splice.from)) {
      last.removed = splice.from + splice.removed - last.from;
      last.added = splice.to + splice.added - last.to;
    } else {
      this.splices.push(splice);
    }
  }
}

/** `held` are the positions of the old rows that GTK is using. No splice takes one needlessly. */
export function diff(before: Rows, after: Rows, held: readonly number[]): Difference {
  const differ = new Differ(before, after, held);
  const isSame = before.values === after.values && before.order === after.order &&
    before.length === after.length;
  const known = before.order?.splicesTo(after.order);
  if (known) differ.compareWithin(known);
  else if (!isSame) differ.compare(0, before.length, 0, after.length, true);
  return differ;
}
