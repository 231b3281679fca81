/** A GObject that stands for a JavaScript value where GTK takes only GValues, as in a drag. */

import { wordFunction } from "../native/c-call.ts";
import { readU32, write16 } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Fundamental, runtimeType } from "../object/gtype.ts";
import { gtypeFromName } from "../object/registry.ts";
import { Instance, isA } from "../object/instance.ts";
import { wrap } from "../object/wrap.ts";

const NAME = "MullionCarrier";
// The layouts of a GTypeQuery and a GTypeInfo.
const QUERY_SIZE = 24, CLASS_SIZE = 16, INSTANCE_SIZE = 20, INFO_SIZE = 72, INFO_INSTANCE_SIZE = 48;

const g_type_query = wordFunction("gobject", "g_type_query", 2);
const g_type_register_static = wordFunction("gobject", "g_type_register_static", 4, "word");
const g_object_new = wordFunction("gobject", "g_object_new_with_properties", 4, "word");

function register(): number {
  return withScope((scope) => {
    const query = scope.allocate(QUERY_SIZE), info = scope.allocate(INFO_SIZE);
    g_type_query(Fundamental.OBJECT, query);
    write16(info, readU32(query + CLASS_SIZE));
    write16(info + INFO_INSTANCE_SIZE, readU32(query + INSTANCE_SIZE));
    return g_type_register_static(Fundamental.OBJECT, writeText(NAME, scope), info, 0);
  });
}

/** The GType of carriers. An earlier isolate may have registered it. */
export function carrierType(): number {
  return runtimeType(gtypeFromName(NAME) || register()).gtype;
}

/** A new carrier, which holds `value` for as long as it lives. */
export function carry(value: unknown): object {
  const carrier = wrap(g_object_new(carrierType(), 0, 0, 0), true);
  Instance.retainedBy(carrier).set(NAME, value);
  return carrier;
}

/** What a carrier holds. Any other value stands for itself. */
export function unload(value: unknown): unknown {
  return isA(value, NAME) ? Instance.retainedBy(value as object).get(NAME) : value;
}
