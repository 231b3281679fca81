/** Checks for the props that are no GObject properties. */

import { mismatch } from "../../ffi/base/errors.ts";
import { codecFor } from "../../ffi/marshal/codec-for.ts";

/** Says what is wrong with a value that is not null, as the end of a sentence. */
export type Check = (value: unknown) => string | undefined;

/** The check of a type of the bindings, such as "utf8", "i32" or "Gtk.Widget". */
export function checkAs(type: string): Check {
  return (value) => codecFor({ type }).check(value);
}

export const checkFunction: Check = (value) =>
  typeof value === "function" ? undefined : mismatch("a function", value);

export const checkNothing: Check = () => undefined;

/** The check of one value or an array of them. */
export function checkOneOrMore(check: Check): Check {
  return (value) => [value].flat().map(check).find(Boolean);
}

export const checkFinite: Check = (value) =>
  Number.isFinite(value) ? undefined : mismatch("a finite number", value);
