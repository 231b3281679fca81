/**
 * GVariants as plain values, and back. A plain value does not tell what type a "v" had inside, so
 * that is taken from the variant that it was read from, or else from the one that it replaces.
 */

import { describe } from "../../ffi/base/errors.ts";
import { splitTypes } from "../../ffi/extensions/variant.ts";
import * as GLib from "../../ffi/generated/glib.js";

/** GLib reads anything deeper as "()". */
const MOST_LEVELS = 127;

/** A value that no type would fit. Its message is the end of a sentence. */
export class Unstorable extends Error {}

/** The variant that each array and dictionary was read from. */
const origins = new WeakMap<object, GLib.Variant>();

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** The entries of a dictionary, or the items of an array or a tuple. */
function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Uint8Array) return [...value];
  return isRecord(value) ? Object.entries(value) : undefined;
}

function childrenOf(variant: GLib.Variant | undefined): GLib.Variant[] {
  return Array.from({ length: variant?.nChildren() ?? 0 }, (_, at) => variant!.getChildValue(at));
}

function isSame(one: unknown, other: unknown): boolean {
  if (!isObject(one) || !isObject(other)) return Object.is(one, other);
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  const items = itemsOf(one)!;
  const others = itemsOf(other)!;
  return items.length === others.length && items.every((item, at) => isSame(item, others[at]));
}

function noteOrigins(value: unknown, variant: GLib.Variant): void {
  if (!isObject(value)) return;
  const type = variant.getTypeString();
  if ("vm".includes(type[0])) return noteOrigins(value, variant.getChildValue(0));
  origins.set(value, variant);
  const items = value instanceof Uint8Array ? [] : itemsOf(value)!;
  if (!type.startsWith("a{")) {
    return items.forEach((item, at) =>
      isObject(item) && noteOrigins(item, variant.getChildValue(at))
    );
  }
  const values = new Map(items as [unknown, unknown][]);
  const entries = new Map(childrenOf(variant).map((entry) => [keyOf(entry), entry]));
  for (const [key, entry] of entries) noteOrigins(values.get(key), entry.getChildValue(1));
}

const keyOf = (entry: GLib.Variant) => entry.getChildValue(0).unpack();

/** The contents of a variant, which `toVariant` turns into an equal one. */
export function fromVariant(variant: GLib.Variant): unknown {
  const value = variant.unpack();
  noteOrigins(value, variant);
  return value;
}

function numberType(value: number | bigint): string {
  if (typeof value === "bigint") return value < 2n ** 63n ? "x" : "t";
  if (!Number.isSafeInteger(value)) return "d";
  return value === (value | 0) ? "i" : "x";
}

/** The type for a value that has had none. */
function typeFor(value: unknown): string {
  if (typeof value === "boolean") return "b";
  if (typeof value === "string") return "s";
  if (typeof value === "number" || typeof value === "bigint") return numberType(value);
  if (value === null) return "mv";
  if (value instanceof Uint8Array) return "ay";
  if (Array.isArray(value)) return value.every((item) => typeof item === "string") ? "as" : "av";
  if (isRecord(value)) return "a{sv}";
  if (!(value instanceof Map)) throw new Unstorable(`cannot hold ${describe(value)}`);
  const keyTypes = new Set(value.keys().map(typeFor));
  return `a{${[..."dtxib"].find((type) => keyTypes.has(type)) ?? "s"}v}`;
}

/** Whether a value that a type takes would also be read back as what it is. */
function keepsItsClass(value: unknown, type: string): boolean {
  const bare = type.replace(/^m+/, "");
  if (!isObject(value) || bare === "v") return true;
  if (value instanceof Uint8Array) return bare === "ay";
  return Array.isArray(value) !== bare.startsWith("a{");
}

/** What goes in a "v". It has the type of `model` if it fits. */
function box(value: unknown, model: GLib.Variant | undefined, level: number): GLib.Variant {
  if (value instanceof GLib.Variant) return value;
  const origin = origins.get(value as object);
  if (model && isSame(model.unpack(), value) && (!origin || origin.equal(unwrapped(model)))) {
    return model;
  }
  const like = origin ?? model;
  const type = like?.getTypeString();
  try {
    if (type && value !== undefined && keepsItsClass(value, type)) {
      return new GLib.Variant(type, contentsFor(type, value, like, level));
    }
  } catch (error) {
    if (error instanceof Unstorable) throw error;
  }
  const inferred = typeFor(value);
  return new GLib.Variant(inferred, contentsFor(inferred, value, undefined, level));
}

/** A variant without the "v" and the maybes around it. */
function unwrapped(variant: GLib.Variant): GLib.Variant {
  const isWrapper = "vm".includes(variant.getTypeString()[0]) && variant.nChildren() > 0;
  return isWrapper ? unwrapped(variant.getChildValue(0)) : variant;
}

/** For each item of an array or entry of a dictionary, the old one that it stands for. */
function counterparts(type: string, items: unknown[], old: GLib.Variant[]) {
  if (type.startsWith("a{")) {
    const byKey = new Map(old.map((entry) => [keyOf(entry), entry]));
    return items.map((entry) => byKey.get((entry as unknown[] | undefined)?.[0]));
  }
  const values = old.map((item) => item.unpack());
  const byValue = new Map(values.map((value, at) => [value, old[at]]));
  return items.map((item, at) => item === values[at] ? old[at] : byValue.get(item) ?? old[at]);
}

/** A value as `new GLib.Variant` takes it. A mistake in it is left for that to find. */
function contentsFor(
  type: string,
  value: unknown,
  model: GLib.Variant | undefined,
  level: number,
): unknown {
  if (level > MOST_LEVELS) {
    throw new Unstorable(`cannot hold more than ${MOST_LEVELS} levels, or a value inside itself`);
  }
  if (type === "v") return box(value, model?.getVariant(), level + 1);
  if (type[0] === "m") {
    if (value == null) return null;
    return contentsFor(type.slice(1), value, childrenOf(model)[0], level + 1);
  }
  const isArray = type[0] === "a";
  const items = type.length > 1 && (type.startsWith("a{") || Array.isArray(value)) &&
    itemsOf(value);
  if (!items) return value;
  const origin = origins.get(value as object);
  const old = type.includes("v")
    ? childrenOf(origin?.getTypeString() === type ? origin : model)
    : [];
  const models = isArray ? counterparts(type, items, old) : old;
  const types = isArray ? items.map(() => type.slice(1)) : splitTypes(type.slice(1, -1));
  if (types.length !== items.length) return value;
  return items.map((item, at) => contentsFor(types[at], item, models[at], level + 1));
}

/** The variant for a value that takes the place of `current`, and has its type. */
export function toVariant(value: unknown, current: GLib.Variant): GLib.Variant {
  const type = current.getTypeString();
  // Some variants, such as a maybe that holds an empty maybe, have no plain value of their own.
  if (!type.includes("v") && isSame(current.unpack(), value)) return current;
  return new GLib.Variant(type, contentsFor(type, value, current, 0));
}

/** The variant of a type for a value. Without a type, it has the one that suits the value. */
export function variantFor(value: unknown, type: string = typeFor(value)): GLib.Variant {
  return new GLib.Variant(type, contentsFor(type, value, undefined, 0));
}
