/** Passes a JavaScript function to C as a function pointer, for as long as C may call it. */

import { newError } from "./glib-error.ts";
import { type CType, wordFunction } from "../native/c-call.ts";
import { type Address, writeWord } from "../native/memory.ts";
import type { Scope } from "../native/scope.ts";
import {
  argumentAt,
  currentVisit,
  type NativeHandler,
  Trampoline,
  wordArgument,
} from "../native/trampoline.ts";
import { Instance } from "../object/instance.ts";
import type { Handle } from "../object/lifetime.ts";
import { type CallbackDefinition, definitionNamed } from "../object/registry.ts";
import type { ParameterSpec } from "../base/schema.ts";
import { codecFor } from "./codec-for.ts";
import { type Callback, incomingParameters, incomingTypes, Receiver } from "./incoming.ts";
import { awaitNotice, type Notice } from "./notices.ts";

/** A function pointer, with the user data and destroy notification that go with it. */
export interface NativeCallback extends Partial<Notice> {
  readonly code: Address;
  /** Present if C will give notice. */
  readonly held?: Held;
}

/** The results that mean "carry on", of the callbacks for which zero would drop data. */
const FALLBACKS: Readonly<Record<string, number>> = {
  "Gst.BusSyncHandler": 1,
  "Gst.PadProbeCallback": 1,
};

const g_object_weak_ref = wordFunction("gobject", "g_object_weak_ref", 3);

/** Gives a callback that was passed without a destroy notification the life of an object. */
export function dropWith(object: object, { destroy, data }: NativeCallback): void {
  g_object_weak_ref(Instance.addressOf(object), destroy, data);
}

/** The functions that one parameter takes. */
export class CallbackParameter {
  readonly #receiver: Receiver;
  readonly #result: CType;
  readonly #parameters: CType[];
  readonly #throws: boolean;

  constructor(readonly spec: ParameterSpec, subject: string) {
    const signature = (definitionNamed(spec.type as string) as CallbackDefinition).signature();
    const parameters = incomingParameters(signature);
    const result = signature.returns && codecFor(signature.returns);
    this.#receiver = new Receiver(subject, parameters, result, argumentAt, signature.returns);
    this.#result = result?.ctype ?? "void";
    this.#parameters = incomingTypes(parameters, signature.throws);
    this.#throws = signature.throws ?? false;
  }

  /** Hands `callback` over. */
  pass(callback: Callback, scope: Scope): NativeCallback {
    const isNoticed = this.spec.scope === "notified" || this.spec.scope === "result";
    if (isNoticed) return this.#passUntilNotice(new Held(callback));
    const isOnce = this.spec.scope === "async";
    const trampoline = this.#trampoline(() => {
      if (isOnce) queueMicrotask(() => trampoline.close());
      return callback;
    });
    if (this.spec.scope === "call") scope.defer(() => trampoline.close());
    return { code: trampoline.code };
  }

  // Apart from the above, so that the closures made here cannot capture the callback.
  #passUntilNotice(held: Held): NativeCallback {
    const trampoline = this.#trampoline(() => held.callback);
    const notice = awaitNotice(() => {
      trampoline.close();
      held.drop();
    }, this.spec.holdsLoop);
    return { code: trampoline.code, held, ...notice };
  }

  #trampoline(find: () => Callback | undefined): Trampoline {
    const errorIndex = this.#parameters.length - 1;
    const handler: NativeHandler = (table, result) => {
      const callback = find();
      try {
        if (callback) this.#receiver.receive(callback, [], table, result);
      } catch (error) {
        if (!this.#throws || currentVisit()?.hasLeft) throw error;
        if (wordArgument(table, errorIndex) === 0) throw error;
        writeWord(wordArgument(table, errorIndex), newError(error));
      }
    };
    return new Trampoline(this.#result, this.#parameters, handler, {
      subject: this.#receiver.subject,
      fallback: FALLBACKS[this.spec.type as string],
    });
  }
}

/** Holds a callback until C drops it. */
export class Held {
  #callback: Callback | undefined;
  #owner: Handle | undefined;

  constructor(callback: Callback) {
    this.#callback = callback;
  }

  get #retained(): Map<unknown, unknown> | undefined {
    const wrapper = this.#owner?.wrapper;
    return wrapper && Instance.retainedBy(wrapper);
  }

  get callback(): Callback | undefined {
    return this.#callback ?? this.#retained?.get(this) as Callback | undefined;
  }

  /** Lets a GObject's wrapper hold the callback, which then may capture it without a leak. */
  moveTo(owner: unknown): void {
    const handle = Instance.handleOf(owner);
    if (!handle?.counting.isObject || !this.#callback) return;
    this.#owner = handle;
    this.#retained!.set(this, this.#callback);
    this.#callback = undefined;
  }

  drop(): void {
    this.#callback = undefined;
    this.#retained?.delete(this);
  }
}
