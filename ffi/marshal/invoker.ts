/** Calls one C function with JavaScript arguments. */

import { valueError } from "../base/errors.ts";
import type { CallableSpec, LibraryName, ParameterSpec, ValueSpec } from "../base/schema.ts";
import { callC, callInterface, callWith, type CType, type Frame, frame } from "../native/c-call.ts";
import { findSymbol } from "../native/libraries.ts";
import {
  type Address,
  POINTER_SIZE,
  readI32,
  readWord,
  toPointer,
  writeWord,
} from "../native/memory.ts";
import { type Scope, stack } from "../native/scope.ts";
import { tooOldError } from "../native/versions.ts";
import { planEffects, planTie, type Tie } from "./borrowing.ts";
import type { Call, Parameter } from "./call.ts";
import { codecFor } from "./codec-for.ts";
import type { Codec } from "./codec.ts";
import { readError } from "./glib-error.ts";
import { type Guard, guardOf } from "./guards.ts";
import { lengthReader, planParameter } from "./parameters.ts";

/** A function or method of the bindings. */
export type BoundFunction = (this: unknown, ...args: unknown[]) => unknown;

const MOST_DIRECT = 7;

/** Whether a value depends on the rest of its call: an array on its length, say. */
function needsCall({ type, pointsInto, byValue }: ValueSpec): boolean {
  return pointsInto !== undefined || byValue !== undefined ||
    (typeof type !== "string" && "length" in type);
}

/** Any other key in a parameter's entry asks for more than its codec does. */
const DIRECT_KEYS = ["name", "type", "nullable", "transfer"];

function isDirectParameter(spec: ParameterSpec): boolean {
  return typeof spec.type === "string" &&
    Object.keys(spec).every((key) => DIRECT_KEYS.includes(key));
}

/** Whether a function is a method, each of whose values needs only its codec. */
export function isDirectMethod({ parameters = [], returns, throws }: CallableSpec): boolean {
  return parameters[0]?.name === "this" && parameters.length <= MOST_DIRECT && !throws &&
    parameters.every(isDirectParameter) && !(returns && needsCall(returns));
}

function planStructCall(cif: Address, code: Address, ctypes: CType[], resultSize: number) {
  return ({ slots, scope }: Call): Address => {
    const table = scope.allocate(ctypes.length * POINTER_SIZE);
    ctypes.forEach((ctype, index) => {
      const slot = slots + index * POINTER_SIZE;
      writeWord(table + index * POINTER_SIZE, ctype.startsWith("{") ? readWord(slot) : slot);
    });
    // libffi writes whole words.
    const result = scope.allocate(resultSize + POINTER_SIZE);
    callWith(cif, code, result, table);
    return result;
  };
}

export class Invoker {
  readonly specs: ParameterSpec[];
  readonly #parameters: Parameter[];
  /** The indexes of the parameters that the user passes. */
  readonly #inputs: number[] = [];
  /** The indexes of those that are among the results. */
  readonly #outputs: number[] = [];
  readonly #result: Codec | undefined;
  readonly #resultLength: (call: Call) => number;
  readonly #keptByResult: Parameter[];
  readonly #tieResult: Tie | undefined;
  /** By the index of the parameter. */
  readonly #ties: (Tie | undefined)[];
  readonly #recordEffects: ((values: unknown[]) => void) | undefined;
  readonly #guard: Guard | undefined;
  readonly #cif: Deno.PointerObject;
  readonly #code: Deno.PointerObject;
  readonly #frame: Frame = frame();
  /** Takes the place of the frame, which has no room for a struct. It gives the result's address. */
  readonly #callWithStructs: ((call: Call) => Address) | undefined;

