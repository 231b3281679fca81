/** Finds or makes the wrapper of an instance that comes from C. */

import {
  g_object_is_floating,
  g_object_ref,
  g_object_ref_sink,
  g_object_unref,
} from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { addBallast } from "./ballast.ts";
import { classes } from "./class-source.ts";
import { Fundamental, type RuntimeType, runtimeType, typeOfInstance } from "./gtype.ts";
import type { Instance } from "./instance.ts";
import { type Counting, Handle, handleAt } from "./lifetime.ts";
import { containment, setOwner } from "./parts.ts";
import { referenceCount } from "./references.ts";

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
  const handle = handleAt(address);
  if (!handle) return wrapFirst(address, isOwned);
  const wrapper = handle.wrapper as Instance | undefined ?? wrapAgain(handle);
  handle.isShared = true;
  handle.use(wrapper);
  if (!isOwned) return wrapper;
  // An instance of a subclass gets its wrapper while it still floats.
  if (handle.type.isA("GInitiallyUnowned") && g_object_is_floating(address)) {
    g_object_ref_sink(address);
  }
  handle.counting.unref(address);
  return wrapper;
}

function wrapFirst(address: Address, isOwned: boolean): Instance {
  const type = typeOfInstance(address);
  const counting = countingOf(type);
  if (!isOwned && containment.isHeldFloating(address, type)) g_object_ref(address);
  else if (!isOwned || isFloating(address, type)) counting.ref(address);
  const wrapper = newWrapper(new Handle(address, type, counting));
  // JavaScript meets what it made before that is put anywhere, so C made this one.
  const container = containment.containerOf(address, type);
  if (container) tieToContainer(wrapper, container);
  return wrapper;
}

/** For an instance whose wrapper has been collected, and which has not been released yet. */
function wrapAgain(handle: Handle): Instance {
  const wrapper = newWrapper(handle);
  if (handle.owner) setOwner(wrapper, wrap(handle.owner.address, false));
  return wrapper;
}

function newWrapper(handle: Handle): Instance {
  const wrapper = new (classes.wrapperClassOf(handle.type))(handle);
  for (let type: RuntimeType | undefined = handle.type; type; type = type.parent) {
    addBallast(wrapper, type.name, handle.address);
  }
  return wrapper;
}

/** Makes a wrapper a part of the object that it is in. */
export function tieToContainer(part: object, container: Address): void {
  // One without references is being finalized.
  if (referenceCount(container) > 0) setOwner(part, wrap(container, false));
}

function isFloating(address: Address, type: RuntimeType): boolean {
  // Every function that makes a GParamSpec returns it floating, whatever its annotation says.
  if (type.fundamental === Fundamental.PARAM) return true;
  return type.fundamental === Fundamental.OBJECT && g_object_is_floating(address) !== 0;
}
