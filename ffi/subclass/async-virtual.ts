/** An async pair of virtual functions, which one override serves with a promise. */

import type { VirtualSpec } from "../base/schema.ts";
import { asyncFunction } from "../marshal/async.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { wordArgument } from "../native/trampoline.ts";
import { Instance } from "../object/instance.ts";
import { handleAt } from "../object/lifetime.ts";
import type { TypeDefinition } from "../object/registry.ts";
import { wrap } from "../object/wrap.ts";
import { Virtual } from "./virtual.ts";

const OUTCOME = Symbol("outcome");

const g_task_new = wordFunction("gio", "g_task_new", 4, "word");
const g_task_return_boolean = wordFunction("gio", "g_task_return_boolean", 2);

/** Gives what a promise resolved with, or throws what it was rejected with. */
type Outcome = () => unknown;

function argumentWithRole({ parameters }: VirtualSpec, role: string, table: Address): Address {
  return wordArgument(table, parameters!.findIndex((each) => each.role === role));
}

class Finish extends Virtual {
  #outcomeIn(table: Address): Outcome | undefined {
    const task = handleAt(argumentWithRole(this.spec, "ready", table))?.wrapper;
    return task && Instance.retainedBy(task).get(OUTCOME) as Outcome | undefined;
  }

  /** It goes by who started the operation, and not by the class. */
  override isOverriddenBy(_self: object, table: Address): boolean {
    return this.#outcomeIn(table) !== undefined;
  }

  protected override callOverride(_self: object, _args: unknown[], table: Address): unknown {
    const value = this.#outcomeIn(table)!();
    const { throws, returns, dropsResult, parameters } = this.spec;
    if (!throws || returns?.type !== "boolean") return value;
    if (!dropsResult) return true;
    const outputs = parameters!.filter(({ role, direction }) => direction && !role);
    return outputs.length > 1 && Array.isArray(value) ? [true, ...value] : [true, value];
  }
}

export class AsyncVirtual extends Virtual {
  readonly #finish: Finish;

  constructor(owner: TypeDefinition, name: string, spec: VirtualSpec) {
    super(owner, name, spec);
    this.#finish = new Finish(owner, name, spec.finish!);
  }

  override get parts(): Virtual[] {
    return [this, this.#finish];
  }

  /** Calls C back once the promise has settled. The task that it then gets holds the outcome. */
  #follow(promise: Promise<unknown>, table: Address): void {
    const [ready, data] = ["ready", "data"].map((role) => argumentWithRole(this.spec, role, table));
    const task = wrap(g_task_new(wordArgument(table, 0), 0, ready, data), true);
    const end = (outcome: Outcome) => {
      Instance.retainedBy(task).set(OUTCOME, outcome);
      g_task_return_boolean(Instance.addressOf(task), 1);
    };
    promise.then((value) => end(() => value), (error) =>
      end(() => {
        throw error;
      }));
  }

  protected override callOverride(self: object, args: unknown[], table: Address): void {
    this.#follow(Promise.try(() => super.callOverride(self, args, table)), table);
  }

  override serveNatively(native: Address, table: Address, result: Address): void {
    if (native !== 0) super.serveNatively(native, table, result);
    else this.#follow(Promise.reject(this.missing()), table);
  }

  override chainUp(self: object, codeOf: (virtual: Virtual) => Address, args: unknown[]): unknown {
    const [start, finish] = this.parts.map((part) => codeOf(part) && part.invokerOf(codeOf(part)));
    return start && finish
      ? asyncFunction(start, finish).apply(self, args)
      : Promise.reject(new Error(`${this.title}() has no version in C for super to call.`));
  }
}
