import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { closureCount } from "../../ffi/marshal/closures.ts";
import { trampolineCount } from "../../ffi/native/trampoline.ts";
import { Instance } from "../../ffi/object/instance.ts";
import { liveHandles, queueFullSweep } from "../../ffi/object/lifetime.ts";
import { ownedStructCount } from "../../ffi/object/struct.ts";

/** What the bindings hold. A few shared trampolines appear at first use, so warm up first. */
export interface LiveCounts {
  /** Objects that have a wrapper. */
  handles: number;
  /** JavaScript functions that C can call through an object or a GClosure. */
  closures: number;
  trampolines: number;
  structs: number;
}

export function liveCounts(): LiveCounts {
  let handles = 0, closures = closureCount();
  for (const { wrapper, farewell } of liveHandles()) {
    handles++;
    closures += farewell?.size ?? 0;
    if (wrapper) closures += Instance.retainedBy(wrapper).size;
  }
  return { handles, closures, trampolines: trampolineCount(), structs: ownedStructCount() };
}

const QUIET_ROUNDS = 2;

let gc: (() => void) | undefined;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Collects once, in the middle of whatever is going on. No finalizer has run when it returns. */
export function collectNow(): void {
  if (!gc) {
    // The flag takes effect in contexts made after it is set.
    setFlagsFromString("--expose-gc");
    gc = runInNewContext("gc") as () => void;
  }
  gc();
}

/** Collects until nothing more is freed: each round can free only the next level of a tree. */
export async function collectGarbage(): Promise<void> {
  for (let quiet = 0, before = ""; quiet < QUIET_ROUNDS;) {
    queueFullSweep();
    // A WeakRef holds its target until the task that made or read it ends.
    await nextTask();
    collectNow();
    // V8 runs the finalizers of one registry in each task.
    for (let task = 0; task < 4; task++) await nextTask();
    const after = JSON.stringify(liveCounts());
    quiet = after === before ? quiet + 1 : 0;
    before = after;
  }
}
