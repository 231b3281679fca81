/** Checks for the props that are no GObject properties. */

import "../../ffi/generated/adw.js";
import { mismatch } from "../../ffi/base/errors.ts";
import { codecFor } from "../../ffi/marshal/codec-for.ts";
import { definitionNamed } from "../../ffi/object/registry.ts";
import { type Spelling, spellingOf } from "./spelling.ts";

/** Says what is wrong with a value that is not null, as the end of a sentence. */
export type Check = ((value: unknown) => string | undefined) & { readonly spelling?: Spelling };

/** The check of a type of the bindings, such as "utf8", "i32" or "Gtk.Widget". */
export function checkAs(type: string): Check {
  const spelling = type.includes(".") ? spellingOf(definitionNamed(type)) : undefined;
  const check = (value: unknown) => spelling?.check?.(value) ?? codecFor({ type }).check(value);
  return Object.assign(check, { spelling });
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
