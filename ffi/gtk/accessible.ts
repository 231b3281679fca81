/**
 * Writes and reads what a widget tells assistive technology. The forms of these functions that take
 * GValues differ between versions of GTK in the types they want and in who frees a list, so this
 * calls the variadic ones.
 */

import type * as Gtk from "../generated/gtk.js";
import { VALUE_SIZE } from "../marshal/gvalue.ts";
import { g_free } from "../native/c-api.ts";
import {
  callInterface,
  callWith,
  type CType,
  requireSymbol,
  wordFunction,
} from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readWord, writeF64, writeWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { readText, writeText } from "../native/text.ts";
import { runtimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { wrap } from "../object/wrap.ts";

/** The three sets of attributes, by their word in the functions' names. */
export type AttributeSet = "property" | "state" | "relation";

/** A plain number is an integer, and null ends a list. */
export type AttributeValue = string | number | { readonly real: number } | Gtk.Accessible | null;

const END = -1;
const symbols = new Map<string, Address>();
const initRelationValue = wordFunction("gtk", "gtk_accessible_relation_init_value", 2);
const hasAttribute = {
  property: wordFunction("gtk", "gtk_test_accessible_has_property", 2, "int"),
  state: wordFunction("gtk", "gtk_test_accessible_has_state", 2, "int"),
  relation: wordFunction("gtk", "gtk_test_accessible_has_relation", 2, "int"),
};

const isReal = (value: AttributeValue): value is { real: number } =>
  typeof value === "object" && value !== null && !Instance.handleOf(value);

// On 64-bit Linux a variadic function takes its arguments as any other does.
function callVariadic(symbol: string, values: readonly AttributeValue[]): Address {
  if (!symbols.has(symbol)) symbols.set(symbol, requireSymbol("gtk", symbol));
  const types = values.map((value): CType => isReal(value) ? "double" : "pointer");
  return withScope((scope) => {
    const size = values.length * POINTER_SIZE;
    const table = scope.allocate(2 * size + POINTER_SIZE), result = table + 2 * size;
    values.forEach((value, index) => {
      const at = table + size + index * POINTER_SIZE;
      writeWord(at - size, at);
      if (isReal(value)) writeF64(at, value.real);
      else if (typeof value === "string") writeWord(at, writeText(value, scope));
      else if (typeof value === "number") writeWord(at, value);
      else if (value) writeWord(at, Instance.addressOf(value));
    });
    callWith(callInterface("pointer", types), symbols.get(symbol)!, result, table);
    return readWord(result);
  });
}

/** Sets an attribute to checked values of the kind that it takes. */
export function writeAttribute(
  accessible: Gtk.Accessible,
  set: AttributeSet,
  attribute: number,
  values: readonly AttributeValue[],
): void {
  callVariadic(`gtk_accessible_update_${set}`, [accessible, attribute, ...values, END]);
}

/** Points a relation at these widgets alone. */
export function writeRelation(
  accessible: Gtk.Accessible,
  relation: Gtk.AccessibleRelation,
  targets: readonly Gtk.Accessible[],
): void {
  // Whether an error message is one widget or a list depends on the version.
  const isList = withScope((scope) => {
    const value = scope.allocate(VALUE_SIZE);
    initRelationValue(relation, value);
    return !runtimeType(readWord(value)).isA("GtkAccessible");
  });
  // Newer versions of GTK add to a list that is there.
  accessible.resetRelation(relation);
  if (targets.length === 0) return;
  writeAttribute(accessible, "relation", relation, isList ? [...targets, null] : [targets[0]]);
}

/** GTK has no getters, but its tests name the value that differs from an expected one. */
function valueUnlike(
  expected: AttributeValue,
  accessible: Gtk.Accessible,
  set: AttributeSet,
  attribute: number,
): string | undefined {
  if (!hasAttribute[set](Instance.addressOf(accessible), attribute)) return undefined;
  const found = callVariadic(`gtk_test_accessible_check_${set}`, [accessible, attribute, expected]);
  if (!found) return undefined;
  const text = readText(found);
  g_free(found);
  return text;
}

/** A property that holds text; "" if there is none. */
export function readAccessibleText(
  accessible: Gtk.Accessible,
  property: Gtk.AccessibleProperty,
): string {
  const text = valueUnlike("", accessible, "property", property) ?? "";
  const isReset = text === "undefined" && !valueUnlike(null, accessible, "property", property);
  return isReset ? "" : text;
}

/** A flag, token or number as GTK prints it, such as "true" or "3". Pass `isReal` for a double. */
export function readAccessibleValue(
  accessible: Gtk.Accessible,
  set: AttributeSet,
  attribute: number,
  isReal = false,
): string | undefined {
  const unlike = (real: number) =>
    valueUnlike(isReal ? { real } : real, accessible, set, attribute);
  const text = unlike(0) ?? unlike(1);
  return text === "undefined" ? undefined : text;
}

/** The widgets that a relation points to. */
export function readRelation(
  accessible: Gtk.Accessible,
  relation: Gtk.AccessibleRelation,
): Gtk.Accessible[] {
  const addresses = valueUnlike(null, accessible, "relation", relation)?.match(/0x[\da-f]+/g) ?? [];
  return addresses.map((address) => wrap(Number(address), false) as object as Gtk.Accessible);
}
