/**
 * Function pointers that lead from C to JavaScript.
 *
 * Each is a libffi closure, and all of them enter through one `UnsafeCallback`. Deno frees that
 * with the isolate, while GTK may keep a pointer for the life of the process (`deno test` and
 * `--watch` run many isolates in one). So on unload every closure is pointed at C code instead.
 */

import { atEnd, Stage } from "../base/ending.ts";
import { reportError } from "../base/errors.ts";
import {
  ffi_closure_alloc,
  ffi_closure_free,
  ffi_prep_closure_loc,
  g_malloc0,
  g_quark_from_string,
  g_type_get_qdata,
  g_type_set_qdata,
} from "./c-api.ts";
import { callInterface, type CType, heedAlarm, prepareInterface, requireSymbol } from "./c-call.ts";
import { type Address, POINTER_SIZE, readWord, writeWord } from "./memory.ts";
import { withScope } from "./scope.ts";
import { writeText } from "./text.ts";

/**
 * Serves a call from C. `argumentAt(table, index)` is the address of an argument's value, and the
 * return value goes to `result`, which starts as zero.
 */
export type NativeHandler = (table: Address, result: Address) => void;

/** The address at which a call from C holds one of its arguments. */
export function argumentAt(table: Address, index: number): Address {
  return readWord(table + index * POINTER_SIZE);
}

/** A pointer-sized argument of a call from C. */
export function wordArgument(table: Address, index: number): number {
  return readWord(argumentAt(table, index));
}

// A closure's block: libffi's own part, then the address of its code.
const CODE_OFFSET = 64;
const CIF_SIZE = 48;
const G_TYPE_NONE = 4;

const live = new Map<number, Trampoline>();
let nextId = 1;
let entry: Address = 0;
let depth = 0;

function entryPoint(): Address {
  if (entry) return entry;
  const callback = new Deno.UnsafeCallback(
    // The first is a pointer too, but an unused one is not worth a BigInt.
    { parameters: ["u32", "usize", "usize", "u32"], result: "void" },
    (_cif, result, table, id) => {
      heedAlarm();
      const resultAt = Number(result);
      writeWord(resultAt, 0);
      depth++;
      try {
        live.get(id)?.handler(Number(table), resultAt);
      } catch (error) {
        reportError(error);
      } finally {
        depth--;
      }
    },
  );
  atEnd(Stage.CALLBACKS, disarmAll);
  return entry = Number(Deno.UnsafePointer.value(callback.pointer));
}

function disarmAll(): void {
  // A disarmed closure must return zero. libffi calls it as f(cif, result, …), and
  // g_bytes_get_data(bytes, size) copies the second word of its first argument to its second: in
  // an interface without parameters, that word is NULL.
  const cif = g_malloc0(CIF_SIZE);
  prepareInterface(cif, requireSymbol("gobject", "ffi_type_pointer"), 0, 0);
  const returnZero = requireSymbol("gobject", "g_bytes_get_data");
  for (const { closure, code } of live.values()) {
    ffi_prep_closure_loc(closure, cif, returnZero, 0, code);
  }
}

function allocateClosure(): Address {
  return withScope((scope) => {
    const code = scope.allocate(POINTER_SIZE);
    const closure = ffi_closure_alloc(CODE_OFFSET + POINTER_SIZE, code);
    if (!closure) throw new Error("libffi could not allocate a callback.");
    writeWord(closure + CODE_OFFSET, readWord(code));
    return closure;
  });
}

/** A C function pointer that runs a JavaScript handler. */
export class Trampoline {
  /** The function pointer. */
  readonly code: Address;
  readonly #id = nextId++;

  constructor(
    result: CType,
    parameters: readonly CType[],
    readonly handler: NativeHandler,
    readonly closure: Address = allocateClosure(),
  ) {
    this.code = readWord(closure + CODE_OFFSET);
    const cif = callInterface(result, parameters);
    ffi_prep_closure_loc(closure, cif, entryPoint(), this.#id, this.code);
    live.set(this.#id, this);
  }

  /** Frees the function pointer, which C must no longer hold. */
  close(): void {
    if (live.delete(this.#id)) ffi_closure_free(this.closure);
  }
}

/**
 * A function pointer that keeps its address across isolates, for what GLib lets a process set only
 * once, such as a type's virtual functions. `isNew` is true for the first isolate that asks.
 */
export function lastingTrampoline(
  name: string,
  result: CType,
  parameters: readonly CType[],
  handler: NativeHandler,
): { code: Address; isNew: boolean } {
  const key = withScope((scope) => g_quark_from_string(writeText(`mullion-${name}`, scope)));
  const earlier = g_type_get_qdata(G_TYPE_NONE, key);
  const { code, closure } = new Trampoline(result, parameters, handler, earlier || undefined);
  g_type_set_qdata(G_TYPE_NONE, key, closure);
  return { code, isNew: !earlier };
}

/** Whether C is waiting for the JavaScript that is running now. */
export function isCalledFromC(): boolean {
  return depth > 0;
}

/** How many function pointers are allocated. */
export function trampolineCount(): number {
  return live.size;
}
