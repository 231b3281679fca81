/**
 * Answers the launches that an application gets through its "command-line" signal. In C the other
 * process waits until the command line's object is freed, which a wrapper would put off for ever.
 */

import { reportError } from "../../base/errors.ts";
import { defineSignalRule } from "../../classes/signals.ts";
import type * as Gio from "../../generated/gio.js";
import { g_type_class_ref } from "../../native/c-api.ts";
import { readWord, writeWord } from "../../native/memory.ts";
import { lastingTrampoline, wordArgument } from "../../native/trampoline.ts";
import { hasVersion } from "../../native/versions.ts";
import { Instance } from "../../object/instance.ts";
import { gtypeFromName } from "../../object/registry.ts";
import { wrap } from "../../object/wrap.ts";

/** Of the signal's own handler in GApplicationClass. */
const COMMAND_LINE_OFFSET = 160;

export interface CommandLineListener {
  /** Is called before the app's handler. */
  onLaunch(): void;
  /** Gets the status for this process's own command line, where that came by a promise. */
  onLateStatus(status: number): void;
}

const listeners = new WeakMap<object, CommandLineListener>();

function answer(line: Gio.ApplicationCommandLine, connection: Gio.DBusConnection | null): void {
  if (hasVersion("glib", "2.80")) line.done();
  else Instance.handleOf(line)!.release();
  // The handler may have ended the application.
  if (connection && !connection.isClosed()) connection.flushSync();
}

function serve(
  application: Gio.Application,
  line: Gio.ApplicationCommandLine,
  handle: () => unknown,
): unknown {
  const listener = listeners.get(application);
  if (!listener) return handle();
  const connection = application.getDbusConnection();
  const fail = (error: unknown) => {
    reportError(error);
    return 1;
  };
  let result: unknown;
  try {
    listener.onLaunch();
    result = handle();
  } catch (error) {
    result = fail(error);
  }
  const isLate = result instanceof Promise;
  Promise.resolve(result).catch(fail).then((status) => {
    if (isLate && Number.isInteger(status)) line.setExitStatus(status as number);
    if (line.getIsRemote()) answer(line, connection);
    else if (isLate) listener.onLateStatus(line.getExitStatus());
  }).catch(reportError);
  return isLate ? 0 : result;
}

// Only the first handler is called.
defineSignalRule("GApplication", "command-line", {
  decorate: (handler) => (application, line) =>
    serve(application as never, line as never, () => handler(application, line)),
});

/** Makes a launch that no handler takes a success, where GLib would warn. */
function replaceDefaultHandler(application: Gio.Application): void {
  const { code } = lastingTrampoline("command-line", "sint32", ["pointer", "pointer"], (table) => {
    const [self, line] = [0, 1].map((index) => wrap(wordArgument(table, index), false));
    serve(self as never, line as never, () => 0);
  });
  const slot = readWord(Instance.addressOf(application)) + COMMAND_LINE_OFFSET;
  const inherited = readWord(g_type_class_ref(gtypeFromName("GApplication")) + COMMAND_LINE_OFFSET);
  if (readWord(slot) === inherited) writeWord(slot, code);
}

/** From now on each command line is answered when its handler returns, or its promise settles. */
export function serveCommandLines(
  application: Gio.Application,
  listener: CommandLineListener,
): void {
  listeners.set(application, listener);
  replaceDefaultHandler(application);
}
