/** Turns a call from C, to a callback or a signal handler, into a call of a JavaScript function. */

import { immediateResult, mismatch, valueError } from "../base/errors.ts";
import type { ParameterSpec, SignatureSpec, ValueSpec } from "../base/schema.ts";
import type { CType } from "../native/c-call.ts";
import { type Address, bytesAt, readWord } from "../native/memory.ts";
import { forC, HeapScope, type Scope } from "../native/scope.ts";
import { readTextOfLength } from "../native/text.ts";
import { currentVisit } from "../native/trampoline.ts";
import { Instance } from "../object/instance.ts";
import { endLoan, type Struct } from "../object/struct.ts";
import { asArray, itemCount } from "./arrays.ts";
import { lend, tie } from "./borrowing.ts";
import { codecFor } from "./codec-for.ts";
import type { Codec } from "./codec.ts";
import { LentResults } from "./lent-results.ts";
import { SCALARS, widened } from "./scalars.ts";

/** A function that C calls. */
export type Callback = (...args: unknown[]) => unknown;

/** Finds the argument with an index, given where the caller keeps them all. */
export type Locate = (base: Address, index: number) => Address;

/** A parameter of a call from C. */
export interface IncomingParameter {
  readonly spec: Omit<ParameterSpec, keyof ValueSpec> & Partial<ValueSpec>;
  readonly codec: Codec;
}

/** Makes a function of a C function and its user data. It can be called until `scope` ends. */
type LendFunction = (
  spec: IncomingParameter["spec"],
  code: Address,
  data: Address,
  scope: Scope,
) => Callback;

let lendFunction: LendFunction;

/** Calling C needs this module in turn, so the way there is provided. */
export function provideLentFunctions(lend: LendFunction): void {
  lendFunction = lend;
}

/** The parameters of a signature in a symbol table. */
export function incomingParameters({ parameters = [] }: SignatureSpec): IncomingParameter[] {
  return parameters.map((spec) => ({
    spec,
    codec: codecFor(spec.scope || (spec.role && spec.role !== "length") ? { type: "u64" } : spec),
  }));
}

/**
 * As `incomingParameters`, for arguments that lie in GValues. Any number of handlers share an
 * argument, so none of them owns it.
 */
export function signalParameters({ parameters = [] }: SignatureSpec): IncomingParameter[] {
  const shared = parameters.map((spec) => spec.direction ? spec : { ...spec, transfer: undefined });
  return incomingParameters({ parameters: shared })
    .map(({ spec, codec }) => ({ spec, codec: spec.direction ? codec : widened(codec) }));
}

/** The C types of a call's parameters, and then of the error's place if it has one. */
export function incomingTypes(parameters: readonly IncomingParameter[], throws = false): CType[] {
  const types = parameters.map(({ spec, codec }) => spec.direction ? "pointer" : codec.ctype);
  return throws ? [...types, "pointer"] : types;
}

/** Somewhere that C takes an answer: the result, or an out or inout parameter. */
interface Output {
  /** Of the parameter; undefined for the result. */
  readonly index: number | undefined;
  readonly codec: Codec;
  /** The index of the out parameter that takes the length of this array. */
  readonly length: number | undefined;
  /** Present if C does not come to own the value. */
  readonly lent: LentResults | undefined;
}

/**
 * The function gets the in and inout parameters, and the structs and buffers that it is to fill in.
 * It returns the result and then the out and inout values, several as a tuple; `undefined` leaves
 * them be, but for an out pointer, which is NULL.
 */
export class Receiver {
  readonly #inputs: number[] = [];
  readonly #outputs: Output[] = [];
  /** The out parameters that C would follow, or count by, whether or not they are set. */
  readonly #cleared: number[] = [];
  /** It has neither arguments nor a result, so there is nothing to convert. */
  readonly isBare: boolean;

  constructor(
    /** What to call the function in an error. */
    readonly subject: string,
    readonly parameters: readonly IncomingParameter[],
    readonly result: Codec | undefined,
    readonly locate: Locate,
    /** What the tables say of the result. Without it, C is taken to own what it gets. */
    returns?: ValueSpec,
  ) {
    this.isBare = parameters.length === 0 && result === undefined;
    if (result) this.#addOutput(undefined, widened(result), returns);
    parameters.forEach(({ spec, codec }, index) => {
      const { role, direction, allocate } = spec;
      const isOut = direction === "out" && !allocate;
      if (isOut && (role === "length" || codec.ctype === "pointer")) this.#cleared.push(index);
      if (role) return;
      if (!isOut) this.#inputs.push(index);
      if (isOut || direction === "inout") this.#addOutput(index, codec, spec);
    });
  }

