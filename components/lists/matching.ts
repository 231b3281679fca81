/** Finds which values two arrays share, by identity and with no table of them. */

import type { Edit } from "./permutation.ts";
import type { Work } from "./work.ts";

export const GONE = -1;

/** How two arrays relate. */
export interface Match {
  /** The new index of each old value, or `GONE`. */
  readonly targets: Int32Array;
  /** The indexes of the other new values. */
  readonly added: Uint32Array;
}

/** How many values are the same, from these indexes on in one direction. */
export function countIdentical(
  old: readonly unknown[],
  from: number,
  next: readonly unknown[],
  to: number,
  step: number,
  most: number,
): number {
  let count = 0;
  // Unlike ===, this need not look into an object to see that it is itself.
  while (count < most && Object.is(old[from + count * step], next[to + count * step])) count++;
  return count;
}

/** The one range outside which two arrays are the same. */
export function editBetween(old: readonly unknown[], next: readonly unknown[]): Edit {
  const most = Math.min(old.length, next.length);
  const start = countIdentical(old, 0, next, 0, 1, most);
  const kept = countIdentical(old, old.length - 1, next, next.length - 1, -1, most - start);
  return { start, oldEnd: old.length - kept, end: next.length - kept };
}

/** Walks along two arrays, a stride at a time. */
class Matcher {
  readonly #targets: Int32Array;
  readonly #added: Uint32Array;
  #count = 0;
  #from = 0;
  #to = 0;
  /** How far ahead it has looked for the place where the two agree again. */
  #gap = 0;

  constructor(readonly old: readonly unknown[], readonly next: readonly unknown[]) {
    this.#targets = new Int32Array(old.length).fill(GONE);
    this.#added = new Uint32Array(next.length);
  }

  /** Returns whether there is more to do. */
  advance(steps: number): boolean {
    const { old, next } = this;
    const targets = this.#targets;
    let from = this.#from;
    let to = this.#to;
    let gap = this.#gap;
    for (; steps > 0 && from < old.length && to < next.length; steps--) {
      if (gap === 0) {
        if (old[from] === next[to]) targets[from++] = to++;
        else gap = 1;
        continue;
      }
      const hasOld = from + gap < old.length;
      const hasNext = to + gap < next.length;
      let removed = gap;
      let inserted = gap;
      if (hasOld && old[from + gap] === next[to]) inserted = 0;
      else if (hasNext && old[from] === next[to + gap]) removed = 0;
      else if (!hasOld && !hasNext) removed = inserted = 1;
      else if (!hasOld || !hasNext || old[from + gap] !== next[to + gap]) {
        gap++;
        continue;
      }
      from += removed;
      while (inserted-- > 0) this.#added[this.#count++] = to++;
      gap = 0;
    }
    this.#from = from;
    this.#to = to;
    this.#gap = gap;
    return steps === 0;
  }

  /** What it has not reached counts as gone and added. */
  result(): Match {
    while (this.#to < this.next.length) this.#added[this.#count++] = this.#to++;
    return { targets: this.#targets, added: this.#added.subarray(0, this.#count) };
  }
}

const STEPS_IN_STRIDE = 8192;
const MOST_PASSES = 3;

let latest: { old: readonly unknown[]; next: readonly unknown[]; match: Match } | undefined;

/** Sees through a filter, and through scattered edits, insertions and removals, but no shuffle. */
export function* match(old: readonly unknown[], next: readonly unknown[]): Work<Match> {
  if (latest?.old === old && latest.next === next) return latest.match;
  const matcher = new Matcher(old, next);
  let patience = MOST_PASSES * (old.length + next.length);
  for (; patience > 0 && matcher.advance(STEPS_IN_STRIDE); patience -= STEPS_IN_STRIDE) yield;
  // The diff is about to ask what the sort has asked.
  latest = { old, next, match: matcher.result() };
  queueMicrotask(() => latest = undefined);
  return latest.match;
}
