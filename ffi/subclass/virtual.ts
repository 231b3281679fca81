/** Leads C's calls of a virtual function to an override, and `super` back to C. */

import { describe, reportError } from "../base/errors.ts";
import type { ParameterSpec, VirtualSpec } from "../base/schema.ts";
import { isInheritedVirtual } from "../classes/subclasses.ts";
import { codecFor } from "../marshal/codec-for.ts";
import { newError } from "../marshal/glib-error.ts";
import { incomingParameters, incomingTypes, Receiver } from "../marshal/incoming.ts";
import { type BoundFunction, Invoker } from "../marshal/invoker.ts";
import { callInterface, callWith, type CType } from "../native/c-call.ts";
import { type Address, bytesAt, POINTER_SIZE, write64, writeWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { argumentAt, currentVisit, wordArgument } from "../native/trampoline.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { type VirtualRule, virtualRuleOf } from "./rules.ts";

/** A call from C that an override is serving. */
interface Call {
  readonly virtual: Virtual;
  readonly self: object;
  readonly outer: Call | undefined;
  /** How many such calls, on the same instance, it is inside. */
  readonly depth: number;
  hasChained: boolean;
  hasReturned?: boolean;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Well before the stack is full, where no error could be handled. */
const DEEPEST = 40;

let innermost: Call | undefined;

/** Another thread does not wait for ever, and its arguments go with it. */
const hasCallerLeft = () => currentVisit()?.hasLeft;

const isAnswer = ({ role, direction }: Partial<ParameterSpec>) =>
  !role && (direction === "out" || direction === "inout");

export class Virtual {
  readonly rule: VirtualRule;
  readonly resultType: CType;
  readonly parameterTypes: CType[];
  readonly #receiver: Receiver;
  /** The indexes of the parameters that only C's side reads after the call. */
  readonly #outputs: number[];
  readonly #invokers = new Map<Address, BoundFunction>();

  constructor(readonly owner: TypeDefinition, readonly name: string, readonly spec: VirtualSpec) {
    const parameters = incomingParameters(spec);
    const result = spec.returns && codecFor(spec.returns);
    this.rule = virtualRuleOf(this.title);
    this.#receiver = new Receiver(`${this.title}()`, parameters, result, argumentAt, spec.returns);
    this.#outputs = parameters.flatMap(({ spec }, at) => spec.direction === "out" ? [at] : []);
    this.resultType = result?.ctype ?? "void";
    this.parameterTypes = incomingTypes(parameters, spec.throws);
  }

  /** Such as "Gtk.Widget.vfuncMeasure". */
  get title(): string {
    return `${this.owner.name}.${this.name}`;
  }

  /** Those whose slots an override of it takes. */
  get parts(): Virtual[] {
    return [this];
  }

  /** Whether an instance has an override of it. */
  isOverriddenBy(self: object, _table: Address): boolean {
    return !isInheritedVirtual((self as Methods)[this.name]);
  }

  #callOn(self: object): Call | undefined {
    let call = innermost;
    while (call && (call.virtual !== this || call.self !== self)) call = call.outer;
    return call;
  }

  /** Serves a call from C with the override of `self`. `native` is C's own version, or 0. */
  serve(self: object, native: Address, table: Address, result: Address): void {
    const depth = (this.#callOn(self)?.depth ?? -1) + 1;
    const call: Call = { virtual: this, self, outer: innermost, depth, hasChained: false };
    innermost = call;
    let hasFailed = false;
    try {
      this.#receiver.receive((_, ...args) => this.#run(self, args, table), [], table, result);
    } catch (error) {
      if (this.spec.throws && !hasCallerLeft()) {
        // A wrong result is a bug, and C's caller may pass over a failure in silence.
        return this.#fail(error, table, result, call.hasReturned);
      }
      hasFailed = true;
      reportError(error);
    } finally {
      innermost = call.outer;
    }
    if (hasCallerLeft()) return;
    if (!hasFailed) {
      if (this.rule.mustChain && !call.hasChained) this.serveNatively(native, table, result);
    } else if (this.spec.parameters!.some(({ transfer }) => transfer)) {
      // The override has taken what C gave away.
      this.#clearOutputs(table);
    } else if (!call.hasChained || (this.#receiver.asks && !this.rule.mustChain)) {
      this.serveNatively(native, table, result);
    }
  }

  #run(self: object, args: unknown[], table: Address): unknown {
    if (innermost!.depth > DEEPEST) {
      throw new RangeError(
        `${this.title}() has called itself without end. Reach C's version as super.${this.name}().`,
      );
    }
    const run = () => this.callOverride(self, args, table);
    const { around } = this.rule;
    const returned = around ? around(run, self as never, ...args as never[]) : run();
    innermost!.hasReturned = true;
    if (!this.#receiver.asks || hasCallerLeft()) return returned;
    this.#requireAnswer(returned);
    if (!Array.isArray(returned)) this.#clearOutputs(table);
    return returned;
  }

  protected callOverride(self: object, args: unknown[], _table: Address): unknown {
    return (self as Methods)[this.name](...args);
  }

  /** C would read what the override leaves out. */
  #requireAnswer(returned: unknown): void {
    const { returns, parameters } = this.spec;
    const outputs = parameters!.filter(isAnswer);
    const count = outputs.length + (returns ? 1 : 0);
    const mayDecline = returns ? returns.type === "boolean" || returns.nullable : false;
    const isComplete = count === 1
      ? returned !== undefined && !(returned instanceof Promise)
      : Array.isArray(returned) && returned.length >= count;
    if (isComplete || (mayDecline && !returned)) return;
    const names = [...returns ? ["result"] : [], ...outputs.map(({ name }) => name)];
    const wanted = count === 1 ? "a result" : `[${names.join(", ")}]`;
    const cure = returned instanceof Promise ? " C cannot wait, so it cannot be async." : "";
    throw new TypeError(`${this.title}() must return ${wanted}; got ${describe(returned)}.${cure}`);
  }

  #clearOutputs(table: Address): void {
    for (const index of this.#outputs) {
      const at = wordArgument(table, index);
      if (at !== 0) bytesAt(at, this.#receiver.parameters[index].codec.size).fill(0);
    }
  }

  /** Gives C's caller the error, as a function that throws does. */
  #fail(error: unknown, table: Address, result: Address, isBug = false): void {
    const errorAt = wordArgument(table, this.parameterTypes.length - 1);
    if (errorAt === 0 || isBug) reportError(error);
    if (errorAt !== 0) writeWord(errorAt, newError(error));
    this.#clearOutputs(table);
    write64(result, this.spec.returns?.type === "i64" ? -1n : 0n);
  }

  /** Serves a call from C with C's own version or, where `native` is 0, with a safe value. */
  serveNatively(native: Address, table: Address, result: Address): void {
    if (native !== 0) {
      return callWith(callInterface(this.resultType, this.parameterTypes), native, result, table);
    }
    const { returns, throws } = this.spec;
    const { safeResult } = this.rule;
    if (throws) return this.#fail(this.missing(), table, result);
    this.#clearOutputs(table);
    writeWord(result, 0);
    if (safeResult) this.#receiver.receive(safeResult as Methods[string], [], table, result);
    else if (this.resultType === "pointer" && !returns!.nullable) reportError(this.missing());
  }

  protected missing(): Error {
    return new Error(`C called ${this.title}(), which the subclass must override.`);
  }

  /** Calls the version at `code`. */
  invokerOf(code: Address): Invoker {
    return new Invoker(
      { ...this.spec, symbol: "", finish: undefined },
      this.owner.library,
      `${this.title}()`,
      code,
    );
  }

  /** Serves `super.vfuncName(…args)`. `codeOf` gives C's own version, or 0. */
  chainUp(self: object, codeOf: (virtual: Virtual) => Address, args: unknown[]): unknown {
    const native = codeOf(this);
    const call = this.#callOn(self);
    if (this.rule.mustChain && (!call || call.hasChained)) {
      throw new Error(`super.${this.name}() can be called only once, while C calls the override.`);
    }
    if (native === 0) return this.#nothing();
    if (!this.#invokers.has(native)) {
      this.#invokers.set(native, this.invokerOf(native).toFunction());
    }
    const returned = this.#invokers.get(native)!.apply(self, args);
    if (call) call.hasChained = true;
    return returned;
  }

  /** What a version that does nothing would return. */
  #nothing(): unknown {
    const outputs = this.#receiver.parameters.filter(({ spec }) => isAnswer(spec));
    const codecs = [this.#receiver.result ?? [], outputs.map(({ codec }) => codec)].flat();
    const zeros = withScope((scope) =>
      codecs.map((codec) => codec.read(scope.allocate(POINTER_SIZE)))
    );
    return zeros.length > 1 ? zeros : zeros[0];
  }
}
