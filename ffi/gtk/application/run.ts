/** The two halves of `g_application_run`, which would block Deno: before its loop, and after it. */

import type * as Gio from "../../generated/gio.js";
import { codecFor } from "../../marshal/codec-for.ts";
import { callInterface, callWith, wordFunction } from "../../native/c-call.ts";
import {
  type Address,
  POINTER_SIZE,
  readI32,
  readWord,
  write32,
  writeWord,
} from "../../native/memory.ts";
import { withScope } from "../../native/scope.ts";
import { isCalledFromC, Trampoline } from "../../native/trampoline.ts";
import { Instance } from "../../object/instance.ts";
import { g_application_quit, Usage } from "./usage.ts";

/** Of that virtual function in GApplicationClass. */
const LOCAL_COMMAND_LINE_OFFSET = 168;
const GO_ON = -1;

const g_application_run = wordFunction("gio", "g_application_run", 3, "int");
const g_strfreev = wordFunction("glib", "g_strfreev", 1);

const argumentsCodec = (transfer?: "full") =>
  codecFor({ type: { array: "filename", zeroTerminated: true }, transfer });

/**
 * Has GLib parse a command line, register the application and hand it the launch, here or in the
 * instance that is running. It works once for an application, and returns an exit status.
 *
 * `onParsed` gets the arguments that are no options. If it returns a status, nothing more is done.
 */
export function launch(
  application: Gio.Application,
  argv: readonly string[],
  onParsed: (rest: string[]) => number | undefined,
): number {
  return withScope((scope) => {
    const address = Instance.addressOf(application);
    const [vector, status, result] = [0, 0, 0].map(() => scope.allocate(POINTER_SIZE));
    const table = scope.allocate(3 * POINTER_SIZE);
    [address, vector, status].forEach((value, index) => {
      const at = scope.allocate(POINTER_SIZE);
      writeWord(at, value);
      writeWord(table + index * POINTER_SIZE, at);
    });
    argumentsCodec("full").write(vector, argv, scope);
    scope.defer(() => g_strfreev(readWord(vector)));

    let failure: { error: unknown } | undefined;
    const id = application.connect("handle-local-options", () => {
      try {
        return onParsed((argumentsCodec().read(vector) as string[]).slice(1)) ?? GO_ON;
      } catch (error) {
        failure = { error };
        return 1;
      }
    });
    const code = readWord(readWord(address) + LOCAL_COMMAND_LINE_OFFSET);
    callWith(callInterface("sint32", ["pointer", "pointer", "pointer"]), code, result, table);
    application.disconnect(id);
    if (failure) throw failure.error;
    return readI32(status);
  });
}

/** Under a handler, GLib may be serving a call from the bus with what `shutDown` frees. */
export function canShutDown(): boolean {
  return !isCalledFromC();
}

/**
 * Emits "shutdown", gives up the bus name and saves the settings. Only `g_application_run` can do
 * the second, so it is called with its first half and its loop switched off.
 */
export function shutDown(application: Gio.Application): void {
  const address = Instance.addressOf(application);
  const connection = application.getIsRegistered() ? application.getDbusConnection() : null;
  const slot = readWord(address) + LOCAL_COMMAND_LINE_OFFSET;
  const original: Address = readWord(slot);
  const skipToEnd = new Trampoline("sint32", ["pointer"], (_table, isHandled) => {
    writeWord(slot, original);
    g_application_quit(address);
    write32(isHandled, 1);
  });
  new Usage(application).forgetQuit();
  writeWord(slot, skipToEnd.code);
  g_application_run(address, 0, 0);
  writeWord(slot, original);
  skipToEnd.close();
  // GLib does not wait for its last message, which gives up the name.
  if (connection && !connection.isClosed()) connection.flushSync();
}
