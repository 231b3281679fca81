/**
 * Plans the `items-changed` signals that take GTK from the old rows to the new.
 *
 * GTK tracks its scroll anchor and its focus by row. When a signal removes a tracked row, GTK asks
 * for every added item to see where the row went, and if it is gone keeps its relative position.
 * So such a signal must add few rows.
 */

import type { Span } from "../../ffi/gtk/list-model.ts";
import type { Move } from "./diff.ts";
import type { Splice } from "./permutation.ts";

type Lengths = readonly [before: number, after: number];

/** One signal: `removed` rows at `position` give way to these spans of the new rows. */
export interface Step {
  readonly position: number;
  readonly removed: number;
  readonly added: readonly Span[];
  /** The rows among those that keep their widgets, to show the same item or another. */
  readonly carried?: readonly Move[];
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
export function carryStep(splices: readonly Splice[], focus: Move): Step | undefined {
  const { from: position } = splices[0], { from, removed, to, added } = splices.at(-1)!;
  if (to + added - position > MOST_SEARCHED) return undefined;
  const spans: Span[] = [[position, to + added]];
  return { position, removed: from + removed - position, added: spans, carried: [focus] };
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

const ascending = (positions: number[]) =>
  [...new Set(positions)].sort((one, other) => one - other);

/** Shrinks the list to the rows at `olds`, replaces those with `news` at once, and fills it in. */
function exchangeSteps(
  [oldLength, newLength]: Lengths,
  olds: number[],
  news: number[],
  moves: Move[],
): Step[] {
  const { covered, gaps } = partition(news, newLength);
  return [
    ...partition(olds, oldLength).gaps.reverse()
      .map(([start, end]) => ({ position: start, removed: end - start, added: [] })),
    {
      position: 0,
      removed: olds.filter((at) => at < oldLength).length,
      added: covered,
      carried: moves.map(([from, to]) => [olds.indexOf(from), news.indexOf(to)]),
    },
    ...gaps.map((gap) => ({ position: gap[0], removed: 0, added: [gap] })),
  ];
}

/**
 * Steps for a new order, which keep the scroll offset and carry the focused row along. With
 * `reuses`, the other rows' widgets stay where they are, which spares GTK making new ones.
 */
export function reorderSteps(
  lengths: Lengths,
  held: number[],
  focused: readonly [from: number, to: number | undefined] | undefined,
  reuses: boolean,
): Step[] {
  const focus = focused?.[1] === undefined ? [] : [focused as Move];
  const positions = ascending([...held, ...focus.flat()]);
  const reused = held.filter((at) => reuses && at < lengths[1] && !focused?.includes(at));
  const moves = [...focus, ...reused.map((at): Move => [at, at])];
  return exchangeSteps(lengths, positions, positions, moves);
}

/** Where a row is after `splices`, or what takes its place. */
function follow(splices: readonly Splice[], position: number): { to: number; isGone: boolean } {
  const splice = splices.findLast(({ from }) => from <= position);
  if (!splice) return { to: position, isGone: false };
  const past = position - splice.from - splice.removed;
  return { to: past < 0 ? splice.to : splice.to + splice.added + past, isGone: past < 0 };
}

/**
 * Does what `spliceSteps` does with a few signals, for a filter that takes rows from among those
 * that GTK holds, or adds them. The widgets that fall free out of sight go to the rows that come.
 */
export function filterSteps(
  lengths: Lengths,
  splices: readonly Splice[],
  held: number[],
  onScreen: number[],
  focused: number | undefined,
): Step[] | undefined {
  // Only a signal of its own hands the focus to the next row.
  if (onScreen.length === 0 || (focused !== undefined && follow(splices, focused).isGone)) return;
  const olds = ascending(held);
  const middle = ascending(onScreen)[onScreen.length >>> 1];
  const [start, end] = partition(olds, lengths[0]).covered.find((span) => middle < span[1])!;
  const count = Math.min(end - start, lengths[1]);
  const unclamped = follow(splices, middle).to - (middle - start);
  const first = Math.max(0, Math.min(unclamped, lengths[1] - count));
  const vacant = new Set(Array.from({ length: count }, (_zero, at) => first + at));
  const moves: Move[] = [];
  const spare: number[] = [];
  for (const from of olds) {
    const { to, isGone } = follow(splices, from);
    // GTK may be tracking these, and would follow their widgets.
    const isTracked = from < start || from >= end || from === focused || onScreen.includes(from);
    if (!isGone && (vacant.delete(to) || isTracked)) moves.push([from, to]);
    else if (!isTracked) spare.push(from);
  }
  const news = ascending([...vacant, ...moves.map(([, to]) => to)]);
  for (const to of vacant) if (spare.length > 0) moves.push([spare.pop()!, to]);
  return exchangeSteps(lengths, olds, news, moves);
}
