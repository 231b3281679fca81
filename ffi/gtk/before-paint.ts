/** The moment of a frame at which all layout is done and nothing is drawn yet. */

import * as Gdk from "../generated/gdk.js";
import { g_signal_add_emission_hook, g_signal_lookup, g_type_class_ref } from "../native/c-api.ts";
import { type Address, POINTER_SIZE, readWord, write32 } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Trampoline, wordArgument } from "../native/trampoline.ts";

/** Each gets the frame clock. */
const listeners = new Set<(clock: Address) => void>();
let hook: Trampoline | undefined;
let isHooked = false;

function onPaint(table: Address, result: Address): void {
  // GLib removes a hook that returns false.
  isHooked = listeners.size > 0;
  write32(result, Number(isHooked));
  const clock = readWord(wordArgument(table, 2) + POINTER_SIZE);
  for (const listener of listeners) listener(clock);
}

/**
 * Calls `listener` before each window is painted, until the result is called. Layout can take
 * several passes, and a handler of "paint" would run after GTK's own, so this is an emission hook.
 */
export function beforePaint(listener: (clock: Address) => void): () => void {
  listeners.add(listener);
  if (!isHooked) {
    hook ??= new Trampoline("sint32", ["pointer", "uint32", "pointer", "pointer"], onPaint);
    const { gtype } = Gdk.FrameClock;
    g_type_class_ref(gtype);
    g_signal_add_emission_hook(
      withScope((scope) => g_signal_lookup(writeText("paint", scope), gtype)),
      0,
      hook.code,
    );
    isHooked = true;
  }
  return () => void listeners.delete(listener);
}
