/** Finds or makes the wrapper of an instance that comes from C. */

import { g_object_is_floating, g_object_ref_sink, g_object_unref } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { addBallast } from "./ballast.ts";
import { classes } from "./class-source.ts";
import { Fundamental, type RuntimeType, runtimeType, typeOfInstance } from "./gtype.ts";
import type { Instance } from "./instance.ts";
import { type Counting, Handle, handleAt } from "./lifetime.ts";
import { Part } from "./parts.ts";

const countings = new Map<number, Counting>([
  [Fundamental.OBJECT, { ref: g_object_ref_sink, unref: g_object_unref, isObject: true }],
]);

/** How a type's instances count references. */
export function countingOf(type: RuntimeType): Counting {
  let counting = countings.get(type.fundamental);
  if (counting) return counting;
  const { library, members } = runtimeType(type.fundamental).definition ?? {};
  if (!library || !members?.copy || !members.free) {
    throw new TypeError(`Mullion does not know how to hold a ${type.name}.`);
  }
  counting = {
    ref: wordFunction(library, members.copy, 1),
    unref: wordFunction(library, members.free, 1),
    isObject: false,
  };
  countings.set(type.fundamental, counting);
  return counting;
}

/** The wrapper of the instance at `address`. With `isOwned`, C has given us a reference. */
export function wrap(address: Address, isOwned: boolean): Instance {
  let handle = handleAt(address);
  if (handle) {
    handle.isShared = true;
    handle.part?.hold();
    if (isOwned) handle.counting.unref(address);
    const { wrapper } = handle;
    if (wrapper) {
      handle.use(wrapper);
      return wrapper as Instance;
    }
  } else {
    const type = typeOfInstance(address), counting = countingOf(type);
    if (!isOwned || isFloating(address, type)) counting.ref(address);
    handle = new Handle(address, type, counting);
    handle.part = Part.of(address, type);
  }
  const wrapper = new (classes.wrapperClassOf(handle.type))(handle);
  for (let type: RuntimeType | undefined = handle.type; type; type = type.parent) {
    addBallast(wrapper, type.name, address);
  }
  return wrapper;
}

function isFloating(address: Address, type: RuntimeType): boolean {
  // Every function that makes a GParamSpec returns it floating, whatever its annotation says.
  if (type.fundamental === Fundamental.PARAM) return true;
  return type.fundamental === Fundamental.OBJECT && g_object_is_floating(address) !== 0;
}
