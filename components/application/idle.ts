/** Tells when an application has no more reason to run. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { Usage } from "../../ffi/gtk/application/usage.ts";
import { beforeMainLoopWaits } from "../../ffi/loop/main-loop.ts";
import { flushEffects } from "../../reconciler/react/root.ts";

/** As long as GLib gives a service. */
const SERVICE_PATIENCE_MS = 10_000;

/** Has a service end unless something holds it soon. */
export function awaitFirstUse(application: Gtk.Application): void {
  const timeout = application.getInactivityTimeout();
  application.setInactivityTimeout(SERVICE_PATIENCE_MS);
  application.hold();
  application.release();
  application.setInactivityTimeout(timeout);
}

/**
 * Calls `onIdle` when the last window or hold is gone, or C asks the application to quit, until the
 * result is called. One that has had neither yet runs on, as its first window may be suspended.
 */
export function whenIdle(application: Gtk.Application, onIdle: () => void): () => void {
  const usage = new Usage(application);
  let isWatching = true;
  let hasBeenUsed = false;
  let lastHolds = 0;

  function isIdle(): boolean {
    if (usage.mustQuit) return true;
    if (!hasBeenUsed || usage.isLingering) return false;
    const windows = application.getWindows();
    return usage.holds <= windows.length && windows.every((window) => window.getTransientFor());
  }

  function check(): void {
    if (!isWatching || !isIdle()) return;
    // What the last handler set may yet open a window.
    flushEffects();
    if (isWatching && isIdle()) onIdle();
  }

  const stopCounting = beforeMainLoopWaits(() => {
    const holds = usage.holds + Number(usage.isLingering);
    const needsCheck = holds < lastHolds || holds === 0 || usage.mustQuit;
    hasBeenUsed ||= holds > 0;
    lastHolds = holds;
    if (needsCheck) check();
  });
  const id = application.connect("window-removed", () => {
    hasBeenUsed = true;
    // By then the commit that removed a window has added any that takes its place.
    queueMicrotask(check);
  });
  return () => {
    isWatching = false;
    stopCounting();
    application.disconnect(id);
  };
}
