/** A GObject that stands for a JavaScript value where C takes only GValues, as in a drag. */

import { g_object_new_with_properties } from "../native/c-api.ts";
import { Fundamental, runtimeType } from "../object/gtype.ts";
import { gtypeFromName } from "../object/registry.ts";
import { Instance, isA } from "../object/instance.ts";
import { wrap } from "../object/wrap.ts";
import { registerType } from "./gtypes.ts";

const NAME = "MullionCarrier";

/** The GType of carriers. An earlier isolate may have registered it. */
export function carrierType(): number {
  return runtimeType(gtypeFromName(NAME) || registerType(NAME, Fundamental.OBJECT, [])).gtype;
}

/** A new carrier, which holds `value` for as long as it lives. */
export function carry(value: unknown): object {
  const carrier = wrap(g_object_new_with_properties(carrierType(), 0, 0, 0), true);
  Instance.retainedBy(carrier).set(NAME, value);
  return carrier;
}

/** What a carrier holds. Any other value stands for itself. */
export function unload(value: unknown): unknown {
  return isA(value, NAME) ? Instance.retainedBy(value as object).get(NAME) : value;
}
