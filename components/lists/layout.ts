/**
 * Decides which rows a list shows now. A large table sorts in slices, and meanwhile shows its
 * current data in the old order, or its old rows if too many are new.
 */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { arrange, type Data, ROOTS } from "./arrange.ts";
import { landmarksOf } from "./diff.ts";
import { afterFrame } from "./frames.ts";
import type { Rows } from "./rows.ts";
import { type Compare, keepOrder, resort, sort, type Sorted } from "./sort.ts";
import { claimId } from "./source.ts";
import { finish, MOST_ROWS_AT_ONCE, runInSlices, type Work } from "./work.ts";

/** Longer lists would pay for it at each change, so there only the rows in use are compared. */
const MOST_CHECKED_IDS = 10_000;

export interface Comparer {
  readonly column: string;
  readonly isDescending: boolean;
  readonly compare: Compare;
}

export interface Request extends Data {
  readonly comparer?: Comparer | undefined;
}

/** Rows, and what they were made from. */
interface Arrangement extends Request {
  readonly rows: Rows;
  readonly siblings: ReadonlyMap<unknown, Sorted>;
  /** Whether they only keep an earlier order, which has to be sorted yet. */
  readonly isProvisional: boolean;
}

/** What a sort in slices needs of its list. */
export interface Waiter {
  /** The positions of the rows that GTK is using. */
  held(): number[];
  /** Is called when `rowsFor` has new rows. */
  onSorted(): void;
}

interface Job {
  readonly request: Request;
  /** Whether it took the place of one whose `sortFn` was replaced. */
  readonly isRetry: boolean;
  readonly stop: () => void;
  result?: Arrangement;
  /** Whether later data than its own is on show. */
  isOvertaken?: boolean;
}

const TOO_MUCH = Symbol("too much to sort at once");

/** Whether two would sort alike, if the app has only made its inline `sortFn` anew. */
const isAlike = (one?: Comparer, other?: Comparer) =>
  one?.column === other?.column && one?.isDescending === other?.isDescending;
/** To follow one takes no comparing, but more than a frame. */
const isLargeFilter = (old: readonly unknown[], next: readonly unknown[]) =>
  Math.min(Math.abs(old.length - next.length), next.length) > MOST_ROWS_AT_ONCE;
const isLarge = ({ rows }: Arrangement) => rows.length > MOST_ROWS_AT_ONCE;
const hasData = (one: Data, other: Data) =>
  one.source === other.source && one.expansion === other.expansion;
const isSameRequest = (one: Request, other: Request) =>
  hasData(one, other) && one.comparer === other.comparer;
const isFinal = (made: Arrangement, wanted: Request) =>
  !made.isProvisional && isSameRequest(made, wanted);

/** Makes rows with what it can use of `base`. In a hurry, it may keep that order or give up. */
function* make(list: Node, wanted: Request, base?: Arrangement, isHurried = false) {
  const { source, comparer } = wanted;
  const holds = base !== undefined && !base.isProvisional && base.comparer === comparer;
  const isProvisional = isHurried && !holds && isLarge(base!);
  const isByOther = isProvisional && !isAlike(base!.comparer, comparer);
  if (isHurried && holds && isLargeFilter(base.source.roots, source.roots)) throw TOO_MUCH;
  const siblings = new Map<unknown, Sorted>();
  let allowance = isHurried ? MOST_ROWS_AT_ONCE : Infinity;

  function* sortSiblings(key: unknown, given: readonly unknown[]): Work<Sorted> {
    // A short array is copied, so that an app which mutates it gets away with that.
    const values = given.length > MOST_ROWS_AT_ONCE ? given : given.slice();
    let earlier = key === ROOTS || (base && isLarge(base)) ? base?.siblings.get(key) : undefined;
    if (earlier?.values.length !== earlier?.order.length) earlier = undefined;
    if (isHurried && holds && earlier && isLargeFilter(earlier.values, values)) throw TOO_MUCH;
    let sorted: Sorted | undefined;
    if (earlier && isByOther) sorted = keepOrder(earlier, values, source.idOf);
    else if (earlier && (holds || isProvisional)) {
      sorted = yield* resort(earlier, values, comparer!.compare);
    }
    if (!sorted && (allowance -= values.length) < 0) throw TOO_MUCH;
    const seed = base?.comparer?.column === comparer!.column ? earlier : undefined;
    sorted ??= yield* sort(values, comparer!.compare, seed);
    siblings.set(key, sorted);
    return sorted;
  }

  const shownBy = isByOther ? base!.comparer : comparer;
  const rows = yield* arrange(list, wanted, shownBy && sortSiblings, base?.rows.length ?? 0);
  return { ...wanted, comparer: shownBy, rows, siblings, isProvisional } satisfies Arrangement;
}

