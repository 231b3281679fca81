/**
 * Learns that C has dropped a callback, without a call into JavaScript.
 *
 * A destroy notification can come from any thread, and one that waits for the JavaScript thread
 * can deadlock. So the notification is `g_atomic_int_inc` on a cell, and the cells are read later.
 */

import { beforeMainLoopWaits, holdMainLoop } from "../loop/main-loop.ts";
import { g_free, g_malloc0 } from "../native/c-api.ts";
import { requireSymbol } from "../native/c-call.ts";
import { type Address, readI32 } from "../native/memory.ts";
import { afterCollection } from "../object/lifetime.ts";

/** What to pass to C as a callback's user data and `GDestroyNotify`. */
export interface Notice {
  readonly data: Address;
  readonly destroy: Address;
}

type Waiting = Map<Address, () => void>;

const FIRST_LIMIT = 64;

const waiting: Waiting = new Map();
const holdingLoop: Waiting = new Map();
let limit = FIRST_LIMIT;
let destroy: Address = 0;

function collect(cells: Waiting): void {
  for (const [cell, onDropped] of cells) {
    if (readI32(cell) === 0) continue;
    cells.delete(cell);
    g_free(cell);
    onDropped();
  }
}

/** Runs the cleanups of the callbacks that C has dropped by now. */
function collectNotices(): void {
  collect(waiting);
  collect(holdingLoop);
  limit = Math.max(FIRST_LIMIT, 2 * waiting.size);
}

/** Runs `onDropped` some time after C calls `destroy(data)`. The main loop can run until then. */
export function awaitNotice(onDropped: () => void, holdsLoop = false): Notice {
  if (!destroy) {
    destroy = requireSymbol("glib", "g_atomic_int_inc");
    afterCollection(collectNotices);
    beforeMainLoopWaits(() => collect(holdingLoop));
  }
  if (waiting.size >= limit) collectNotices();
  const data = g_malloc0(4);
  if (holdsLoop) {
    const release = holdMainLoop();
    holdingLoop.set(data, () => (release(), onDropped()));
  } else {
    waiting.set(data, onDropped);
  }
  return { data, destroy };
}
