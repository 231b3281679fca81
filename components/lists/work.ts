/** Work that is done at once for a small list, and in slices between frames for a large one. */

import * as GLib from "../../ffi/generated/glib.js";

/** Yields wherever it may be interrupted. If it runs in slices, it may yield what to wait for. */
export type Work<Result = void> = Generator<void | Promise<void>, Result, void>;

/** A table of up to this many rows is always sorted at once. */
export const MOST_ROWS_AT_ONCE = 50_000;
/** How many rows or comparisons to get through between two yields. */
export const STRIDE = 256;

const SLICE_MS = 6;
/** An animation that fills every frame leaves GLib no idle time. */
const LONGEST_PAUSE_MS = 40;

// The real one, also for a test that fakes time.
const now = performance.now.bind(performance);

const underWay = new Set<Promise<void>>();

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Resolves once input has been handled and any frame that is due has been painted. */
function idleMoment(): Promise<void> {
  return new Promise((resolve) => {
    const wake = (other: number) => {
      GLib.Source.remove(other);
      resolve();
      return GLib.SOURCE_REMOVE;
    };
    const idle: number = GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, () => wake(late));
    const late: number = GLib.timeoutAdd(GLib.PRIORITY_DEFAULT, LONGEST_PAUSE_MS, () => wake(idle));
  });
}

/** Starts `work`, which must not throw, and returns what abandons it. */
export function runInSlices(work: Work): () => void {
  let isAbandoned = false;
  async function run(): Promise<void> {
    await idleMoment();
    let deadline = now() + SLICE_MS;
    while (!isAbandoned) {
      const { done, value } = work.next();
      if (done) return;
      if (!value && now() < deadline) continue;
      await (value ?? idleMoment());
      deadline = now() + SLICE_MS;
    }
  }
  const running: Promise<void> = run().finally(() => underWay.delete(running));
  underWay.add(running);
  return () => isAbandoned = true;
}

/** Resolves when the work that is now under way has ended, if there is any. */
export function workUnderWay(): Promise<unknown> | undefined {
  return underWay.size > 0 ? Promise.all(underWay) : undefined;
}
