/** Chooses the codec for a value in a symbol table. */

import { errorType } from "../glib-error.ts";
import { g_bytes_new, g_bytes_unref } from "../native/c-api.ts";
import { writeBytes } from "../native/text.ts";
import type { Struct } from "../object/struct.ts";
import { definitionNamed, typeNamed } from "../registry.ts";
import type { Transfer, ValueSpec } from "../schema.ts";
import { closureType } from "./closures.ts";
import { type Codec, pointerCodec, type PointerType } from "./codec.ts";
import { arrayType, containerType } from "./collections.ts";
import { INLINE_VALUE, valueType } from "./gvalue.ts";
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

function specialType(name: string, transfer: Transfer | undefined): PointerType<never> | undefined {
  const isTransferred = transfer !== undefined;
  switch (name) {
    case "utf8":
    case "filename":
      return stringType(name, isTransferred);
    case "value":
      return valueType(transfer);
    case "closure":
      return closureType();
    case "GLib.Error":
      return errorType(isTransferred);
    case "GLib.Bytes":
      return bytesType(isTransferred);
  }
}

function namedCodec(name: string, { transfer, nullable }: ValueSpec, isInline: boolean): Codec {
  if (isInline) return name === "value" ? INLINE_VALUE : inlineStructCodec(typeNamed(name));
  if (Object.hasOwn(SCALARS, name)) return SCALARS[name];
  const special = specialType(name, transfer);
  if (special) return pointerCodec(special, !!nullable);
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

/** The codec for a value. With `isInline`, a struct lies in place and not behind a pointer. */
export function codecFor(spec: ValueSpec, isInline = false): Codec {
  const { type, transfer, nullable } = spec;
  if (typeof type !== "string") {
    const collection = "array" in type ? arrayType(type, transfer) : containerType(type, transfer);
    return pointerCodec(collection as PointerType<never>, !!nullable);
  }
  const key = `${type} ${transfer} ${nullable} ${isInline}`;
  let codec = codecs.get(key);
  if (!codec) codecs.set(key, codec = namedCodec(type, spec, isInline));
  return codec;
}
