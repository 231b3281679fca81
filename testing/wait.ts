/** Waits: for React and GTK to catch up, and for a condition. */

import { workUnderWay } from "../components/lists/work.ts";
import * as Gdk from "../ffi/generated/gdk.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { isAwaitingRef } from "../reconciler/props/ref-props.ts";
import { isSameValue } from "../reconciler/props/writing.ts";
import { flushEffects, flushSync } from "../reconciler/react/root.ts";
import { config } from "./config.ts";
import { isFailure, startSession, throwFailures } from "./session.ts";
import { shownWindows, walk } from "./tree.ts";
import { activateFront } from "./windows.ts";

// The real ones, also for a test that fakes time.
const { setTimeout, clearTimeout } = globalThis, now = performance.now.bind(performance);

/** A dialog opens in its second frame. */
const FEWEST_FRAMES = 2;
/** Something that changes in every frame is not waited for. */
const MOST_FRAMES = 12;
/** A window that is covered or minimized gets no frames. */
const LONGEST_FRAME_MS = 1000;
const MOST_EFFECT_ROUNDS = 50;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets React commit what an event has changed, as the main loop does between two events. */
export async function commit(): Promise<void> {
  for (let round = 0; round < MOST_EFFECT_ROUNDS; round++) {
    // A controlled edit takes three microtasks: to tell the app, to commit, and to snap back.
    for (let task = 0; task < 4; task++) await undefined;
    if (!flushEffects()) break;
  }
}

function nextFrame(clock: Gdk.FrameClock): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      clock.disconnect(id);
      resolve();
    };
    const timer = setTimeout(finish, LONGEST_FRAME_MS), id = clock.connect("after-paint", finish);
    clock.requestPhase(Gdk.FrameClockPhase.AFTER_PAINT);
  });
}

const awaitsLayout = (widget: Gtk.Widget) =>
  widget instanceof Gtk.Native && widget.getWidth() === 0;

/** A button that a key has activated shows as pressed for a moment, and only then is clicked. */
const awaitsClick = (widget: Gtk.Widget) => widget.hasCssClass("keyboard-activating");

/** Waits until a frame has passed in which no widget came or went, then throws any failure. */
export async function settle(): Promise<void> {
  let before: Gtk.Widget[] = [];
  let deadline: number | undefined;
  for (let frame = 1; frame <= MOST_FRAMES; frame++) {
    await commit();
    const windows = shownWindows();
    await Promise.all([sleep(0), ...windows.map((window) => nextFrame(window.getFrameClock()!))]);
    activateFront();
    await commit();
    const sorting = workUnderWay();
    if (sorting) {
      await sorting;
      before = [];
      continue;
    }
    const shown = walk(shownWindows());
    const pressed = shown.filter((widget) => widget instanceof Gtk.Button && awaitsClick(widget));
    const isUnderWay = () => isAwaitingRef() || pressed.some(awaitsClick);
    if (isUnderWay()) {
      deadline ??= now() + LONGEST_FRAME_MS;
      while (isUnderWay() && now() < deadline) await sleep(10);
      if (now() < deadline) continue;
    }
    if (frame >= FEWEST_FRAMES && isSameValue(shown, before) && !shown.some(awaitsLayout)) break;
    before = shown;
  }
  throwFailures();
}

/** Runs `action`, which sets state or calls GTK, and waits until the screen shows the result. */
export async function act<T>(action: () => T): Promise<Awaited<T>> {
  startSession();
  const result = await flushSync(action);
  await settle();
  return result;
}

/** How long to wait. */
export interface WaitOptions {
  /** In milliseconds; by default, that of `configure`. */
  timeout?: number;
  /** The pause between two tries, in milliseconds. 10 by default. */
  interval?: number;
}

/**
 * Calls `check` until it does not throw, and gives its result. When time runs out, it throws the
 * last error. A result of `false` is a result: use an assertion.
 */
export async function waitFor<T>(check: () => T, options: WaitOptions = {}): Promise<Awaited<T>> {
  const { timeout = config.timeout, interval = 10 } = options, deadline = now() + timeout;
  if (typeof check !== "function") throw new TypeError("waitFor() takes a function to call.");
  startSession();
  for (;;) {
    throwFailures();
    const isLast = !(now() < deadline);
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const late = new Promise<never>((_resolve, reject) => {
        const fail = () => reject(new Error(`waitFor(): no answer within ${timeout} ms.`));
        timer = setTimeout(fail, Math.min(timeout + LONGEST_FRAME_MS, 2 ** 31 - 1));
      });
      return await Promise.race([check(), late]);
    } catch (error) {
      if (isLast || isFailure(error)) throw error;
    } finally {
      clearTimeout(timer);
    }
    await sleep(interval);
  }
}
