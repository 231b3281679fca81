/** Ends the process in good order when a signal asks it to end. */

import { isSignalTaken } from "../../ffi/native/signals.ts";

const NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;

let takesHangUp: boolean | undefined;

/** Listens until the result is called. The exit code is the one that a shell would report. */
export function exitOnSignals(): () => void {
  // It is left to `nohup`, and to an app that takes it to mean "read your configuration again".
  takesHangUp ??= !isSignalTaken(NUMBERS.SIGHUP);
  const listeners = (Object.keys(NUMBERS) as (keyof typeof NUMBERS)[])
    .filter((signal) => signal !== "SIGHUP" || takesHangUp)
    .map((signal) => [signal, () => Deno.exit(128 + NUMBERS[signal])] as const);
  for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
  return () =>
    listeners.forEach(([signal, listener]) => Deno.removeSignalListener(signal, listener));
}
