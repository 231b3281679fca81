/** What the process does with a Unix signal. */

import { wordFunction } from "./c-call.ts";
import { readWord } from "./memory.ts";
import { withScope } from "./scope.ts";

/** Of a `struct sigaction`, which starts with the handler. */
const ACTION_SIZE = 152;
const IGNORE = 1;

const sigaction = wordFunction("glib", "sigaction", 3, "int");

/** Whether the signal with this number is ignored. */
export function isSignalIgnored(signal: number): boolean {
  return withScope((scope) => {
    const action = scope.allocate(ACTION_SIZE);
    return sigaction(signal, 0, action) === 0 && readWord(action) === IGNORE;
  });
}
