/** Finds which values two arrays share, by identity and with no table of them. */

import type { Edit } from "./permutation.ts";

export const GONE = -1;

/** How two arrays relate. */
export interface Match {
  /** The new index of each old value, or `GONE`. */
  readonly targets: Int32Array;
  /** The indexes of the other new values. */
  readonly added: Uint32Array;
}

function commonStart(old: readonly unknown[], next: readonly unknown[]): number {
  const most = Math.min(old.length, next.length);
  let count = 0;
  while (count < most && old[count] === next[count]) count++;
  return count;
}

function commonEnd(old: readonly unknown[], next: readonly unknown[], most: number): number {
  const oldLast = old.length - 1;
  const last = next.length - 1;
  let count = 0;
  while (count < most && old[oldLast - count] === next[last - count]) count++;
  return count;
}

/** The one range outside which two arrays are the same. */
export function editBetween(old: readonly unknown[], next: readonly unknown[]): Edit {
  const start = commonStart(old, next);
  const kept = commonEnd(old, next, Math.min(old.length, next.length) - start);
  return { start, oldEnd: old.length - kept, end: next.length - kept };
}

/**
 * Sees through a filter, and through scattered edits, insertions and removals. What it cannot follow
 * in a few passes, such as a shuffle, counts as gone and added.
 */
function findMatch(old: readonly unknown[], next: readonly unknown[]): Match {
  const targets = new Int32Array(old.length).fill(GONE);
  const added = new Uint32Array(next.length);
  let count = 0;
  let from = 0;
  let to = 0;
  let patience = 2 * (old.length + next.length);
  while (from < old.length && to < next.length && patience > 0) {
    if (old[from] === next[to]) {
      targets[from++] = to++;
      continue;
    }
    const oldLeft = old.length - from;
    const left = next.length - to;
    let removed = 1;
    let inserted = 1;
    for (let gap = 1; gap < oldLeft || gap < left; gap++) {
      patience--;
      if (gap < oldLeft && old[from + gap] === next[to]) inserted = 0;
      else if (gap < left && old[from] === next[to + gap]) removed = 0;
      else if (gap >= oldLeft || gap >= left || old[from + gap] !== next[to + gap]) continue;
      removed *= gap;
      inserted *= gap;
      break;
    }
    from += removed;
    while (inserted-- > 0) added[count++] = to++;
  }
  while (to < next.length) added[count++] = to++;
  return { targets, added: added.subarray(0, count) };
}

let latest: { old: readonly unknown[]; next: readonly unknown[]; match: Match } | undefined;

/** The sort and then the diff ask about the same two arrays, so the answer is kept for a moment. */
export function match(old: readonly unknown[], next: readonly unknown[]): Match {
  if (latest?.old !== old || latest.next !== next) {
    latest = { old, next, match: findMatch(old, next) };
    queueMicrotask(() => latest = undefined);
  }
  return latest.match;
}
