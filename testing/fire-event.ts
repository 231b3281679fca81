/** Emits a signal, for what no pointer or key can bring about. */

import { mismatch, valueError } from "../ffi/base/errors.ts";
import { emit } from "../ffi/classes/signals.ts";
import type * as GObject from "../ffi/generated/gobject.js";
import { isA } from "../ffi/object/instance.ts";
import { act } from "./wait.ts";

/**
 * Emits a signal such as "activate-link" on a widget, a controller or any other object, whether or
 * not a user could reach it. It resolves with the signal's result once the screen shows the effect.
 */
export async function fireEvent(
  target: GObject.Object,
  signal: string,
  ...args: unknown[]
): Promise<unknown> {
  if (!isA(target, "GObject")) {
    const cure = (target as unknown) instanceof Promise ? ". Await it" : "";
    throw valueError("fireEvent(): the target", mismatch("a widget or a GObject", target) + cure);
  }
  if (typeof signal !== "string" || /^on[A-Z]/.test(signal)) {
    const expected = 'the name of a signal, such as "clicked" for onClicked';
    throw valueError("fireEvent(): the signal", mismatch(expected, signal));
  }
  return await act(() => emit(target, signal, args));
}
