/** What Mullion keeps for each instance of a registered class. */

import { reportError } from "../base/errors.ts";
import { Instance } from "../object/instance.ts";

const STATE = Symbol("state");

export class State {
  /** Its constructor has been called. Until then, and without one, C's own versions serve. */
  isLive = false;
  /** Its constructor has returned, and the class has been checked. */
  isSettled = false;
  isDisposed = false;
  /** Those of its properties that have no accessor of the class's own. */
  readonly values = new Map<string, unknown>();
  #waiting: (() => void)[] = [];
  #prototype: object | undefined;

  constructor(readonly instance: object) {}

  /** Puts off a call of one of the class's setters, which needs the class's fields. */
  defer(write: () => void): void {
    this.#waiting.push(write);
  }

  /**
   * Nothing tells when a constructor has made its fields, so the deferred setters are tried as the
   * instance is next used. A stand-in for its prototype notices that.
   */
  flushAtNextUse(): void {
    if (this.#waiting.length === 0) return;
    this.#prototype = Object.getPrototypeOf(this.instance);
    const trap = (act: typeof Reflect.get | typeof Reflect.set) => (...args: unknown[]) => {
      this.flush(false);
      return Reflect.apply(act, undefined, args);
    };
    const traps = { get: trap(Reflect.get), set: trap(Reflect.set) };
    Object.setPrototypeOf(this.instance, new Proxy(Object.create(this.#prototype!), traps));
  }

  /** Calls the deferred setters. Before the last chance, one that misses a field goes on waiting. */
  flush(isLastChance: boolean): void {
    if (this.#waiting.length === 0) return;
    if (this.#prototype) Object.setPrototypeOf(this.instance, this.#prototype);
    for (const write of this.#waiting.splice(0)) {
      try {
        write();
      } catch (error) {
        if (isLastChance || !(error instanceof TypeError)) reportError(error);
        else this.defer(write);
      }
    }
    this.flushAtNextUse();
  }

  get hasWaiting(): boolean {
    return this.#waiting.length > 0;
  }
}

export function stateOf(instance: object): State {
  const retained = Instance.retainedBy(instance);
  if (!retained.has(STATE)) retained.set(STATE, new State(instance));
  return retained.get(STATE) as State;
}
