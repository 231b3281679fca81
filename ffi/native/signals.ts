/** What the process does with a Unix signal. */

import { wordFunction } from "./c-call.ts";
import { readWord } from "./memory.ts";
import { withScope } from "./scope.ts";

/** Of a `struct sigaction`, which starts with the handler. */
const ACTION_SIZE = 152;
const DEFAULT_ACTION = 0;

const sigaction = wordFunction("glib", "sigaction", 3, "int");

/** Whether the signal with this number is ignored, or has a handler. */
export function isSignalTaken(signal: number): boolean {
  return withScope((scope) => {
    const action = scope.allocate(ACTION_SIZE);
    return sigaction(signal, 0, action) === 0 && readWord(action) !== DEFAULT_ACTION;
  });
}
