/** Connects JavaScript functions to signals, and emits them. */

import { immediateResult, mismatch, reportError, suggestion, valueError } from "../base/errors.ts";
import { closureFactory } from "../marshal/closures.ts";
import { codecFor } from "../marshal/codec-for.ts";
import { codecOfGType, takeValue, VALUE_DATA, VALUE_SIZE } from "../marshal/gvalue.ts";
import {
  type Callback,
  type IncomingParameter,
  incomingParameters,
  Receiver,
} from "../marshal/incoming.ts";
import { kebabCase } from "../base/names.ts";
import * as c from "../native/c-api.ts";
import { type Address, POINTER_SIZE, readU32, readWord, writeWord } from "../native/memory.ts";
import { stack, withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import type { SignatureSpec } from "../base/schema.ts";
import { tooOldError } from "../native/versions.ts";
import { Fundamental, type RuntimeType } from "../object/gtype.ts";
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

/** One signal of a class, with its detail if it has one. */
export class Signal {
  readonly receiver: Receiver;
  readonly #resultType: number;
  readonly #parameterTypes: number[];

  constructor(
    readonly subject: string,
    readonly rule: SignalRule | undefined,
    readonly id: number,
    readonly detail: number,
    spec: SignatureSpec | undefined,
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
      ? incomingParameters(spec)
      : this.#parameterTypes.map((type, at) => ({
        spec: { name: `${at + 1}` },
        codec: codecOfGType(type),
      }));
    const result = this.#resultType === Fundamental.NONE
      ? undefined
      : spec?.returns
      ? codecFor({ ...spec.returns, nullable: true, transfer: "full" })
      : codecOfGType(this.#resultType, "full");
    this.receiver = new Receiver(`a handler of ${subject}`, parameters, result, locateArgument);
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
      c.g_signal_emitv(values, this.id, this.detail, hasResult ? result : 0);
      return hasResult ? takeValue(result) : undefined;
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
const newClosure = closureFactory((closure, result, values) => {
  const handle = handleAt(readWord(values + VALUE_DATA));
  const wrapper = handle?.wrapper;
  const connection = wrapper && Instance.retainedBy(wrapper).get(closure) as Connection | undefined;
  if (!connection) {
    if (handle && lastConnectionsOf(handle)?.has(closure)) handle.farewell!.run();
    return;
  }
  handle.isShared = true;
  handle.use(wrapper);
  connection.signal.receiver
    .receive(connection.handler, [wrapper], values, result && result + VALUE_DATA);
});

/** Connects a handler, which gets the object and then the signal's arguments. Returns its id. */
export function connectSignal(
  object: object,
  signal: Signal,
  handler: Callback,
  isAfter = false,
): number {
  const closure = newClosure(), address = Instance.addressOf(object);
  const id = c.g_signal_connect_closure_by_id(address, signal.id, signal.detail, closure, +isAfter);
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

/** As `connectSignal`, by name and with checks. */
export function connect(object: object, name: string, handler: unknown, isAfter = false): number {
  const signal = requireSignal(typeOfObject(object), name);
  if (typeof handler !== "function") {
    throw valueError(`The handler of ${signal.subject}`, mismatch("a function", handler));
  }
  return connectSignal(object, signal, handler as Callback, Boolean(isAfter));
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
  return requireSignal(type, name).emit(object, type, args);
}
