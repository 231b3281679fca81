/** Ends the process in good order when a signal asks it to end. */

import { isSignalIgnored } from "../../ffi/native/signals.ts";

const NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;

const { addSignalListener, removeSignalListener } = Deno;
/** An app may take SIGHUP to mean "read your configuration again". Deno does not tell who listens. */
const appsHangUpListeners = new Set<() => void>();
let isUnderNohup: boolean | undefined;

Deno.addSignalListener = (signal, listener) => {
  addSignalListener(signal, listener);
  if (signal === "SIGHUP") appsHangUpListeners.add(listener);
};
Deno.removeSignalListener = (signal, listener) => {
  removeSignalListener(signal, listener);
  if (signal === "SIGHUP") appsHangUpListeners.delete(listener);
};

function exitOn(signal: keyof typeof NUMBERS): () => void {
  let isListening = true;
  const listener = () => {
    if (signal === "SIGHUP" && (isUnderNohup || appsHangUpListeners.size > 0)) return;
    // After the app's own listeners, which may quit. The code is as a shell would report it.
    queueMicrotask(() => isListening && Deno.exit(128 + NUMBERS[signal]));
  };
  addSignalListener(signal, listener);
  return () => {
    isListening = false;
    removeSignalListener(signal, listener);
  };
}

/** Listens until the result is called. */
export function exitOnSignals(): () => void {
  // With its first listener, for any signal, Deno stops ignoring this one.
  isUnderNohup ??= isSignalIgnored(NUMBERS.SIGHUP);
  const stops = (Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]).map(exitOn);
  return () => stops.forEach((stop) => stop());
}
