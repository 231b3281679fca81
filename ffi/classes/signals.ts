/** Connects JavaScript functions to signals, and emits them. */

import { immediateResult, mismatch, reportError, suggestion, valueError } from "../base/errors.ts";
import { closureFactory, resultIn } from "../marshal/closures.ts";
import { codecFor } from "../marshal/codec-for.ts";
import type { Codec } from "../marshal/codec.ts";
import { codecOfGType, replacing, takeValue, VALUE_DATA, VALUE_SIZE } from "../marshal/gvalue.ts";
import {
  type Callback,
  type IncomingParameter,
  Receiver,
  signalParameters,
} from "../marshal/incoming.ts";
import { kebabCase } from "../base/names.ts";
import * as c from "../native/c-api.ts";
import { enterC, heedAlarm } from "../native/c-call.ts";
import { bindDirectly } from "../native/libraries.ts";
import { type Address, POINTER_SIZE, readU32, readWord, writeWord } from "../native/memory.ts";
import { stack, withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import type { ClosureCall } from "../native/threads/desk.ts";
import { expectThreads, hasThreads, reportMissedCall } from "../native/trampoline.ts";
import type { ConnectOptions } from "../base/declared-types.ts";
import type { SignatureSpec } from "../base/schema.ts";
import { tooOldError } from "../native/versions.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance, typeOfObject } from "../object/instance.ts";
import { type Farewell, type Handle, handleAt } from "../object/lifetime.ts";
import { wrap } from "../object/wrap.ts";
import { requireProperty } from "./properties.ts";

// The layout of a GSignalQuery. The lowest bit of a type in it is a flag.
const QUERY_SIZE = 56, RETURN_TYPE = 32, PARAMETER_COUNT = 40, PARAMETER_TYPES = 48;
const readSignalType = (at: Address) => readWord(at) - (readU32(at) & 1);

/** The first GValue is the object itself. */
const locateArgument = (values: Address, index: number) =>
  values + (index + 1) * VALUE_SIZE + VALUE_DATA;

let g_signal_emitv: ReturnType<typeof bindDirectly> | undefined;

function emitValues(values: Address, id: number, detail: number, result: Address): void {
  g_signal_emitv ??= bindDirectly(
    "gobject",
    "g_signal_emitv",
    ["usize", "u32", "u32", "usize"],
    "void",
  );
  enterC();
  g_signal_emitv(BigInt(values), id, detail, BigInt(result));
  heedAlarm();
}

/** One signal of a class, with its detail if it has one. */
export class Signal {
  readonly receiver: Receiver;
  readonly #resultType: number;
  readonly #resultCodec: Codec | undefined;
  readonly #parameterTypes: number[];

  constructor(
    readonly subject: string,
    readonly rule: SignalRule | undefined,
    readonly id: number,
    readonly detail: number,
    spec: SignatureSpec | undefined,
    /** Its class may emit it on another thread. */
    readonly isThreaded: boolean,
  ) {
    [this.#resultType, ...this.#parameterTypes] = withScope((scope) => {
      const query = scope.allocate(QUERY_SIZE);
      c.g_signal_query(id, query);
      const types = readWord(query + PARAMETER_TYPES), length = readU32(query + PARAMETER_COUNT);
      const parameters = Array.from({ length }, (_, at) => types + at * POINTER_SIZE);
      return [query + RETURN_TYPE, ...parameters].map(readSignalType);
    });
    // GIR knows what a bare pointer points to; the GTypes serve the signals that it lacks.
    const parameters: IncomingParameter[] = spec
      ? signalParameters(spec)
      : this.#parameterTypes.map((type, at) => ({
        spec: { name: `${at + 1}` },
        codec: codecOfGType(type),
      }));
    const result = this.#resultType === Fundamental.NONE
      ? undefined
      : spec?.returns
      ? codecFor({ ...spec.returns, nullable: true, transfer: "full" })
      : codecOfGType(this.#resultType, "full");
    this.#resultCodec = spec?.returns && codecFor({ type: spec.returns.type, nullable: true });
    // Each handler's result takes the place of the one before.
    const stored = result && replacing(result);
    this.receiver = new Receiver(`a handler of ${subject}`, parameters, stored, locateArgument);
  }

  /** Why a handler cannot run once the emission is over, if it cannot. */
  get objectionToDelay(): string | undefined {
    if (this.rule?.isLast) return "its object ends with it";
    const fleeting = this.receiver.parameters.find(({ codec }, index) =>
      runtimeType(this.#parameterTypes[index]).fundamental === Fundamental.POINTER ||
      codec.struct?.members.borrows || codec.struct?.members.onlyLent
    );
    return fleeting && `its argument "${fleeting.spec.name}" is valid only during the emission`;
  }

  /** Emits the signal on an instance of the class. */
  emit(object: object, type: RuntimeType, args: readonly unknown[]): unknown {
    const { parameters } = this.receiver, mark = stack.begin();
    try {
      const result = stack.allocate((parameters.length + 2) * VALUE_SIZE);
      const values = result + VALUE_SIZE;
      writeWord(values, type.gtype);
      writeWord(values + VALUE_DATA, Instance.addressOf(object));
      for (let index = 0; index < parameters.length; index++) {
        const { spec, codec } = parameters[index], at = locateArgument(values, index);
        const isLength = spec.role === "length";
        if (isLength) args = args.toSpliced(index, 0, (args[spec.serves!] as unknown[])?.length);
        const isRaw = (spec.role && !isLength) || spec.direction || spec.bytesOf !== undefined;
        const problem = isRaw ? "cannot be passed from JavaScript" : codec.check(args[index]);
        if (problem) throw valueError(`Emitting ${this.subject}: argument "${spec.name}"`, problem);
        writeWord(at - VALUE_DATA, this.#parameterTypes[index]);
        codec.write(at, args[index], stack);
      }
      const hasResult = this.#resultType !== Fundamental.NONE;
      if (hasResult) c.g_value_init(result, this.#resultType);
      emitValues(values, this.id, this.detail, hasResult ? result : 0);
      return hasResult ? takeValue(result, this.#resultCodec) : undefined;
    } finally {
      stack.end(mark);
    }
  }
}

/** What is special about a signal. */
export interface SignalRule {
  /** It has no arguments and tells of the object's end, as "destroy" does of a widget's. */
  readonly isLast?: boolean;
  /** Makes the function that is connected in place of a handler. */
  decorate?(handler: Callback): Callback;
}

const rules: [typeName: string, name: string, rule: SignalRule][] = [];

/** Call before the signal is first used. */
export function defineSignalRule(typeName: string, name: string, rule: SignalRule): void {
  rules.push([typeName, name, rule]);
}

const found = new Map<RuntimeType, Map<string, Signal | undefined>>();

/** The classes of GIO that emit signals on threads of its own. */
const THREADED_CLASSES = [
  "GDBusAuthObserver",
  "GDBusInterfaceSkeleton",
  "GDBusObjectSkeleton",
  "GDBusServer",
  "GThreadedSocketService",
];

function isThreaded(type: RuntimeType): boolean {
  return type.lineage().some(({ name, definition }) =>
    THREADED_CLASSES.includes(name) || (definition && hasThreads(definition.library))
  );
}

function lookUp(type: RuntimeType, detailedName: string): Signal | undefined {
  const [given, ...details] = detailedName.split("::"), name = kebabCase(given);
  if (!/^[a-z][a-z0-9-]*$/.test(name)) return undefined;
  // GObject accepts any detail, so a mistyped property would only ever be silent.
  if (name === "notify" && details.length > 0) {
    details[0] = kebabCase(requireProperty(type, details[0]).name);
  }
  c.g_type_class_ref(type.gtype);
  return withScope((scope) => {
    const id = scope.allocate(8), detail = id + 4;
    const text = writeText([name, ...details].join("::"), scope);
    if (!c.g_signal_parse_name(text, type.gtype, id, detail, 1)) return undefined;
    const subject = `${type.title} "${detailedName}"`;
    return new Signal(
      subject,
      rules.find(([typeName, ruled]) => ruled === name && type.isA(typeName))?.[2],
      readU32(id),
      readU32(detail),
      type.declaration("signals", name)?.[1],
      isThreaded(type),
    );
  });
}

/** A class's signal, by a name such as "clicked" or "notify::label". */
export function findSignal(type: RuntimeType, name: string): Signal | undefined {
  let ofType = found.get(type);
  if (!ofType) found.set(type, ofType = new Map());
  let signal = ofType.get(name);
  if (!signal && !ofType.has(name)) ofType.set(name, signal = lookUp(type, name));
  return signal;
}

/** The names of the signals that the tables list for a class. */
export function signalNames(type: RuntimeType): string[] {
  return type.lineage().flatMap(({ definition }) => Object.keys(definition?.members.signals ?? {}));
}

/** The error for a signal that the tables know and the installed library does not. */
export function tooNewSignal(type: RuntimeType, name: string, subject: string): Error | undefined {
  const [definition, spec] = type.declaration("signals", kebabCase(name)) ?? [];
  return definition && tooOldError(subject, definition.library, spec?.since);
}

/** As `findSignal`, but throws for a name that the class does not have. */
function requireSignal(type: RuntimeType, name: string): Signal {
  const signal = typeof name === "string" ? findSignal(type, name) : undefined;
  if (signal) return signal;
  const text = String(name);
  throw tooNewSignal(type, text, `${type.title} signal "${text}"`) ?? new TypeError(
    `${type.title} has no signal "${text}".${suggestion(text, signalNames(type))}`,
  );
}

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

/** Emits a signal by name, and returns its result. */
export function emit(object: object, name: string, args: readonly unknown[]): unknown {
  const type = typeOfObject(object);
  const signal = requireSignal(type, name);
  if (!signal.isThreaded) return signal.emit(object, type, args);
  // An action signal, such as an appsink's "pull-sample", is a function by another name.
  return expectThreads().whileWaiting(`${type.title}.emit`, () => signal.emit(object, type, args));
}