/** Makes the rows of one list, again and again. */
export class Layout {
  #wanted: Request | undefined;
  #shown: Arrangement | undefined;
  #job: Job | undefined;

  constructor(readonly node: Node, readonly waiter: Waiter) {
    node.onDispose(() => this.reset());
  }

  /** Whether the rows are about to change for other data, or for another column's order. */
  get isBehind(): boolean {
    if (!this.#job) return false;
    const shown = this.#shown!;
    return !hasData(shown, this.#wanted!) || !isAlike(shown.comparer, this.#wanted!.comparer);
  }

  /** Forgets the rows. The next are sorted at once, as there is nothing to show in their stead. */
  reset(): void {
    this.#stopJob();
    this.#wanted = this.#shown = undefined;
  }

  /** The best rows that can be had at once. It costs little when nothing has changed. */
  rowsFor(wanted: Request): Rows {
    const sorted = this.#job?.result;
    if (!sorted && this.#wanted && isSameRequest(this.#wanted, wanted)) return this.#shown!.rows;
    const isOvertaken = this.#job?.isOvertaken;
    if (sorted) this.#stopJob();
    // A finished sort is shown even with outdated data, or a stream of changes would hold it up.
    const next = this.#atOnce(wanted, sorted ?? this.#shown) ??
      (sorted && !isOvertaken ? sorted : this.#shown!);
    this.#checkIds(next.rows);
    if (this.#job && next !== this.#shown) this.#job.isOvertaken = true;
    this.#wanted = wanted;
    this.#shown = next;
    if (isFinal(next, wanted)) this.#stopJob();
    else this.#sortInSlices(wanted, sorted ?? next);
    return next.rows;
  }

  #atOnce(wanted: Request, base: Arrangement | undefined): Arrangement | undefined {
    if (!base || !wanted.comparer) return finish(make(this.node, wanted, base));
    if (isFinal(base, wanted) || (isLarge(base) && hasData(base, wanted))) return base;
    try {
      const made = finish(make(this.node, wanted, base, true));
      return made.isProvisional && !isLarge(made) ? finish(make(this.node, wanted, made)) : made;
    } catch (error) {
      if (error !== TOO_MUCH) throw error;
    }
  }

  #checkIds(rows: Rows): void {
    if (rows.length > MOST_CHECKED_IDS || rows.values === this.#shown?.rows.values) return;
    const ids = new Set<unknown>();
    for (const value of rows.values) claimId(this.node, ids, rows.source.idOf(value));
  }

  #stopJob(): void {
    this.#job?.stop();
    this.#job = undefined;
  }

  /** A sort outlasts new data and a `sortFn` that keeps changing, or it might never end. */
  #sortInSlices(request: Request, base: Arrangement): void {
    const running = this.#job?.request.comparer;
    const isRetry = isAlike(running, request.comparer);
    if (running === request.comparer || (isRetry && this.#job!.isRetry)) return;
    this.#stopJob();
    this.#job = { request, isRetry, stop: runInSlices(this.#sort(request, base)) };
  }

  *#sort(request: Request, base: Arrangement): Work {
    const job = this.#job!;
    try {
      const result = yield* make(this.node, request, base);
      // Applying it would otherwise begin with a search of all the rows.
      const shown = this.#shown!.rows;
      yield* result.rows.locate(shown, landmarksOf(shown, this.waiter.held()));
      yield afterFrame(this.node.object as Gtk.Widget);
      job.result = result;
    } catch (error) {
      if (this.#job !== job) return;
      this.#stopJob();
      // What was thrown may be about an item or a function that is gone.
      if (isSameRequest(request, this.#wanted!)) fault(this.node, error);
      else this.#sortInSlices(this.#wanted!, this.#shown!);
    }
    this.waiter.onSorted();
  }
}
