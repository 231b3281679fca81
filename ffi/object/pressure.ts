/**
 * Hurries the collector when dead objects pile up. To V8 a wrapper is a few bytes, while its widget
 * may be thousands, so it would let 100 MB of them wait.
 */

import { staticMemory, toPointer } from "../native/memory.ts";
import { afterCollection } from "./lifetime.ts";

const FEWEST_WAITING = 600;
/** A larger heap takes longer to collect, so one more may wait for each so many of its bytes. */
const HEAP_PER_OBJECT = 100_000;
/** More than V8 lets outside memory grow by before it starts to collect. */
const PRESSURE = 2 ** 28;

let waiting = 0;
let limit = FEWEST_WAITING;
let anchor: Deno.PointerObject | undefined;
/** V8 counts a view's length as memory in use. This one is never read, and allocates nothing. */
const pressure: ArrayBuffer[] = [];

function relax(): void {
  waiting = 0;
  pressure.length = 0;
}

/** Notes an object that its creator is done with, and that only the collector can free. */
export function noteWaiting(): void {
  if (++waiting < limit) return;
  limit = FEWEST_WAITING + Deno.memoryUsage().heapUsed / HEAP_PER_OBJECT;
  if (waiting < limit) return;
  waiting = 0;
  anchor ??= toPointer(staticMemory(0));
  pressure.push(Deno.UnsafePointerView.getArrayBuffer(anchor, PRESSURE));
  afterCollection(relax);
}