  /** `subject` is the function as users know it, such as "Gtk.Label.setText()". */
  constructor(
    readonly spec: CallableSpec,
    library: LibraryName,
    readonly subject: string,
    address: Address = findSymbol(library, spec.symbol),
  ) {
    if (!address) throw tooOldError(subject, library, spec.since);
    const specs = this.specs = spec.parameters ?? [];
    this.#parameters = specs.map((_, index) => planParameter(index, specs, library, subject));
    this.#parameters.forEach(({ check }, index) => check && this.#inputs.push(index));
    this.#parameters.forEach(({ read }, index) => read && this.#outputs.push(index));
    this.#result = spec.returns && codecFor(spec.returns, !!spec.returns.byValue);
    this.#resultLength = spec.returns ? lengthReader(spec.returns, specs) : () => -1;
    this.#keptByResult = this.#parameters.filter(({ giveTo }) => giveTo);
    this.#tieResult = planTie(spec.returns, library);
    this.#ties = specs.map((parameter) => planTie(parameter, library));
    this.#recordEffects = planEffects(spec, subject);
    this.#guard = guardOf(spec);
    const ctypes = this.#parameters.map(({ ctype }) => ctype);
    if (spec.throws) ctypes.push("pointer");
    const members = spec.returns?.byValue;
    const cif = callInterface(members ? `{${members}}` : this.#result?.ctype ?? "void", ctypes);
    this.#cif = toPointer(cif);
    this.#code = toPointer(address);
    if (members || specs.some(({ byValue }) => byValue)) {
      this.#callWithStructs = planStructCall(cif, address, ctypes, this.#result?.size ?? 0);
    }
  }

  /** Checks a JavaScript call, and returns its arguments in the places of the C parameters. */
  accept(receiver: unknown, args: readonly unknown[]): unknown[] {
    const values: unknown[] = new Array(this.specs.length);
    let next = 0;
    for (const index of this.#inputs) {
      const { name } = this.specs[index];
      const value = values[index] = name === "this" ? receiver : args[next++];
      const problem = this.#parameters[index].check!(value, values);
      if (problem) throw this.#argumentError(name, problem);
    }
    if (this.#guard) this.#enforce(this.#guard, values);
    return values;
  }

  #enforce(guard: Guard, values: unknown[]): void {
    const objection = Reflect.apply(guard, undefined, values);
    if (objection) throw new Error(`${this.subject}: ${objection}.`);
  }

  #argumentError(name: string, problem: string): Error {
    return valueError(`${this.subject}: ${name === "this" ? "" : "argument "}"${name}"`, problem);
  }

  /** Makes the call with values from `accept`, in a scope of its own. */
  invoke(values: unknown[]): unknown {
    const mark = stack.begin();
    try {
      return this.invokeIn(stack, values);
    } finally {
      stack.end(mark);
    }
  }

  /** Makes the call with values from `accept`. */
  invokeIn(scope: Scope, values: unknown[]): unknown {
    const size = (this.specs.length + 1) * POINTER_SIZE, slots = scope.allocate(2 * size);
    const call: Call = { values, slots, outs: slots + size, scope };
    for (const parameter of this.#parameters) parameter.write?.(call);
    const errorAt = call.outs + size - POINTER_SIZE;
    writeWord(slots + size - POINTER_SIZE, errorAt);
    const frame = this.#frame;
    let resultAt = frame.result;
    if (this.#callWithStructs !== undefined) {
      resultAt = this.#callWithStructs(call);
    } else {
      // The slots stay apart from the frame, as the lengths of results are read from them later.
      for (let at = 0; at < size; at += 4) frame.halves[at >> 2] = readI32(slots + at);
      callC(frame, this.#cif, this.#code);
    }
    this.#recordEffects?.(values);
    if (readWord(errorAt) !== 0) throw readError(readWord(errorAt), true);
    return this.#results(call, resultAt);
  }

  #results(call: Call, resultAt: Address): unknown {
    const result = this.#result?.read(resultAt, this.#resultLength(call));
    this.#tieResult?.(result, call.values);
    if (result) this.#keptByResult.forEach((kept) => kept.giveTo!(call, result));
    const results = this.#outputs.map((index) =>
      call.values[index] = this.#parameters[index].read!(call)
    );
    this.#ties.forEach((tie, index) => tie?.(call.values[index], call.values));
    if (results.length === 0) return result;
    if (this.#result && !this.spec.dropsResult) results.unshift(result);
    return results.length === 1 ? results[0] : results;
  }

  /** The function itself. The commonest kind takes a shorter way. */
  toFunction(): BoundFunction {
    if (isDirectMethod(this.spec)) return this.#directMethod();
    const call = (receiver: unknown, args: unknown[]) => this.invoke(this.accept(receiver, args));
    return function (...args) {
      return call(this, args);
    };
  }

  /** A method whose arguments each go straight into the frame. */
  #directMethod(): BoundFunction {
    const codecs = this.specs.map((spec) => codecFor(spec)), count = codecs.length;
    const result = this.#result, frame = this.#frame, cif = this.#cif, code = this.#code;
    const call = (values: unknown[]) => {
      for (let index = 0; index < count; index++) {
        const problem = codecs[index].check(values[index]);
        if (problem !== undefined) throw this.#argumentError(this.specs[index].name, problem);
      }
      if (this.#guard !== undefined) this.#enforce(this.#guard, values);
      const mark = stack.begin();
      try {
        for (let index = 0; index < count; index++) {
          codecs[index].write(frame.arguments + index * POINTER_SIZE, values[index], stack);
        }
        callC(frame, cif, code);
        return result?.read(frame.result);
      } finally {
        stack.end(mark);
      }
    };
    return function (a, b, c, d, e, f) {
      return call([this, a, b, c, d, e, f]);
    };
  }
}