  #addOutput(index: number | undefined, codec: Codec, spec: Partial<ValueSpec> | undefined): void {
    const length = asArray(spec?.type)?.length;
    const isLent = spec && spec.transfer !== "full" && codec.ctype === "pointer";
    this.#outputs.push({
      index,
      codec,
      length: length !== undefined && this.parameters[length].spec.direction ? length : undefined,
      lent: isLent ? new LentResults(codec) : undefined,
    });
  }

  /** Whether C wants an answer: a result, or values for its out parameters. */
  get asks(): boolean {
    return this.#outputs.length > 0;
  }

  /** Calls `callback` with `args` and then the call's own arguments, and stores what it returns. */
  receive(callback: Callback, args: unknown[], base: Address, resultAt: Address): void {
    const inputs = this.#inputs;
    let loans: Struct[] | undefined;
    let buffers: [copy: Uint8Array, address: Address][] | undefined;
    let functions: HeapScope | undefined;
    if (this.#cleared.length > 0) this.#clear(base);
    try {
      for (let next = 0; next < inputs.length; next++) {
        const index = inputs[next];
        const { spec, codec } = this.parameters[index], at = this.locate(base, index);
        if (codec.struct && !spec.transfer && spec.direction !== "inout" && readWord(at) !== 0) {
          const loan = lend(codec.struct, readWord(at), args[0]);
          (loans ??= []).push(loan);
          args.push(loan);
        } else if (spec.scope) {
          args.push(this.#readFunction(base, index, functions ??= new HeapScope()));
        } else if (spec.direction === "fill") {
          const copy = new Uint8Array(readWord(at) && this.#lengthOf(base, index));
          (buffers ??= []).push([copy, readWord(at)]);
          args.push(copy);
        } else {
          args.push(this.#read(base, index));
          if (spec.pointsIntoEmitter) tie(args.at(-1), args[0]);
        }
      }
      const returned = immediateResult(Reflect.apply(callback, undefined, args));
      const hasAnswer = returned !== undefined && this.asks;
      if ((!hasAnswer && !buffers) || currentVisit()?.hasLeft) return;
      buffers?.forEach(([copy, address]) => bytesAt(address, copy.length).set(copy));
      if (!hasAnswer) return;
      const owner = Instance.handleOf(args[0]) ? args[0] as object : callback;
      this.#store(returned, base, resultAt, owner);
    } finally {
      loans?.forEach(endLoan);
      functions?.end();
    }
  }

  #readFunction(base: Address, index: number, scope: Scope): Callback | null {
    const code = readWord(this.locate(base, index));
    const dataIndex = this.parameters.findIndex(({ spec }) => spec.serves === index);
    const data = dataIndex < 0 ? 0 : readWord(this.locate(base, dataIndex));
    return code === 0 ? null : lendFunction(this.parameters[index].spec, code, data, scope);
  }

  /** Where an out or inout parameter points; 0 if C does not want it. */
  #targetOf(base: Address, index: number): Address {
    return readWord(this.locate(base, index));
  }

  #clear(base: Address): void {
    for (const index of this.#cleared) {
      const at = this.#targetOf(base, index);
      if (at !== 0) bytesAt(at, this.parameters[index].codec.size).fill(0);
    }
  }

  #lengthOf(base: Address, index: number): number {
    const length = asArray(this.parameters[index].spec.type)?.length;
    return length === undefined ? -1 : Number(this.#read(base, length));
  }

  #read(base: Address, index: number): unknown {
    const { spec, codec } = this.parameters[index];
    const isInout = spec.direction === "inout";
    const at = isInout ? this.#targetOf(base, index) : this.locate(base, index);
    if (at === 0) return null;
    if (spec.type === "utf8") {
      // Text that comes with a length need not end in a NUL.
      const counter = this.parameters.findIndex((other) => other.spec.bytesOf === index);
      const length = counter < 0 ? -1 : Number(this.#read(base, counter));
      if (length >= 0 && readWord(at) !== 0) return readTextOfLength(readWord(at), length);
    }
    // C keeps an inout value unless the function gives another.
    const isKept = isInout && spec.transfer;
    const reader = isKept ? codecFor({ type: spec.type!, nullable: spec.nullable }) : codec;
    return reader.read(at, this.#lengthOf(base, index));
  }

  /** Checks all the values before it stores any, so that C never gets half an answer. */
  #check(returned: unknown): unknown[] {
    const outputs = this.#outputs;
    // A bare result is enough, as in `return false`.
    const isTuple = outputs.length > 1 && (Array.isArray(returned) || !this.result);
    if (isTuple && !Array.isArray(returned)) {
      throw valueError(`The result of ${this.subject}`, mismatch("an array", returned));
    }
    const values = (isTuple ? returned as unknown[] : [returned]).slice(0, outputs.length);
    return values.map((value, place) => {
      const { codec, length } = outputs[place];
      // `cond && act()` and the like are common in handlers, and mean what they mean in an `if`.
      const given = codec === SCALARS.boolean ? Boolean(value) : value;
      let problem = codec.check(given);
      if (length !== undefined && this.parameters[length].codec.check(itemCount(given))) {
        problem ??= "has more items than C can count";
      }
      if (problem) throw valueError(`The result of ${this.subject}`, problem);
      return given;
    });
  }

  #store(returned: unknown, base: Address, resultAt: Address, owner: object): void {
    this.#check(returned).forEach((value, place) => {
      const { index, codec, length, lent } = this.#outputs[place];
      const at = index === undefined ? resultAt : this.#targetOf(base, index);
      if (at === 0) return;
      if (index !== undefined) this.#freeReplaced(base, index);
      if (lent) lent.write(at, value, owner);
      else codec.write(at, value, forC);
      const lengthAt = length === undefined ? 0 : this.#targetOf(base, length);
      if (lengthAt !== 0) this.parameters[length!].codec.write(lengthAt, itemCount(value), forC);
    });
  }

  #freeReplaced(base: Address, index: number): void {
    const { spec: { direction, transfer }, codec } = this.parameters[index];
    if (direction !== "inout" || !transfer) return;
    // Reading takes it over.
    codec.read(this.#targetOf(base, index), this.#lengthOf(base, index));
  }
}
