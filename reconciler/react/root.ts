/** A React root whose windows belong to a `Gtk.Application`. */

import { reportError } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { flush } from "../tree/commit.ts";
import type { Node, Tree } from "../tree/node.ts";
import { afterPlacement } from "../tree/pending.ts";
import { standIn } from "../tree/portals.ts";
import { runCleanups } from "./cleanups.ts";
import { hostConfig } from "./host-config.ts";
import { createReconciler } from "./load.ts";
import { discretely } from "./priority.ts";
import { explainForeignReact } from "./version.ts";

const CONCURRENT_ROOT = 1;

const reconciler = createReconciler(hostConfig);
// Fast Refresh and DevTools find the renderer this way. Without their hook, nothing happens.
reconciler.injectIntoDevTools();

export class Root implements Tree {
  readonly top: Node;
  withheld: Map<Node, () => void> | undefined;
  readonly #container: object;
  /** The errors of the render that `render` is waiting for. */
  #errors: unknown[] | undefined;

  /** `onCrash` is called after an error that made React unmount everything. */
  constructor(application: Gtk.Application, onCrash: () => void = () => {}) {
    this.top = standIn(application, this);
    const onUncaught = (error: unknown) => {
      this.onFault(explainForeignReact(error));
      onCrash();
    };
    const ignore = () => {};
    this.#container = reconciler.createContainer(
      this.top,
      CONCURRENT_ROOT,
      null,
      false,
      null,
      "",
      onUncaught,
      ignore,
      reportError,
      ignore,
    );
  }

  onFault(error: unknown): void {
    if (this.#errors) this.#errors.push(error);
    else reportError(error);
  }

  /** Renders at once, unless React is busy, and returns the errors that no boundary caught. */
  render(element: unknown): unknown[] {
    const errors = this.#errors = [];
    try {
      reconciler.updateContainerSync(element, this.#container, null, null);
      if (!reconciler.isAlreadyRendering()) reconciler.flushSyncWork();
    } finally {
      this.#errors = undefined;
    }
    return errors;
  }

  /** Keeps windows and dialogs off the screen until `reveal`. */
  withhold(): void {
    this.withheld ??= new Map();
  }

  readonly reveal = (): void => {
    const { withheld } = this;
    if (!withheld) return;
    this.withheld = undefined;
    for (const [node, show] of withheld) afterPlacement(node, show);
    if (isReactBusy()) queueMicrotask(flush);
    else flush();
  };

  unmount(): void {
    this.render(null).forEach(reportError);
  }

  /** Cleans up for a process that is about to exit while React is busy, and so cannot unmount. */
  abandon(): void {
    runCleanups(this.#container);
  }
}

/** Whether React is rendering or committing, so that it cannot start another render. */
export function isReactBusy(): boolean {
  return reconciler.isAlreadyRendering();
}

/**
 * Calls `action` and commits the state that it sets before returning. While React is rendering or
 * committing it cannot, and does so right after.
 */
export function flushSync<T>(action: () => T): T {
  return reconciler.isAlreadyRendering()
    ? discretely(action, [])
    : reconciler.flushSyncFromReconciler(action);
}

/** Runs the effects and the urgent renders that are waiting. Returns true if there were effects. */
export function flushEffects(): boolean {
  reconciler.flushSyncWork();
  return reconciler.flushPassiveEffects();
}
