/**
 * Plans the `items-changed` signals that take GTK from the old rows to the new.
 *
 * GTK tracks its scroll anchor and its focus by row. When a signal removes a tracked row, GTK asks
 * for every added item to see where the row went, and if it is gone keeps its relative position.
 * So such a signal must add few rows.
 */

import type { Span } from "../../ffi/gtk/list-model.ts";
import type { Splice } from "./diff.ts";

type Move = readonly [from: number, to: number];

/** One signal: `removed` rows at `position` give way to these spans of the new rows. */
export interface Step {
  readonly position: number;
  readonly removed: number;
  readonly added: readonly Span[];
  /** A row among those that keeps its widget. */
  readonly carried?: Move;
}

const MOST_SEARCHED = 500;

/** Steps that leave the other rows where they are on screen. `origin` is a row near the middle. */
export function spliceSteps(splices: readonly Splice[], held: number[], origin: number): Step[] {
  const stepsAt = (position: number, { from, removed, to, added }: Splice): Step[] => {
    const spans: Span[] = [[to, to + added]];
    return added > MOST_SEARCHED && held.some((at) => at >= from && at < from + removed)
      ? [{ position: position + removed, removed: 0, added: spans }, {
        position,
        removed,
        added: [],
      }]
      : [{ position, removed, added: spans }];
  };
  // From the screen outwards, or GTK would bind rows that the next step pushes out again.
  const above = splices.filter(({ from }) => from < origin), below = splices.slice(above.length);
  const shift = below.length > 0 ? below[0].from - below[0].to : 0;
  return [
    ...below.flatMap((splice) => stepsAt(splice.to + shift, splice)),
    ...above.reverse().flatMap((splice) => stepsAt(splice.from, splice)),
  ];
}

/** One step for all of `splices` that carries the focused row along, if they are close together. */
export function carryStep(splices: readonly Splice[], carried: Move): Step | undefined {
  const { from: position } = splices[0], { from, removed, to, added } = splices.at(-1)!;
  if (to + added - position > MOST_SEARCHED) return undefined;
  return { position, removed: from + removed - position, added: [[position, to + added]], carried };
}

/** The spans below `length` that ascending `positions` cover, and those that they leave. */
function partition(positions: number[], length: number): { covered: Span[]; gaps: Span[] } {
  const covered: [number, number][] = [], gaps: Span[] = [];
  let end = 0;
  for (const at of positions) {
    if (at >= length) break;
    if (at > end) gaps.push([end, at]);
    if (at > end || covered.length === 0) covered.push([at, at]);
    covered.at(-1)![1] = end = at + 1;
  }
  if (end < length) gaps.push([end, length]);
  return { covered, gaps };
}

/**
 * Steps for a new order, which keep the scroll offset and carry the focused row along: shrink the
 * list to the positions that GTK holds, replace those at once, and fill in the rest.
 */
export function reorderSteps(
  oldLength: number,
  newLength: number,
  held: number[],
  focus?: Move,
): Step[] {
  const positions = [...new Set([...held, ...focus ?? []])].sort((one, other) => one - other);
  const { covered, gaps } = partition(positions, newLength);
  return [
    ...partition(positions, oldLength).gaps.reverse()
      .map(([start, end]) => ({ position: start, removed: end - start, added: [] })),
    {
      position: 0,
      removed: positions.filter((at) => at < oldLength).length,
      added: covered,
      carried: focus && [positions.indexOf(focus[0]), positions.indexOf(focus[1])],
    },
    ...gaps.map((gap) => ({ position: gap[0], removed: 0, added: [gap] })),
  ];
}
