/** GClosures that run JavaScript functions. */

import { immediateResult, mismatch, valueError } from "../base/errors.ts";
import {
  g_closure_new_simple,
  g_closure_ref,
  g_closure_set_marshal,
  g_closure_unref,
} from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, readU32, readWord } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import type { ClosureCall } from "../native/threads/desk.ts";
import {
  argumentAt,
  currentVisit,
  reportMissedCall,
  Trampoline,
  wordArgument,
} from "../native/trampoline.ts";
import { endLoan, type Struct } from "../object/struct.ts";
import { lend } from "./borrowing.ts";
import { defineSpecialType } from "./codec-for.ts";
import type { PointerType } from "./codec.ts";
import { codecOfGType, readValue, VALUE_DATA, VALUE_SIZE } from "./gvalue.ts";
import type { Callback } from "./incoming.ts";
import { awaitNotice } from "./notices.ts";

const CLOSURE_SIZE = 32;

const g_closure_sink = wordFunction("gobject", "g_closure_sink", 1);
const addFinalizeNotifier = wordFunction("gobject", "g_closure_add_finalize_notifier", 3);

/** Serves a closure: `values` are its arguments as GValues. `table` leads to the call's other parts. */
export type Marshal = (closure: Address, values: Address, table: Address) => void;

/** Where a closure's result goes: a GValue, or NULL. */
export const resultIn = (table: Address): Address => wordArgument(table, 1);
const countIn = (table: Address) => readU32(argumentAt(table, 2));

/**
 * Makes a function that makes floating closures, all of which `marshal` serves. `later` serves a
 * call that another thread could not wait for. Without `marshal`, it serves every call.
 */
export function closureFactory(
  marshal: Marshal | undefined,
  later: (call: ClosureCall) => void,
): () => Address {
  let trampoline: Trampoline | undefined;
  const serve: Marshal = marshal ??
    ((closure, values, table) => trampoline!.queue({ closure, values, count: countIn(table) }));
  return () => {
    trampoline ??= new Trampoline("void", ["pointer", "pointer", "uint32", "pointer"], (table) => {
      serve(wordArgument(table, 0), wordArgument(table, 3), table);
    }, { later, isQueued: !marshal });
    const closure = g_closure_new_simple(CLOSURE_SIZE, 0);
    g_closure_set_marshal(closure, trampoline.code);
    return closure;
  };
}

const functions = new Map<Address, { callback: Callback }>();

function marshalFunction(closure: Address, values: Address, table: Address): void {
  const result = resultIn(table);
  const count = countIn(table);
  const loans: Struct[] = [];
  const args: unknown[] = [];
  for (let index = 0; index < count; index++) {
    const at = values + index * VALUE_SIZE;
    const { struct } = codecOfGType(readWord(at));
    const address = readWord(at + VALUE_DATA);
    const loan = struct && address !== 0 ? lend(struct, address, args[0]) : undefined;
    if (loan) loans.push(loan);
    args.push(loan ?? readValue(at));
  }
  let value: unknown;
  try {
    value = immediateResult(functions.get(closure)!.callback(...args));
  } finally {
    loans.forEach(endLoan);
  }
  if (currentVisit()?.hasLeft) return;
  if (value === undefined || result === 0 || readWord(result) === 0) return;
  const codec = codecOfGType(readWord(result), "full"), problem = codec.check(value);
  if (problem) throw valueError("The result of a closure", problem);
  codec.write(result + VALUE_DATA, value, forC);
}

const newClosure = closureFactory(marshalFunction, () =>
  reportMissedCall(
    "a function that was passed as a GClosure",
    "Unbind or remove it before a call that waits for its thread.",
  ));

/** A function that is passed where C takes a GClosure. */
function closureType(): PointerType<Callback> {
  return {
    check: (value) => typeof value === "function" ? undefined : mismatch("a function", value),
    toC(callback, scope) {
      const closure = newClosure();
      const entry = { callback };
      functions.set(closure, entry);
      // By the time the notice is read, a newer closure may have this address.
      const notice = awaitNotice(() =>
        functions.get(closure) === entry && functions.delete(closure)
      );
      addFinalizeNotifier(closure, notice.data, notice.destroy);
      g_closure_ref(closure);
      g_closure_sink(closure);
      scope.defer(() => g_closure_unref(closure));
      return closure;
    },
    fromC: () => null,
  };
}

defineSpecialType("closure", { byPointer: closureType });

/** How many functions C holds as closures. */
export function closureCount(): number {
  return functions.size;
}
