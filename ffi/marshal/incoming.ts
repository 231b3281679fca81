/** Turns a call from C, to a callback or a signal handler, into a call of a JavaScript function. */

import { immediateResult, mismatch, valueError } from "../base/errors.ts";
import type { ParameterSpec, SignatureSpec, ValueSpec } from "../base/schema.ts";
import { type Address, readWord } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import { readTextOfLength } from "../native/text.ts";
import { currentVisit } from "../native/trampoline.ts";
import { endLoan, type Struct } from "../object/struct.ts";
import { lend, tie } from "./borrowing.ts";
import { codecFor } from "./codec-for.ts";
import type { Codec } from "./codec.ts";
import { SCALARS } from "./scalars.ts";

/** A function that C calls. */
export type Callback = (...args: unknown[]) => unknown;

/** Finds the argument with an index, given where the caller keeps them all. */
export type Locate = (base: Address, index: number) => Address;

/** A parameter of a call from C. */
export interface IncomingParameter {
  readonly spec: Omit<ParameterSpec, keyof ValueSpec> & Partial<ValueSpec>;
  readonly codec: Codec;
}

/** The parameters of a signature in a symbol table. */
export function incomingParameters({ parameters = [] }: SignatureSpec): IncomingParameter[] {
  return parameters.map((spec) => ({
    spec,
    codec: codecFor(spec.role && spec.role !== "length" ? { type: "u64" } : spec),
  }));
}

/**
 * The function gets the in and inout parameters, and the structs that it is to fill in. It returns
 * the result and then the out and inout values, several as a tuple; `undefined` leaves them be.
 */
export class Receiver {
  readonly #inputs: number[] = [];
  readonly #outputs: number[] = [];

  constructor(
    /** What to call the function in an error. */
    readonly subject: string,
    readonly parameters: readonly IncomingParameter[],
    readonly result: Codec | undefined,
    readonly locate: Locate,
  ) {
    parameters.forEach(({ spec: { role, direction, allocate } }, index) => {
      if (role) return;
      if (direction !== "out" || allocate) this.#inputs.push(index);
      if (direction && !allocate) this.#outputs.push(index);
    });
  }

  /** Whether C wants an answer: a result, or values for its out parameters. */
  get asks(): boolean {
    return this.result !== undefined || this.#outputs.length > 0;
  }

  /** Calls `callback` with `args` and then the call's own arguments, and stores what it returns. */
  receive(callback: Callback, args: unknown[], base: Address, resultAt: Address): void {
    const inputs = this.#inputs;
    let loans: Struct[] | undefined;
    try {
      for (let next = 0; next < inputs.length; next++) {
        const index = inputs[next];
        const { spec, codec } = this.parameters[index], at = this.locate(base, index);
        if (codec.struct && !spec.transfer && readWord(at) !== 0) {
          const loan = lend(codec.struct, readWord(at), args[0]);
          (loans ??= []).push(loan);
          args.push(loan);
        } else {
          args.push(this.#read(base, index));
          if (spec.pointsIntoEmitter) tie(args.at(-1), args[0]);
        }
      }
      const returned = immediateResult(Reflect.apply(callback, undefined, args));
      const isWanted = returned !== undefined && this.asks && !currentVisit()?.hasLeft;
      if (isWanted) this.#store(returned, base, resultAt);
    } finally {
      loans?.forEach(endLoan);
    }
  }

  #read(base: Address, index: number): unknown {
    const { spec, codec } = this.parameters[index], slot = this.locate(base, index);
    const at = spec.direction === "inout" ? readWord(slot) : slot;
    if (at === 0) return null;
    if (spec.type === "utf8") {
      // Text that comes with a length need not end in a NUL.
      const counter = this.parameters.findIndex((other) => other.spec.bytesOf === index);
      const length = counter < 0 ? -1 : Number(this.#read(base, counter));
      if (length >= 0 && readWord(at) !== 0) return readTextOfLength(readWord(at), length);
    }
    const lengthIndex = typeof spec.type === "object" && "array" in spec.type
      ? spec.type.length
      : undefined;
    return codec.read(at, lengthIndex === undefined ? -1 : Number(this.#read(base, lengthIndex)));
  }

  #store(returned: unknown, base: Address, resultAt: Address): void {
    const targets = this.#outputs.map((index): [Codec, Address] => [
      this.parameters[index].codec,
      readWord(this.locate(base, index)),
    ]);
    if (this.result) targets.unshift([this.result, resultAt]);
    // A bare result is enough, as in `return false`.
    const isTuple = targets.length > 1 && (Array.isArray(returned) || !this.result);
    if (isTuple && !Array.isArray(returned)) {
      throw valueError(`The result of ${this.subject}`, mismatch("an array", returned));
    }
    const values = (isTuple ? returned as unknown[] : [returned]).slice(0, targets.length);
    values.forEach((value, index) => {
      const [codec, at] = targets[index];
      // `cond && act()` and the like are common in handlers, and mean what they mean in an `if`.
      const given = codec === SCALARS.boolean ? Boolean(value) : value;
      const problem = codec.check(given);
      if (problem) throw valueError(`The result of ${this.subject}`, problem);
      if (at !== 0) codec.write(at, given, forC);
    });
  }
}
