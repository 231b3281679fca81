/** `new GLib.Variant(type, contents)` and `unpack`: whole GVariants to and from plain values. */

import { describe, mismatch, valueError } from "../base/errors.ts";
import type * as GLib from "../generated/glib.js";
import { bindCallable } from "../marshal/callable.ts";
import { GLibError } from "../marshal/glib-error.ts";
import type { BoundFunction } from "../marshal/invoker.ts";
import { addGuards } from "../marshal/guards.ts";
import { builtClass, extendClass } from "../classes/builder.ts";
import { typeNamed } from "../object/registry.ts";

/** The part of each basic type's constructor and getter that names it. */
const BASIC: Readonly<Record<string, string>> = {
  b: "Boolean",
  y: "Byte",
  n: "Int16",
  q: "Uint16",
  i: "Int32",
  u: "Uint32",
  x: "Int64",
  t: "Uint64",
  h: "Handle",
  d: "Double",
  s: "String",
  o: "ObjectPath",
  g: "Signature",
  v: "Variant",
};

// By name, because the generated module imports this one.
const variants = () => builtClass(typeNamed("GLib.Variant")) as unknown as typeof GLib.Variant;
const types = () => builtClass(typeNamed("GLib.VariantType")) as unknown as typeof GLib.VariantType;

/** Splits the inside of a tuple's or an entry's type into whole types. */
export function splitTypes(inside: string): string[] {
  const parts = [];
  for (let start = 0, depth = 0, at = 0; at < inside.length; at++) {
    if ("({".includes(inside[at])) depth++;
    else if (")}".includes(inside[at])) depth--;
    if (depth === 0 && !"am".includes(inside[at])) parts.push(inside.slice(start, start = at + 1));
  }
  return parts;
}

function itemsFor(type: string, contents: unknown): unknown[] {
  if (Array.isArray(contents) || contents instanceof Uint8Array) return [...contents];
  if (type.startsWith("a{") && contents instanceof Map) return [...contents];
  if (type.startsWith("a{") && contents?.constructor === Object) return Object.entries(contents);
  throw valueError(`The contents of a "${type}" variant`, mismatch("an array", contents));
}

function pack(type: string, contents: unknown): GLib.Variant {
  const Variant = variants(), rest = type.slice(1);
  if (type in BASIC) return Reflect.get(Variant, `new${BASIC[type]}`)(contents);
  if (type[0] === "m") {
    return Variant.newMaybe(types().new(rest), contents == null ? null : pack(rest, contents));
  }
  const items = itemsFor(type, contents);
  if (type[0] === "a") {
    return Variant.newArray(types().new(rest), items.map((item) => pack(rest, item)));
  }
  const parts = splitTypes(rest.slice(0, -1));
  if (items.length !== parts.length) {
    throw new TypeError(`A "${type}" variant needs ${parts.length} items; got ${items.length}.`);
  }
  const children = parts.map((part, index) => pack(part, items[index]));
  return type[0] === "("
    ? Variant.newTuple(children)
    : Variant.newDictEntry(children[0], children[1]);
}

function unpack(variant: GLib.Variant): unknown {
  const type = variant.getTypeString();
  if (type === "v") return unpack(variant.getVariant());
  if ("sog".includes(type)) return variant.getString();
  if (type in BASIC) return Reflect.get(variant, `get${BASIC[type]}`).call(variant);
  if (type === "ay") return variant.getDataAsBytes().getData() ?? new Uint8Array(0);
  const items = Array.from(
    { length: variant.nChildren() },
    (_, index) => unpack(variant.getChildValue(index)),
  );
  if (type[0] === "m") return items.length > 0 ? items[0] : null;
  if (!type.startsWith("a{")) return items;
  const entries = items as [string, unknown][];
  return "sog".includes(type[2]) ? Object.fromEntries(entries) : new Map(entries);
}

let parseInC: BoundFunction | undefined;

function parse(type: unknown, text: string): unknown {
  const { members, library } = typeNamed("GLib.Variant");
  parseInC ??= bindCallable(members.statics!.parse, library, "GLib.Variant.parse");
  if (typeof type === "string" && !types().stringIsValid(type)) {
    const problem = mismatch('a type string, such as "a{sv}"', type);
    throw valueError('GLib.Variant.parse(): argument "type"', problem);
  }
  try {
    return parseInC(typeof type === "string" ? types().new(type) : type, text);
  } catch (error) {
    if (!(error instanceof GLibError)) throw error;
    // GLib's own message gives the place as a range of bytes.
    const context = variants().parseErrorPrintContext(error, text).trimEnd();
    throw new GLibError(error.domain, error.code, `GLib.Variant.parse(): ${context}`);
  }
}

extendClass("GLib.Variant", {
  construct(type: string, contents: unknown) {
    if (typeof type !== "string" || !types().stringIsValid(type) || /[*?r]/.test(type)) {
      const problem = mismatch('a definite type string, such as "a{sv}"', type);
      throw valueError("new GLib.Variant(): the type", problem);
    }
    return pack(type, contents);
  },
  statics: { parse },
  methods: {
    unpack(this: GLib.Variant) {
      return unpack(this);
    },
  },
});

// C finds the next item by reading on in the whole type's string, which a copy of an item lacks.
const laterItems = new WeakMap<GLib.VariantType, string[]>();

function firstOf([first, ...later]: string[]): GLib.VariantType | null {
  if (first === undefined) return null;
  const item = types().new(first);
  laterItems.set(item, later);
  return item;
}

extendClass("GLib.VariantType", {
  methods: {
    first(this: GLib.VariantType) {
      const type = this.dupString();
      if ("({".includes(type[0])) return firstOf(splitTypes(type.slice(1, -1)));
      throw new Error(`GLib.VariantType.first(): "${type}" has no items. Check isTuple() first.`);
    },
    next(this: GLib.VariantType) {
      return firstOf(laterItems.get(this) ?? []);
    },
  },
});

const notContainer = (variant: GLib.Variant) =>
  !variant.isContainer() && `a "${variant.getTypeString()}" variant has no children`;

addGuards(/^g_variant_n_children$/, () => notContainer);
addGuards(
  /^g_variant_get_child_value$/,
  () => (variant: GLib.Variant, index: number) =>
    notContainer(variant) ||
    (index >= variant.nChildren() &&
      `there are ${variant.nChildren()} children; got index ${index}`),
);
addGuards(
  /^g_variant_type_new$/,
  () => (type: string) => !types().stringIsValid(type) && `${describe(type)} is not a variant type`,
);
addGuards(/^g_variant_get_[a-z0-9]+$/, ({ symbol }) => {
  const codes = Object.keys(BASIC).filter((code) =>
    symbol.endsWith(`_${BASIC[code].toLowerCase()}`)
  );
  if (codes.length === 0) return undefined;
  if (codes[0] === "s") codes.push("o", "g");
  return (variant: GLib.Variant) =>
    !codes.includes(variant.getTypeString()) &&
    `the variant's type is "${variant.getTypeString()}". Use unpack(), which takes any`;
});
addGuards(
  /^g_variant_new_object_path$/,
  () => (path: string) =>
    !variants().isObjectPath(path) && `${describe(path)} is not an object path`,
);
addGuards(
  /^g_variant_new_signature$/,
  () => (text: string) => !variants().isSignature(text) && `${describe(text)} is not a signature`,
);
