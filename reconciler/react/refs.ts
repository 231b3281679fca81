/** Follows refs. React sets them after GTK's tree has changed, and tells nobody. */

import { reportError } from "../../ffi/base/errors.ts";
import { Instance } from "../../ffi/object/instance.ts";

const watchers = new Set<() => void>();
let isQueued = false;

/** Whether a value is a React ref, and not a GObject with a property named `current`. */
export function isRef(value: unknown): value is { readonly current: unknown } {
  return typeof value === "object" && value !== null && "current" in value &&
    !Instance.handleOf(value);
}

/** What a ref holds now. Any other value stands for itself. */
export function targetOf(source: unknown): unknown {
  return (isRef(source) ? source.current : source) ?? null;
}

/** Calls `watcher` after each commit, once its refs are set, until the result is called. */
export function watchRefs(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

function tellWatchers(): void {
  isQueued = false;
  for (const watcher of watchers) {
    try {
      watcher();
    } catch (error) {
      reportError(error);
    }
  }
}

/** Call in each commit. Its own layout effects may yet add the first watcher. */
export function refsWillChange(): void {
  if (!isQueued) queueMicrotask(tellWatchers);
  isQueued = true;
}
