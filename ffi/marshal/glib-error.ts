/** A `GError` as a JavaScript error. */

import { mismatch } from "../base/errors.ts";
import type { PointerType } from "./codec.ts";
import {
  g_error_free,
  g_error_new_literal,
  g_quark_from_string,
  g_quark_to_string,
} from "../native/c-api.ts";
import { type Address, readI32, readU32, readWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { readText, writeText } from "../native/text.ts";

const domains = new WeakMap<object, string>();

/** Records the error domain whose codes an enumeration lists. */
export function setErrorDomain(codes: object, domain: string): void {
  domains.set(codes, domain);
}

const IO_DOMAIN = "g-io-error-quark";
const IO_FAILED = 0, IO_CANCELLED = 19;
const DIALOG_DOMAIN = "gtk-dialog-error-quark";
const DIALOG_FAILED = 0;

/** An error that a C function reported. */
export class GLibError extends Error {
  override readonly name: string = "GLib.Error";

  constructor(
    /** The name of the error's domain, such as "g-io-error-quark". */
    readonly domain: string,
    /** Its code within that domain, such as `Gio.IOErrorEnum.NOT_FOUND`. */
    readonly code: number,
    message: string,
  ) {
    super(message);
  }

  /** Whether it belongs to an enumeration of codes and, if one is given, has that code. */
  matches(codes: object, code?: number): boolean {
    return domains.get(codes) === this.domain && (code === undefined || code === this.code);
  }

  /** True when nothing failed: the user dismissed a dialog, or the program cancelled the call. */
  get cancelled(): boolean {
    return this.domain === DIALOG_DOMAIN
      ? this.code !== DIALOG_FAILED
      : this.domain === IO_DOMAIN && this.code === IO_CANCELLED;
  }
}

/** Reads the `GError` at `address`, and frees it if it is ours. */
export function readError(address: Address, isOwned: boolean): GLibError {
  const domain = readText(g_quark_to_string(readU32(address)));
  const error = new GLibError(domain, readI32(address + 4), readText(readWord(address + 8)));
  if (isOwned) g_error_free(address);
  return error;
}

/** A new `GError` for whatever was thrown. */
export function newError(error: unknown): Address {
  const { domain, code } = error instanceof GLibError
    ? error
    : { domain: IO_DOMAIN, code: IO_FAILED };
  const message = error instanceof Error ? error.message : String(error);
  return withScope((scope) => {
    const quark = g_quark_from_string(writeText(domain, scope));
    return g_error_new_literal(quark, code, writeText(message, scope));
  });
}

/** How errors cross as ordinary values. */
export function errorType(isTransferred: boolean): PointerType<Error> {
  return {
    check: (value) => value instanceof Error ? undefined : mismatch("an Error", value),
    toC(error, scope) {
      const address = newError(error);
      if (!isTransferred) scope.defer(() => g_error_free(address));
      return address;
    },
    fromC: (address) => readError(address, isTransferred),
  };
}
