/** Tells V8 how much C memory a small wrapper holds, so that dropped images are collected in time. */

import { wordFunction } from "../native/c-call.ts";
import { type Address, toPointer } from "../native/memory.ts";

const LEAST_SIZE = 1 << 14;
/** V8 lets about 700 MB of outside memory pile up before it collects, which is too much. */
const WEIGHT = 4;

type Measure = (address: Address) => number;

const measures = new Map<string, Measure>([
  ["GBytes", wordFunction("glib", "g_bytes_get_size", 1, "word")],
]);
const ballast = new WeakMap<object, ArrayBuffer>();

/** Says how many bytes an instance of the type with this GType name holds. */
export function defineSize(typeName: string, measure: Measure): void {
  measures.set(typeName, measure);
}

/** Weighs a new wrapper, if the type with this GType name can be large. */
export function addBallast(wrapper: object, typeName: string, address: Address): void {
  const size = measures.get(typeName)?.(address) ?? 0;
  if (size < LEAST_SIZE) return;
  // V8 counts a view's length as memory in use. This one is never read, and allocates nothing.
  ballast.set(wrapper, Deno.UnsafePointerView.getArrayBuffer(toPointer(address), WEIGHT * size));
}
