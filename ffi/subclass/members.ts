/** Installs a class's properties and signals as GObject initialises it. */

import * as GLib from "../generated/glib.js";
import * as GObject from "../generated/gobject.js";
import { requireSymbol, wordFunction } from "../native/c-call.ts";
import { callWords } from "../native/many-words.ts";
import { g_object_class_find_property } from "../native/c-api.ts";
import { type Address, POINTER_SIZE, writeWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Fundamental } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import type { DeclaredSignal } from "./options.ts";
import type { OwnProperty } from "./own-property.ts";

const installProperty = wordFunction("gobject", "g_object_class_install_property", 3);
const overrideProperty = wordFunction("gobject", "g_object_class_override_property", 3);
const findInInterface = wordFunction("gobject", "g_object_interface_find_property", 2, "word");

function paramSpecOf({ cName, declared, isWritable }: OwnProperty): GObject.ParamSpec {
  const { kind, initial, range = [0, 0], isConstructOnly } = declared!;
  const { READABLE, WRITABLE, CONSTRUCT_ONLY, EXPLICIT_NOTIFY } = GObject.ParamFlags;
  const flags = READABLE | EXPLICIT_NOTIFY | (isWritable ? WRITABLE : 0) |
    (isConstructOnly ? CONSTRUCT_ONLY : 0);
  const names = [cName, null, null] as const;
  const { gtype, fundamental } = kind.load();
  const number = initial as number;
  switch (fundamental) {
    case Fundamental.BOOLEAN:
      return GObject.paramSpecBoolean(...names, initial as boolean, flags);
    case Fundamental.STRING:
      return GObject.paramSpecString(...names, initial as string, flags);
    case Fundamental.INT:
      return GObject.paramSpecInt(...names, ...range, number, flags);
    case Fundamental.UINT:
      return GObject.paramSpecUint(...names, ...range, number, flags);
    case Fundamental.INT64:
      return GObject.paramSpecInt64(...names, ...range, number, flags);
    case Fundamental.DOUBLE:
      return GObject.paramSpecDouble(...names, ...range, number, flags);
    case Fundamental.ENUM:
      return GObject.paramSpecEnum(...names, gtype, number, flags);
    case Fundamental.FLAGS:
      return GObject.paramSpecFlags(...names, gtype, number, flags);
    case Fundamental.VARIANT:
      return GObject.paramSpecVariant(...names, GLib.VariantType.new("*"), null, flags);
    case Fundamental.BOXED:
      return GObject.paramSpecBoxed(...names, gtype, flags);
    case Fundamental.PARAM:
      return GObject.paramSpecParam(...names, gtype, flags);
    default:
      return GObject.paramSpecObject(...names, gtype, flags);
  }
}

/** `interfaces` are the default tables of those that the class implements. */
export function installProperties(
  typeClass: Address,
  properties: readonly OwnProperty[],
  interfaces: readonly Address[],
): void {
  properties.forEach((property, index) => {
    const id = index + 1;
    if (property.declared) {
      return installProperty(typeClass, id, Instance.addressOf(paramSpecOf(property)));
    }
    withScope((scope) => {
      const name = writeText(property.cName, scope);
      // The installed library may be older than the tables.
      const isDemanded = interfaces.some((table) => findInInterface(table, name));
      if (isDemanded && !g_object_class_find_property(typeClass, name)) {
        overrideProperty(typeClass, id, name);
      }
    });
  });
}

export function installSignal(gtype: number, { name, parameters, result }: DeclaredSignal): void {
  const { RUN_LAST, DETAILED, ACTION } = GObject.SignalFlags;
  const resultType = result?.load().gtype ?? Fundamental.NONE;
  const accumulator = resultType === Fundamental.BOOLEAN
    ? requireSymbol("gobject", "g_signal_accumulator_true_handled")
    : 0;
  withScope((scope) => {
    const types = scope.allocate(parameters.length * POINTER_SIZE);
    parameters.forEach((kind, at) => writeWord(types + at * POINTER_SIZE, kind.load().gtype));
    const head = [writeText(name, scope), gtype, RUN_LAST | DETAILED | ACTION];
    const handlers = [0, accumulator, 0, 0];
    const signature = [resultType, parameters.length, types];
    callWords(requireSymbol("gobject", "g_signal_newv"), [...head, ...handlers, ...signature]);
  });
}
