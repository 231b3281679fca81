/** Connects JavaScript functions to signals. */

import type { ConnectOptions } from "../base/declared-types.ts";
import { immediateResult, mismatch, reportError, suggestion, valueError } from "../base/errors.ts";
import { closureFactory, resultIn } from "../marshal/closures.ts";
import { VALUE_DATA } from "../marshal/gvalue.ts";
import type { Callback } from "../marshal/incoming.ts";
import * as c from "../native/c-api.ts";
import { type Address, readWord } from "../native/memory.ts";
import type { ClosureCall } from "../native/threads/desk.ts";
import { expectThreads, reportMissedCall } from "../native/trampoline.ts";
import { Instance, typeOfObject } from "../object/instance.ts";
import { type Farewell, type Handle, handleAt } from "../object/lifetime.ts";
import { wrap } from "../object/wrap.ts";
import { requireSignal, type Signal } from "./signals.ts";

/** A handler on an object. The wrapper retains it under the address of its closure. */
class Connection {
  constructor(readonly id: number, readonly signal: Signal, readonly handler: Callback) {}
}

/**
 * The handlers of an object's last signal. C would emit it only after the wrapper, which holds a
 * reference, is gone. So the record holds these, and they run before it lets go of the object.
 */
class LastConnections extends Map<Address, Connection> implements Farewell {
  constructor(readonly handle: Handle) {
    super();
  }

  run(): void {
    for (const { id, handler } of this.values()) {
      const wrapper = wrap(this.handle.address, false);
      disconnect(wrapper, id);
      try {
        immediateResult(handler(wrapper));
      } catch (error) {
        reportError(error);
      }
    }
  }
}

const lastConnectionsOf = (handle: Handle) => handle.farewell as LastConnections | undefined;

// The closure finds its handler through the object, so it needs no destroy notification.
/** Without `table`, C takes no result. */
function marshal(closure: Address, values: Address, table: Address): void {
  const handle = handleAt(readWord(values + VALUE_DATA));
  const wrapper = handle?.wrapper;
  const connection = wrapper && Instance.retainedBy(wrapper).get(closure) as Connection | undefined;
  if (!connection) {
    if (handle && lastConnectionsOf(handle)?.has(closure)) handle.farewell!.run();
    return;
  }
  handle.isShared = true;
  handle.use(wrapper);
  const { handler, signal: { receiver } } = connection;
  if (receiver.isBare) return void immediateResult(handler(wrapper));
  const result = table && resultIn(table);
  receiver.receive(handler, [wrapper], values, result && result + VALUE_DATA);
}

function marshalQueued({ closure, values }: ClosureCall): void {
  marshal(closure, values, 0);
}

/** Serves an emission that has gone on without its handler, as JavaScript was blocked. */
function marshalLate(call: ClosureCall): void {
  const wrapper = handleAt(readWord(call.values + VALUE_DATA))?.wrapper;
  const connection = wrapper && Instance.retainedBy(wrapper).get(call.closure);
  if (!(connection instanceof Connection)) return;
  const { receiver, objectionToDelay } = connection.signal;
  if (!objectionToDelay && !receiver.asks) return marshalQueued(call);
  const otherCure = objectionToDelay ? "" : ", or connect it with { queued: true }";
  reportMissedCall(
    receiver.subject,
    `Disconnect it before a call that waits for its thread${otherCure}.`,
  );
}

const newClosure = closureFactory(marshal, marshalLate);
const newQueuedClosure = closureFactory(undefined, marshalQueued);

/** Connects a handler, which gets the object and then the signal's arguments. Returns its id. */
export function connectSignal(
  object: object,
  signal: Signal,
  handler: Callback,
  { after, queued }: ConnectOptions = {},
): number {
  if (queued || signal.isThreaded) expectThreads();
  const address = Instance.addressOf(object);
  const closure = queued ? newQueuedClosure() : newClosure();
  const id = c.g_signal_connect_closure_by_id(
    address,
    signal.id,
    signal.detail,
    closure,
    after ? 1 : 0,
  );
  const connection = new Connection(id, signal, signal.rule?.decorate?.(handler) ?? handler);
  if (signal.rule?.isLast) {
    const handle = Instance.handleOf(object)!;
    handle.farewell ??= new LastConnections(handle);
    lastConnectionsOf(handle)!.set(closure, connection);
  } else {
    Instance.retainedBy(object).set(closure, connection);
  }
  return id;
}

const CONNECT_OPTIONS = ["after", "queued"];

function checkedOptions(signal: Signal, given: unknown): ConnectOptions {
  if (typeof given !== "object" || given === null) return { after: Boolean(given) };
  const subject = `Connecting to ${signal.subject}`;
  for (const key of Object.keys(given)) {
    if (CONNECT_OPTIONS.includes(key)) continue;
    throw new TypeError(
      `${subject}: there is no option "${key}".${suggestion(key, CONNECT_OPTIONS)}`,
    );
  }
  const objection = (given as ConnectOptions).queued && signal.objectionToDelay;
  if (objection) throw new TypeError(`${subject}: it cannot be queued, as ${objection}.`);
  return given;
}

/** As `connectSignal`, by name and with checks. */
export function connect(object: object, name: string, handler: unknown, options?: unknown): number {
  const signal = requireSignal(typeOfObject(object), name);
  if (typeof handler !== "function") {
    throw valueError(`The handler of ${signal.subject}`, mismatch("a function", handler));
  }
  return connectSignal(object, signal, handler as Callback, checkedOptions(signal, options));
}

/** Disconnects a handler. One that is already gone is no error. */
export function disconnect(object: object, id: number): void {
  const { title } = typeOfObject(object);
  if (!Number.isInteger(id)) {
    throw valueError(`${title}.disconnect(): the id`, mismatch("a number from connect()", id));
  }
  const handle = Instance.handleOf(object)!;
  if (handle.state === "released") return;
  const address = Instance.addressOf(object);
  for (const connections of [Instance.retainedBy(object), lastConnectionsOf(handle)]) {
    for (const [closure, connection] of connections ?? []) {
      if (!(connection instanceof Connection) || connection.id !== id) continue;
      connections!.delete(closure as Address);
      if (c.g_signal_handler_is_connected(address, id)) c.g_signal_handler_disconnect(address, id);
    }
  }
}
