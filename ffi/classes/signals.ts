/** Finds the signals of a class, and emits them. */

import { suggestion, valueError } from "../base/errors.ts";
import { kebabCase } from "../base/names.ts";
import type { SignatureSpec } from "../base/schema.ts";
import { codecFor } from "../marshal/codec-for.ts";
import type { Codec } from "../marshal/codec.ts";
import { codecOfGType, replacing, takeValue, VALUE_DATA, VALUE_SIZE } from "../marshal/gvalue.ts";
import {
  type Callback,
  type IncomingParameter,
  Receiver,
  signalParameters,
} from "../marshal/incoming.ts";
import * as c from "../native/c-api.ts";
import { enterC, heedAlarm } from "../native/c-call.ts";
import { bindDirectly } from "../native/libraries.ts";
import { type Address, POINTER_SIZE, readU32, readWord, writeWord } from "../native/memory.ts";
import { stack, withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { expectThreads, hasThreads } from "../native/trampoline.ts";
import { tooOldError } from "../native/versions.ts";
import { Fundamental, type RuntimeType, runtimeType } from "../object/gtype.ts";
import { Instance, typeOfObject } from "../object/instance.ts";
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
export function requireSignal(type: RuntimeType, name: string): Signal {
  const signal = typeof name === "string" ? findSignal(type, name) : undefined;
  if (signal) return signal;
  const text = String(name);
  throw tooNewSignal(type, text, `${type.title} signal "${text}"`) ?? new TypeError(
    `${type.title} has no signal "${text}".${suggestion(text, signalNames(type))}`,
  );
}

/** Emits a signal by name, and returns its result. */
export function emit(object: object, name: string, args: readonly unknown[]): unknown {
  const type = typeOfObject(object);
  const signal = requireSignal(type, name);
  if (!signal.isThreaded) return signal.emit(object, type, args);
  // An action signal, such as an appsink's "pull-sample", is a function by another name.
  return expectThreads().whileWaiting(`${type.title}.emit`, () => signal.emit(object, type, args));
}
