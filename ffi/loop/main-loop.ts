/**
 * Runs GLib's main context inside Deno's event loop.
 *
 * Sources are dispatched on the JavaScript thread. Between dispatches, one of Deno's threads waits
 * in `g_poll` on the context's descriptors, only to tell when to dispatch again. The context is
 * never left prepared while JavaScript runs: on Wayland that would deadlock the next round trip.
 */

import {
  g_free,
  g_main_context_acquire,
  g_main_context_check,
  g_main_context_default,
  g_main_context_iteration,
  g_main_context_prepare,
  g_main_context_query,
  g_main_context_release,
  g_malloc0,
} from "../native/c-api.ts";
import { afterNextCall } from "../native/c-call.ts";
import { type Address, readI32, toPointer } from "../native/memory.ts";

const POLL_SYMBOLS = {
  g_poll: { parameters: ["pointer", "u32", "i32"], result: "i32", nonblocking: true },
  g_main_context_wakeup: { parameters: ["pointer"], result: "void" },
} as const;

const POLL_FD_SIZE = 8;
/** How long GLib's sources may run before Deno's timers and I/O get a turn. */
const TIME_SLICE_MS = 4;

let symbols: Deno.DynamicLibrary<typeof POLL_SYMBOLS>["symbols"] | undefined;
let holds = 0;
let running: Promise<void> | undefined;
const idleListeners = new Set<() => void>();

function wake(): void {
  symbols?.g_main_context_wakeup(null);
}

/** The descriptors that the context waits on, in memory that a poll can outlive the isolate with. */
class PollSet {
  #capacity = 16;
  #block: Address = this.#allocate();

  #allocate(): Address {
    return g_malloc0(8 + this.#capacity * POLL_FD_SIZE);
  }

  /** Resolves when the context has something to do. */
  wait(context: Address): Promise<unknown> {
    const priority = this.#block, timeout = priority + 4, descriptors = priority + 8;
    g_main_context_prepare(context, priority);
    const urgency = readI32(priority);
    const count = g_main_context_query(context, urgency, timeout, descriptors, this.#capacity);
    const fits = count <= this.#capacity;
    const isReady = g_main_context_check(context, urgency, descriptors, fits ? count : 0);
    if (!fits) {
      this.free();
      this.#capacity = 2 * count;
      this.#block = this.#allocate();
      return this.wait(context);
    }
    return symbols!.g_poll(toPointer(descriptors), count, isReady ? 0 : readI32(timeout));
  }

  free(): void {
    g_free(this.#block);
  }
}

async function run(context: Address): Promise<void> {
  const pollSet = new PollSet();
  // Whoever started the loop may be in the middle of something that a dispatch would interrupt.
  await undefined;
  while (holds > 0) {
    const deadline = performance.now() + TIME_SLICE_MS;
    while (g_main_context_iteration(context, 0) && performance.now() < deadline) {
      // Lets React commit what a handler changed before the next event, or the next frame.
      await undefined;
    }
    for (const listener of idleListeners) listener();
    if (holds === 0) break;
    const ready = pollSet.wait(context);
    // Any call into C may add a source or queue an event, which the waiting poll cannot know.
    afterNextCall(wake);
    await ready;
    afterNextCall(undefined);
  }
  pollSet.free();
  running = undefined;
  g_main_context_release(context);
}

function start(): void {
  const context = g_main_context_default();
  if (!g_main_context_acquire(context)) {
    throw new Error("GLib's main loop already runs on another thread. Use Mullion from one only.");
  }
  if (!symbols) {
    symbols = Deno.dlopen("libglib-2.0.so.0", POLL_SYMBOLS).symbols;
    addEventListener("unload", () => {
      if (!running) return;
      holds = 0;
      wake();
      g_main_context_release(context);
    });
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
    if (isHeld && --holds === 0) wake();
    isHeld = false;
  };
}

/** Resolves once the loop has stopped, or at once while something still holds it. */
export function mainLoopStopped(): Promise<void> {
  return holds === 0 && running ? running : Promise.resolve();
}

/** Runs `listener` each time the loop is about to wait. */
export function beforeMainLoopWaits(listener: () => void): void {
  idleListeners.add(listener);
}
