/** Chooses the codec for a value in a symbol table. */

import { errorType } from "./glib-error.ts";
import { g_bytes_new, g_bytes_unref } from "../native/c-api.ts";
import { writeBytes } from "../native/text.ts";
import type { Struct } from "../object/struct.ts";
import { definitionNamed, typeNamed } from "../object/registry.ts";
import type { Transfer, ValueSpec } from "../base/schema.ts";
import { type Codec, pointerCodec, type PointerType } from "./codec.ts";
import { arrayType, inlineArrayCodec } from "./arrays.ts";
import { containerType } from "./containers.ts";
import { enumCodec, SCALARS } from "./scalars.ts";
import { stringType } from "./strings.ts";
import { inlineStructCodec, instanceType, structType } from "./wrappers.ts";

/** A `GLib.Bytes`, for which a `Uint8Array` may stand in. */
function bytesType(isTransferred: boolean): PointerType<Struct | Uint8Array> {
  const struct = structType(typeNamed("GLib.Bytes"), isTransferred);
  return {
    ...struct,
    check: (value) => value instanceof Uint8Array ? undefined : struct.check(value),
    toC(value, scope) {
      if (!(value instanceof Uint8Array)) return struct.toC(value, scope);
      const bytes = g_bytes_new(writeBytes(value, scope), value.length);
      if (!isTransferred) scope.defer(() => g_bytes_unref(bytes));
      return bytes;
    },
  };
}

/** A type that does not cross as its definition says, or that has none. */
interface SpecialType {
  byPointer(transfer: Transfer | undefined): PointerType<never>;
  inline?(transfer: Transfer | undefined): Codec;
}

const specialTypes = new Map<string, SpecialType>([
  ["utf8", { byPointer: (transfer) => stringType("utf8", !!transfer) }],
  ["filename", { byPointer: (transfer) => stringType("filename", !!transfer) }],
  ["GLib.Error", { byPointer: (transfer) => errorType(!!transfer) }],
  ["GLib.Bytes", { byPointer: (transfer) => bytesType(!!transfer) }],
]);

/** Adds a type whose values hold others, so that its codec needs `codecFor` itself. */
export function defineSpecialType(name: string, type: SpecialType): void {
  specialTypes.set(name, type);
}

function namedCodec(name: string, { transfer, nullable }: ValueSpec, isInline: boolean): Codec {
  const special = specialTypes.get(name);
  if (isInline) return special?.inline?.(transfer) ?? inlineStructCodec(typeNamed(name));
  if (Object.hasOwn(SCALARS, name)) return SCALARS[name];
  if (special) return pointerCodec(special.byPointer(transfer), !!nullable);
  const definition = definitionNamed(name);
  switch (definition.kind) {
    case "enum":
    case "flags":
      return enumCodec(definition);
    case "struct":
      return pointerCodec(structType(definition, !!transfer), !!nullable);
    case "callback":
      throw new TypeError(`A ${name} can only be an argument.`);
    default:
      return pointerCodec(instanceType(definition.typeName, name, !!transfer), !!nullable);
  }
}

const codecs = new Map<string, Codec>();

/** The codec for a value. With `isInline`, a struct or an array lies in place. */
export function codecFor(spec: ValueSpec, isInline = false): Codec {
  const { type, transfer, nullable } = spec;
  if (typeof type !== "string") {
    if (isInline && "array" in type) return inlineArrayCodec(codecFor, type, transfer);
    const collection = "array" in type
      ? arrayType(codecFor, type, transfer)
      : containerType(codecFor, type, transfer);
    return pointerCodec(collection as PointerType<never>, !!nullable);
  }
  const key = `${type} ${transfer} ${nullable} ${isInline}`;
  let codec = codecs.get(key);
  if (!codec) codecs.set(key, codec = namedCodec(type, spec, isInline));
  return codec;
}
