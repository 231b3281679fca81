/**
 * Reads an object's references, and tells when C takes one to an object that it did not hold.
 *
 * That is a toggle reference. Its notification can come from any thread, and one that waited for
 * JavaScript could deadlock. So it is `g_async_queue_push`, and the queue is read whenever control
 * comes from C to JavaScript, which is before the collector can run.
 */

import {
  g_async_queue_new,
  g_async_queue_push,
  g_async_queue_try_pop,
  g_object_ref,
  g_object_unref,
} from "../native/c-api.ts";
import { requireSymbol, setAlarm, wordFunction } from "../native/c-call.ts";
import { type Address, readU32 } from "../native/memory.ts";

const REF_COUNT_OFFSET = 8;
/** A GAsyncQueue has a lock and a condition before its GQueue. */
const QUEUE_SEARCH_SIZE = 48;

const addToggleRef = wordFunction("gobject", "g_object_add_toggle_ref", 3);
const removeToggleRef = wordFunction("gobject", "g_object_remove_toggle_ref", 3);

/** How many references a GObject has. */
export function referenceCount(address: Address): number {
  return readU32(address + REF_COUNT_OFFSET);
}

/** Where a new queue keeps its length, which is too often needed to be asked for by a call. */
function findLength(queue: Address): Address {
  let cells = Array.from({ length: QUEUE_SEARCH_SIZE / 4 }, (_, index) => queue + 4 * index);
  for (const length of [1, 2]) {
    g_async_queue_push(queue, queue);
    cells = cells.filter((cell) => readU32(cell) === length);
  }
  while (g_async_queue_try_pop(queue));
  const found = cells.find((cell) => readU32(cell) === 0);
  if (!found) throw new Error("Mullion cannot read the queues of the installed GLib.");
  return found;
}

/** Watches objects to which JavaScript has the only reference. */
export class ReferenceWatch {
  /** Never freed, as objects outlive the isolate. */
  readonly #queue: Address = g_async_queue_new();
  readonly #notify: Address = requireSymbol("glib", "g_async_queue_push");
  #isReading = false;

  /** `onToggle` also hears of the changes that `start` and `stop` make. */
  constructor(onToggle: (address: Address) => void) {
    const length = findLength(this.#queue);
    setAlarm(length, () => {
      if (this.#isReading) return;
      this.#isReading = true;
      while (readU32(length) !== 0) onToggle(g_async_queue_try_pop(this.#queue));
      this.#isReading = false;
    });
  }

  /** Turns our reference into one that reports. */
  start(address: Address): void {
    addToggleRef(address, this.#notify, this.#queue);
    g_object_unref(address);
  }

  /** Turns it back into a plain one, so that calls on the object cost nothing extra. */
  stop(address: Address): void {
    g_object_ref(address);
    removeToggleRef(address, this.#notify, this.#queue);
  }
}
