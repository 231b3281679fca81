/** Listens to the warnings and criticals that GLib, GTK and their kin log. */

import { requireSymbol, wordFunction } from "./c-call.ts";
import { type Address, readU32, readWord, write32 } from "./memory.ts";
import { withScope } from "./scope.ts";
import { readText, readTextOfLength, writeText } from "./text.ts";
import { argumentAt, lastingTrampoline, wordArgument } from "./trampoline.ts";

/** A complaint from a C library. */
export interface LogMessage {
  readonly level: "critical" | "warning";
  /** Such as "Gtk". */
  readonly domain: string;
  readonly message: string;
}

const CRITICAL = 8, WARNING = 16, INFO = 64, DEBUG = 128;
const FIELD_SIZE = 24;
const HANDLED = 1;

/** The domains that log from threads of their own. */
const THREADED_DOMAINS = ["GLib", "GLib-GIO", "GLib-Net", "GVFS", "dconf"];

const g_log_set_handler = wordFunction("glib", "g_log_set_handler", 4);
const g_log_set_writer_func = wordFunction("glib", "g_log_set_writer_func", 3);
const g_log_writer_default = wordFunction("glib", "g_log_writer_default", 4, "int");

const listeners = new Set<(message: LogMessage) => void>();
let isInstalled = false;

function readField(fields: Address, count: number, key: string): string {
  for (let at = fields; at < fields + count * FIELD_SIZE; at += FIELD_SIZE) {
    const value = readWord(at + 8), length = readWord(at + 16);
    if (value === 0 || readText(readWord(at)) !== key) continue;
    return length < 0 ? readText(value) : readTextOfLength(value, length);
  }
  return "";
}

function write(table: Address, result: Address): void {
  const flags = readU32(argumentAt(table, 0));
  const fields = wordArgument(table, 1), count = wordArgument(table, 2);
  const level = flags & CRITICAL ? "critical" : flags & WARNING ? "warning" : undefined;
  write32(result, HANDLED);
  if (!level || listeners.size === 0) return void g_log_writer_default(flags, fields, count, 0);
  const [domain, message] = ["GLIB_DOMAIN", "MESSAGE"].map((key) => readField(fields, count, key));
  for (const listener of listeners) listener({ level, domain, message });
}

function install(): void {
  const { code, isNew } = lastingTrampoline(
    "log",
    "sint32",
    ["uint32", "pointer", "uint64"],
    write,
  );
  if (!isNew) return;
  // A call from another thread waits for this one, which may be waiting for it. So the chatter of
  // GIO's workers goes to a harmless C function instead.
  const ignore = requireSymbol("glib", "strlen");
  for (const domain of THREADED_DOMAINS) {
    withScope((scope) => g_log_set_handler(writeText(domain, scope), INFO | DEBUG, ignore, 0));
  }
  g_log_set_writer_func(code, 0, 0);
}

/** Gives warnings and criticals to `listener` instead of printing them, until it is removed. */
export function onLogMessage(listener: (message: LogMessage) => void): () => void {
  if (!isInstalled) install();
  isInstalled = true;
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
