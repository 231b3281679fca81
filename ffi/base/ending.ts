/** The order in which things are wound up when the program ends. */

/** What is wound up, first to last. */
export const Stage = {
  /** The listeners hear of the error that ends the program. */
  REPORT: 0,
  APPLICATION: 1,
  LIBRARIES: 2,
  /** Last, as every stage before it can lead to a call from C. */
  CALLBACKS: 3,
} as const;

type Stage = typeof Stage[keyof typeof Stage];

/** Gets the error that ends the program, if one does. */
type Step = (failure?: { readonly error: unknown }) => void;

const steps: Set<Step>[] = Object.values(Stage).map(() => new Set());
let isListening = false;

/** Deno sends no "unload" after an error unless the process lives on, as under `--watch`. */
function onFailure(event: Event, error: unknown): void {
  if (event.defaultPrevented || !event.cancelable) return;
  for (const stage of [Stage.REPORT, Stage.APPLICATION]) {
    for (const step of steps[stage]) step({ error });
  }
}

/** Node's listeners are asked after the web's, and take the rejection over. */
function isLeftToNode(): boolean {
  const { process } = globalThis as { process?: { listenerCount(name: string): number } };
  return ["unhandledRejection", "uncaughtException"].some((name) => process?.listenerCount(name));
}

/** Runs every stage. A `Deno.exit` during "unload" would skip them, as it does not send that again. */
export function windUp(): void {
  for (const stage of steps) for (const step of stage) step();
}

const LISTENERS = new Map<string, (event: Event) => void>([
  ["error", (event) => onFailure(event, (event as ErrorEvent).error)],
  [
    "unhandledrejection",
    (event) => isLeftToNode() || onFailure(event, (event as PromiseRejectionEvent).reason),
  ],
  ["unload", windUp],
]);

/**
 * These listeners must be the last: the program's own may cancel an error, or call GTK as it
 * unloads. Deno calls them in the order of adding, whatever their phase, so each addition moves ours.
 */
function listenLast(): void {
  const add = globalThis.addEventListener;
  for (const [type, listener] of LISTENERS) add(type, listener);
  globalThis.addEventListener = function (this: unknown, ...args: Parameters<typeof add>) {
    add.apply(this, args);
    const [type] = args;
    const listener = LISTENERS.get(type);
    if (!listener) return;
    removeEventListener(type, listener);
    add(type, listener);
  } as typeof add;
}

/** Runs `step` at its stage of the program's end, unless the result is called, which is true once. */
export function atEnd(stage: Stage, step: Step): () => boolean {
  if (!isListening) listenLast();
  isListening = true;
  steps[stage].add(step);
  return () => steps[stage].delete(step);
}
