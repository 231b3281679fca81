/** The base of every wrapper of a GObject or of another reference-counted instance. */

import { mismatch, valueError } from "../base/errors.ts";
import type { Address } from "../native/memory.ts";
import type { RuntimeType } from "./gtype.ts";
import type { Handle } from "./lifetime.ts";
import { noteWaiting } from "./pressure.ts";

export class Instance {
  readonly #handle: Handle;
  #tag: object | undefined = undefined;
  #retained: Map<unknown, unknown> | undefined;

  constructor(handle: Handle) {
    this.#handle = handle;
    handle.adopt(this);
  }

  /** The record behind a value, if the value is a wrapper. */
  static handleOf(value: unknown): Handle | undefined {
    return typeof value === "object" && value !== null && #handle in value
      ? value.#handle
      : undefined;
  }

  /** What a layer above has tied to a wrapper. It costs the collector less than a `WeakMap`. */
  static tagOf(value: object): object | undefined {
    return #tag in value ? value.#tag : undefined;
  }

  static setTag(wrapper: object, tag: object): void {
    (wrapper as Instance).#tag = tag;
  }

  /** The address of a wrapper's instance, for C to use. */
  static addressOf(wrapper: object): Address {
    return (wrapper as Instance).#handle.use(wrapper);
  }

  /**
   * What the instance's C side points to in JavaScript, such as its handlers. Only the wrapper
   * holds these, so a handler that captures its own object does not keep that object alive.
   */
  static retainedBy(wrapper: object): Map<unknown, unknown> {
    return (wrapper as Instance).#retained ??= new Map();
  }

  /** Whether a new wrapper in its place would lack a handler or a field. */
  static hasState(wrapper: object): boolean {
    const retained = (wrapper as Instance).#retained?.size ?? 0;
    return retained > 0 || Reflect.ownKeys(wrapper).length > 0;
  }
}

/** Whether a value wraps an instance of the class or interface with this GType name. */
export function isA(value: unknown, typeName: string): boolean {
  return Instance.handleOf(value)?.type.isA(typeName) ?? false;
}

/** The type of a GObject. Throws for any other value. */
export function typeOfObject(value: unknown): RuntimeType {
  const handle = Instance.handleOf(value);
  if (handle?.counting.isObject) return handle.type;
  throw valueError("The object", mismatch("a GObject.Object", value));
}

/** Whether anything but its creator may still hold a wrapper that `createPrivate` made. */
export function isShared(wrapper: object): boolean {
  return Instance.handleOf(wrapper)!.isShared;
}

/** Marks a wrapper as handed to other code, so that only the collector may free it. */
export function share<T extends object>(wrapper: T): T {
  Instance.handleOf(wrapper)!.isShared = true;
  return wrapper;
}

/** Keys a method that tells an instance of a subclass that its creator is done with it. */
export const ON_RELINQUISH: unique symbol = Symbol("relinquish");

/** Ends the creator's use of a wrapper. One that was never shared is freed at once. */
export function relinquish(wrapper: object): void {
  const handle = Instance.handleOf(wrapper)!;
  if (!handle.isShared) return handle.release();
  (wrapper as { [ON_RELINQUISH]?(): void })[ON_RELINQUISH]?.();
  handle.sweep();
  noteWaiting();
}

/** Gives back an object that C only lent for a call, and that must end when C is done with it. */
export function giveBack(wrapper: object): void {
  Instance.handleOf(wrapper)!.release();
}
