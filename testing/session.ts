/** What lasts for one test: the main loop, the things to undo, and the failures nobody has seen. */

import { onUncaughtError } from "../ffi/base/errors.ts";
import * as Gtk from "../ffi/generated/gtk.js";
import { holdMainLoop, mainLoopStopped } from "../ffi/loop/main-loop.ts";
import { type LogMessage, onLogMessage } from "../ffi/native/log.ts";
import { config } from "./config.ts";
import { isAboutAuthorsSettings, setEnvironment } from "./environment.ts";

const failures: Error[] = [];
const thrown = new WeakSet<Error>();
let stopListening: (() => void)[] | undefined;
let cleanups: (() => void)[] | undefined;

function noteLog({ level, domain, message }: LogMessage): void {
  if (isAboutAuthorsSettings(message)) return;
  const text = `${domain || "GLib"} logged a ${level}: ${message}`;
  if (level === "critical" || config.failOnWarnings) failures.push(new Error(text));
  else console.warn(text);
}

function noteError(error: unknown): void {
  failures.push(error instanceof Error ? error : new Error(`Uncaught ${Deno.inspect(error)}`));
}

/** Starts to collect failures. It opens no display. */
export function listenForFailures(): void {
  if (stopListening) return;
  setEnvironment();
  stopListening = [onLogMessage(noteLog), onUncaughtError(noteError)];
}

/** Throws the criticals and uncaught errors since the last call. */
export function throwFailures(): void {
  const all = failures.splice(0);
  if (all.length === 0) return;
  const summary = all.map(({ message }) => message).join("\n");
  const error = all.length === 1 ? all[0] : new AggregateError(all, summary);
  thrown.add(error);
  throw error;
}

/** Whether an error is one of those, which no retry may swallow. */
export function isFailure(error: unknown): boolean {
  return thrown.has(error as Error);
}

/** Runs GTK until the test ends. */
export function startSession(): void {
  listenForFailures();
  if (cleanups) return;
  const settings = Gtk.Settings.getDefault()!, wereAnimated = settings.gtkEnableAnimations;
  const earlier = Gtk.Window.listToplevels();
  settings.gtkEnableAnimations = config.animations;
  cleanups = [holdMainLoop(), () => {
    // Such as that of a Gtk.AlertDialog which nobody answered.
    for (const window of Gtk.Window.listToplevels() as Gtk.Window[]) {
      if (window.getVisible() && !earlier.includes(window)) window.destroy();
    }
    settings.gtkEnableAnimations = wereAnimated;
  }];
}

/** Has `cleanup` call `undo`. */
export function atCleanup(undo: () => void): void {
  startSession();
  cleanups!.push(undo);
}

/**
 * Unmounts all that was rendered, and throws any critical or uncaught error that has not been
 * thrown yet. It runs by itself after each `Deno.test`; call it between the steps of one.
 */
export async function cleanup(): Promise<void> {
  while (cleanups?.length) {
    try {
      cleanups.pop()!();
    } catch (error) {
      noteError(error);
    }
  }
  cleanups = undefined;
  await mainLoopStopped();
  throwFailures();
}

/** Cleans up, and stops collecting failures. */
export async function endTest(): Promise<void> {
  try {
    await cleanup();
  } finally {
    for (const stop of stopListening ?? []) stop();
    stopListening = undefined;
  }
}
