/**
 * Runs GLib's main context inside Deno's event loop. Sources are dispatched on the JavaScript
 * thread, and another thread does the waiting in between.
 */

import { atEnd, Stage } from "../base/ending.ts";
import {
  g_main_context_acquire,
  g_main_context_default,
  g_main_context_iteration,
  g_main_context_release,
} from "../native/c-api.ts";
import type { Address } from "../native/memory.ts";
import { Waiter } from "./wait.ts";

/** How long GLib's sources may run before Deno's timers and I/O get a turn. */
const TIME_SLICE_MS = 4;
/** An edit is told in one microtask, and React commits in a second, whose effects may need more. */
const MICROTASK_TURNS = 4;

let holds = 0;
let running: Promise<void> | undefined;
let waiter: Waiter | undefined;
const idleListeners = new Set<() => void>();

async function run(context: Address): Promise<void> {
  const own = waiter = new Waiter(context);
  // The process may go on, with the next isolate on another thread.
  const cancel = atEnd(Stage.LIBRARIES, () => {
    holds = 0;
    release();
  });
  // An error ends the process with no "unload", and a library's exit handler may talk to Wayland.
  const cancelInterrupt = atEnd(Stage.APPLICATION, own.interrupt);
  const release = () => cancel() && g_main_context_release(context);
  // Whoever started the loop may be in the middle of something that a dispatch would interrupt.
  await undefined;
  while (holds > 0) {
    const deadline = performance.now() + TIME_SLICE_MS;
    while (g_main_context_iteration(context, 0) && performance.now() < deadline) {
      // Lets React commit what a handler changed before the next event, or the next frame.
      for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    }
    for (const listener of idleListeners) listener();
    if (holds > 0) await own.wait();
  }
  cancelInterrupt();
  own.free();
  running = waiter = undefined;
  release();
}

function start(): void {
  const context = g_main_context_default();
  if (!g_main_context_acquire(context)) {
    throw new Error("GLib's main loop already runs on another thread. Use Mullion from one only.");
  }
  running = run(context);
}

/**
 * Runs GLib's main loop, and so keeps the process alive, until the returned function is called.
 * `render`, async methods and GLib's timeouts do this by themselves.
 */
export function holdMainLoop(): () => void {
  if (!running) start();
  holds++;
  let isHeld = true;
  return () => {
    if (isHeld && --holds === 0) waiter?.interrupt();
    isHeld = false;
  };
}

/** Resolves once the loop has stopped, or at once while something still holds it. */
export function mainLoopStopped(): Promise<void> {
  return holds === 0 && running ? running : Promise.resolve();
}

/** Runs `listener` each time the loop is about to wait, until the result is called. */
export function beforeMainLoopWaits(listener: () => void): () => void {
  idleListeners.add(listener);
  return () => void idleListeners.delete(listener);
}
