/** The types that a subclass's properties and signals can have. */

import { describe, suggestion } from "../base/errors.ts";
import type { TypeSpec } from "../base/schema.ts";
import { defineSpecialType } from "../marshal/codec-for.ts";
import { ANY_TYPE_NAME } from "../marshal/gvalue.ts";
import { g_object_ref, g_strv_get_type } from "../native/c-api.ts";
import { requireSymbol, wordFunction } from "../native/c-call.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { classes, type ExportedClass } from "../object/class-source.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { definitionOfEnum, gtypeFromName, type TypeDefinition } from "../object/registry.ts";
import { wrap } from "../object/wrap.ts";
import { carry, unload } from "./carrier.ts";

/** A basic type by its name, a class, an interface, a struct or an enumeration. */
export type ValueType =
  | "any"
  | "boolean"
  | "double"
  | "int"
  | "int64"
  | "string"
  | "strings"
  | "uint"
  | object;

export interface ValueKind {
  readonly spec: TypeSpec;
  /** Tells it from every other kind, without starting a library. */
  readonly id: string;
  /** The value of a property that is given no default. */
  readonly zero: unknown;
  readonly range?: readonly [number, number];
  readonly definition?: Pick<TypeDefinition, "library">;
  load(): RuntimeType;
}

const registerBoxed = wordFunction("gobject", "g_boxed_type_register_static", 3, "word");

/** A JavaScript value crosses as a carrier. Boxed, so that nothing takes it for an object. */
function anyType(): number {
  const [copy, free] = ["g_object_ref", "g_object_unref"]
    .map((symbol) => requireSymbol("gobject", symbol));
  return gtypeFromName(ANY_TYPE_NAME) ||
    withScope((scope) => registerBoxed(writeText(ANY_TYPE_NAME, scope), copy, free));
}

defineSpecialType("any", {
  byPointer: (transfer) => ({
    check: () => undefined,
    toC(value: unknown) {
      const address = Instance.addressOf(carry(value));
      return transfer ? g_object_ref(address) : address;
    },
    fromC: (address) => unload(wrap(address, false)),
  }),
});

type Basic = [
  spec: TypeSpec,
  gtype: number | (() => number),
  zero: unknown,
  range?: [number, number],
];

const BASIC: Readonly<Record<string, Basic>> = {
  any: ["any", anyType, null],
  boolean: ["boolean", Fundamental.BOOLEAN, false],
  double: ["f64", Fundamental.DOUBLE, 0, [-Infinity, Infinity]],
  int: ["i32", Fundamental.INT, 0, [-(2 ** 31), 2 ** 31 - 1]],
  int64: ["i64", Fundamental.INT64, 0, [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]],
  string: ["utf8", Fundamental.STRING, ""],
  strings: [{ array: "utf8", zeroTerminated: true }, g_strv_get_type, Object.freeze([])],
  uint: ["u32", Fundamental.UINT, 0, [0, 2 ** 32 - 1]],
};

function basicKind(id: string): ValueKind {
  const [spec, gtype, zero, range] = BASIC[id];
  const load = () => runtimeType(typeof gtype === "number" ? gtype : gtype());
  return { spec, id, zero, range, load };
}

function enumKind(type: unknown): ValueKind | undefined {
  const definition = definitionOfEnum(type);
  if (!definition?.getType) return undefined;
  const { name, kind, values, library, getType } = definition;
  const zero = kind === "flags" ? 0 : Object.values(values)[0];
  const load = () => runtimeType(wordFunction(library, getType, 0, "word")());
  return { spec: name, id: name, zero, load };
}

/** `self` is the class that is being registered, which has no definition of its own yet. */
function classKind(type: unknown, self: object, subject: string): ValueKind | undefined {
  const find = () => classes.definitionOfClass(type)!;
  if (!find()?.typeName) return undefined;
  if (type !== self && classes.builtClass(find()).prototype !== (type as ExportedClass).prototype) {
    throw new TypeError(`${subject} is a class that is not registered. Register that one first.`);
  }
  return {
    get spec() {
      return find().name;
    },
    get definition() {
      return find();
    },
    id: type === self ? "self" : find().name,
    zero: null,
    load: () => runtimeType(find().gtype),
  };
}

const CURES: Readonly<Record<string, string>> = { number: "double", object: "any", array: "any" };

/** Throws for what is no type. `subject` begins the error. */
export function valueKindOf(type: unknown, self: object, subject: string): ValueKind {
  const isBasic = typeof type === "string" && Object.hasOwn(BASIC, type);
  const kind = isBasic ? basicKind(type) : classKind(type, self, subject) ?? enumKind(type);
  if (kind) return kind;
  const names = Object.keys(BASIC);
  const word = (typeof type === "function" ? type.name : String(type)).toLowerCase();
  throw new TypeError(
    `${subject} must be ${names.map((name) => `"${name}"`).join(", ")}, or a class or ` +
      `enumeration that GObject knows; got ${describe(type)}.` +
      suggestion(Object.hasOwn(CURES, word) ? CURES[word] : word, names),
  );
}
