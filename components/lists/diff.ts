/** Finds, by id, the ranges of rows that differ between two states of a list. */

import { longestIncreasing } from "../../reconciler/children/longest-increasing.ts";
import type { Rows } from "./rows.ts";

/** The `removed` old rows at `from` give way to the `added` new rows at `to`. */
export interface Splice {
  from: number;
  removed: number;
  to: number;
  added: number;
}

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

class Differ implements Difference {
  readonly splices: Splice[] = [];
  readonly moved = new Set<number>();

  constructor(readonly before: Rows, readonly after: Rows, readonly held: readonly number[]) {}

  /** Compares the old rows from `from` to `fromEnd` with the new ones from `to` to `toEnd`. */
  compare(from: number, fromEnd: number, to: number, toEnd: number, isWorthCutting: boolean): void {
    const { before, after } = this, old = before.values, next = after.values;
    while (
      from < fromEnd && to < toEnd &&
      (old[from] === next[to] || before.idAt(from) === after.idAt(to))
    ) from++, to++;
    while (
      from < fromEnd && to < toEnd &&
      (old[fromEnd - 1] === next[toEnd - 1] || before.idAt(fromEnd - 1) === after.idAt(toEnd - 1))
    ) fromEnd--, toEnd--;
    const splice = { from, removed: fromEnd - from, to, added: toEnd - to };
    if (isWorthCutting && splice.removed > 0 && splice.added > 0) this.#cut(splice);
    else if (splice.removed + splice.added > 0) this.#add(splice);
  }

  /** Keeps the most landmarks that are still in order, and compares what lies between them. */
  #cut(splice: Splice): void {
    let { from, to } = splice;
    const fromEnd = from + splice.removed, toEnd = to + splice.added;
    const step = Math.ceil(splice.removed / MOST_LANDMARKS), landmarks = new Map<unknown, number>();
    const held = new Set(this.held.filter((at) => at >= from && at < fromEnd));
    for (let at = from; at < fromEnd; at += step) landmarks.set(this.before.idAt(at), at);
    for (const at of held) landmarks.set(this.before.idAt(at), at);
    const olds: number[] = [], news: number[] = [];
    for (let at = to; at < toEnd && landmarks.size > 0; at++) {
      const id = this.after.idAt(at), old = landmarks.get(id);
      if (old === undefined) continue;
      landmarks.delete(id);
      olds.push(old);
      news.push(at);
    }
    if (olds.length === 0) return this.#add(splice);
    const isWorthCutting = () => step > 1 && this.splices.length < MOST_SPLICES;
    const stays = longestIncreasing(olds);
    olds.forEach((old, index) => {
      if (!stays[index] && held.has(old)) this.moved.add(old);
    });
    olds.forEach((old, index) => {
      if (!stays[index]) return;
      this.compare(from, old, to, news[index], isWorthCutting());
      from = old + 1;
      to = news[index] + 1;
    });
    this.compare(from, fromEnd, to, toEnd, isWorthCutting());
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
  const isSame = before.values === after.values && before.length === after.length;
  if (!isSame) differ.compare(0, before.length, 0, after.length, true);
  return differ;
}
