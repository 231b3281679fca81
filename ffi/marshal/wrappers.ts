/** How objects, other counted instances and structs cross. */

import { describe, mismatch, withArticle } from "../base/errors.ts";
import { g_variant_is_floating, g_variant_ref_sink } from "../native/c-api.ts";
import { copyBytes } from "../native/memory.ts";
import type { RuntimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { copyingOf, Struct, wrapStruct } from "../object/struct.ts";
import { wrap } from "../object/wrap.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { endingOf } from "./borrowing.ts";
import type { Codec, PointerType } from "./codec.ts";
import { iteratorRuleOf } from "./guards.ts";

/** Instances of the class or interface with the GType name `typeName`. */
export function instanceType(
  typeName: string,
  title: string,
  isTransferred: boolean,
): PointerType<object> {
  let lastAccepted: RuntimeType | undefined;
  return {
    check(value) {
      const type = Instance.handleOf(value)?.type;
      if (type === undefined || (type !== lastAccepted && !type.isA(typeName))) {
        return mismatch(withArticle(title), value);
      }
      lastAccepted = type;
    },
    toC: !isTransferred ? Instance.addressOf : (wrapper) => {
      const address = Instance.addressOf(wrapper);
      Instance.handleOf(wrapper)!.counting.ref(address);
      return address;
    },
    fromC: (address) => wrap(address, isTransferred),
  };
}

function checkStruct(definition: TypeDefinition, value: unknown): string | undefined {
  if (Struct.definitionOf(value) !== definition) {
    return mismatch(withArticle(definition.name), value);
  }
  if (Struct.addressOf(value as Struct) !== 0) return undefined;
  return endingOf(value) ??
    `is ${describe(value)} that was valid only during the callback that received it`;
}

/** Structs that C passes by pointer. */
export function structType(
  definition: TypeDefinition,
  isTransferred: boolean,
): PointerType<Struct> {
  const mayFloat = isTransferred && definition.name === "GLib.Variant";
  const rule = iteratorRuleOf(definition.name);
  return {
    struct: definition,
    check: (value) => checkStruct(definition, value) ?? rule?.check(value as Struct),
    toC: isTransferred
      ? (struct) => copyingOf(definition)!.copy(Struct.addressOf(struct))
      : Struct.addressOf,
    fromC(address) {
      if (mayFloat && g_variant_is_floating(address)) g_variant_ref_sink(address);
      return wrapStruct(definition, address, isTransferred);
    },
  };
}

/** Structs that lie in an array, or in another struct. */
export function inlineStructCodec(definition: TypeDefinition): Codec {
  const size = definition.members.size!;
  return {
    ctype: "void",
    size,
    struct: definition,
    check: (value) => checkStruct(definition, value),
    write: (at, value) => copyBytes(at, Struct.addressOf(value as Struct), size),
    read: (at) => wrapStruct(definition, at, false),
  };
}
