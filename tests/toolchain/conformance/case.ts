/** The words in which the cases are written. */

import { assert, assertEquals } from "@std/assert";
import { camelCase } from "../../../ffi/base/names.ts";
import * as GLib from "@mullion/ui/glib";
import { Instance } from "../../../ffi/object/instance.ts";
import { Struct } from "../../../ffi/object/struct.ts";
import { used } from "./members.ts";
import type { Untyped } from "./support.ts";

/** Each is run several times in one process. */
export const cases = new Map<string, () => unknown>();

export function check(name: string, body: () => unknown): void {
  assert(!cases.has(name), `There are two cases called ${name}.`);
  cases.set(name, body);
}

function fieldsOf(struct: Untyped): object {
  const keys = Object.keys(Struct.definitionOf(struct)!.members.fields ?? {})
    .filter((key) => typeof struct[key] !== "function");
  return Object.fromEntries(keys.map((key) => [key, plain(struct[key])]));
}

/** A struct stands as its fields, an instance as `<TypeName>`, and so on, all the way down. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, plain(item)]));
  if (value instanceof GLib.Error) return { ...value, message: value.message };
  if (value instanceof GLib.Variant) return { [value.getTypeString()]: value.unpack() };
  if (value instanceof GLib.Bytes) return value.getData();
  if (Struct.definitionOf(value)) return fieldsOf(value);
  const handle = Instance.handleOf(value);
  return handle ? `<${handle.type.name}>` : value;
}

export function is(actual: unknown, expected: unknown): void {
  assertEquals(plain(actual), plain(expected));
}

/** The errors that had no caller to be thrown to. Any that is left here fails its case. */
export const uncaught: unknown[] = [];

/** The messages of the errors that are reported during `action`. */
export function expectingErrors(action: () => unknown): string[] {
  action();
  return uncaught.splice(0).map((error) => (error as Error).message);
}

/** What `action` throws. */
export function thrownBy(action: () => unknown): Untyped {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** Asserts that `action` is refused before it reaches C, with a message that has `words`. */
export function refused(action: () => unknown, words: string): void {
  const error = thrownBy(action);
  assert(error instanceof TypeError || error instanceof RangeError, `It threw ${error}`);
  assert(error.message.includes(words), error.message);
}

/** The arguments, and the result. A function that gives none asserts in C on what it gets. */
export type Row = [args: unknown[], expected?: unknown];

/** A case for each function of a namespace, a class or an instance. */
export function calls(title: string, owner: Untyped, rows: Record<string, Row>): void {
  for (const [name, [args, expected]] of Object.entries(rows)) {
    check(`${title}.${name}`, () => is(owner[name](...args), expected));
  }
}

function noteUse(object: object, table: "properties" | "signals", name: string): void {
  const [definition] = Instance.handleOf(object)!.type.declaration(table, name)!;
  used.add(`${definition.name}${table === "signals" ? "::" : ":"}${name}`);
}

/** Asserts on a property, by its name in C, through its accessor too if it has one. */
export function propertyIs(object: Untyped, name: string, expected: unknown): void {
  noteUse(object, "properties", name);
  is(object.getProperty(name), expected);
  const key = camelCase(name);
  if (key in object && typeof object[key] !== "function") is(object[key], expected);
}

/** Asserts that a property reads as it was written. */
export function roundTrip(object: Untyped, name: string, value: unknown): void {
  object.setProperty(name, value);
  propertyIs(object, name, value);
}

/**
 * Asserts that `emit` passes a signal `expected`. There are two handlers, as one that freed an
 * argument would leave the other with freed memory. Both return `result`.
 */
export function signalGets(
  object: Untyped,
  name: string,
  emit: () => unknown,
  expected: unknown[],
  result?: unknown,
): void {
  noteUse(object, "signals", name);
  const heard: unknown[][] = [];
  const handler = (...args: unknown[]) => {
    heard.push(args);
    return result;
  };
  const ids = [object.connect(name, handler), object.connect(name, handler)];
  emit();
  for (const id of ids) object.disconnect(id);
  assert(heard.every(([self]) => self === object));
  is(heard.map((args) => args.slice(1)), [expected, expected]);
}

/** The arguments of each call of the function that `act` gets. That returns `result`. */
export function callsTo(act: (callback: () => unknown) => unknown, result?: unknown): unknown[][] {
  const heard: unknown[][] = [];
  act((...args: unknown[]) => {
    heard.push(args);
    return result;
  });
  return heard;
}

export const bytes = (...items: number[]): Uint8Array => Uint8Array.from(items);
export const mapOf = (entries: object): Map<string, unknown> => new Map(Object.entries(entries));
