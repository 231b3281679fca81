/**
 * Function pointers that lead from C to JavaScript.
 *
 * Each is a libffi closure, and all of them enter through one `UnsafeCallback`. Deno frees that
 * with the isolate, while GTK may keep a pointer for the life of the process (`deno test` and
 * `--watch` run many isolates in one). So on unload every closure is pointed at C code instead.
 */

import { atEnd, Stage } from "../base/ending.ts";
import { reportError } from "../base/errors.ts";
import type { LibraryName } from "../base/schema.ts";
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
import { findSymbol, isShipped } from "./libraries.ts";
import { type Address, HIGH_WORD, POINTER_SIZE, readWord, writeWord } from "./memory.ts";
import { withScope } from "./scope.ts";
import { writeText } from "./text.ts";
import { type ClosureCall, Desk, type Visit } from "./threads/desk.ts";
import { PROTOCOL } from "./threads/protocol.ts";

/**
 * Serves a call from C. `argumentAt(table, index)` is the address of an argument's value, and the
 * return value goes to `result`, which starts as zero.
 */
export type NativeHandler = (table: Address, result: Address) => void;

/** What becomes of another thread's call while JavaScript is blocked. By default it is skipped. */
export interface WhenBlocked {
  /** What to call the function, in the report that it was skipped. */
  readonly subject?: string;
  /** The small integer that C then gets, if not zero. */
  readonly fallback?: number;
  /** For the marshaller of a GClosure: serves the call later, with copies of its values. */
  readonly later?: (call: ClosureCall) => void;
  /** Every call goes to `later`, and no other thread waits for one. */
  readonly isQueued?: boolean;
}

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
let desk: Desk | undefined;

function serve(table: Address, result: Address, id: number): void {
  heedAlarm();
  writeWord(result, 0);
  depth++;
  try {
    live.get(id)?.handler(table, result);
  } catch (error) {
    reportError(error);
  } finally {
    depth--;
  }
}

function entryPoint(): Address {
  if (entry) return entry;
  const callback = new Deno.UnsafeCallback(
    // The first is a pointer too, but an unused one is not worth a BigInt.
    { parameters: ["u32", "usize", "usize", "u32"], result: "void" },
    (_cif, result, table, id) => serve(Number(table), Number(result), id),
  );
  atEnd(Stage.CALLBACKS, disarmAll);
  return entry = Number(Deno.UnsafePointer.value(callback.pointer));
}

/**
 * Leads every call from C through the fork, from now on, so that no other thread can be left
 * waiting for this one. It starts a worker, and so is put off until something has threads.
 */
export function expectThreads(): Desk {
  if (desk) return desk;
  desk = new Desk(serve, (id, call) => live.get(id)?.serveLate(call));
  entry = desk.fork.code;
  for (const trampoline of live.values()) trampoline.arm();
  atEnd(Stage.CALLBACKS, disarmAll);
  return desk;
}

/** Whether a library may call from threads of its own. One that is built on GTK keeps to GTK's. */
export function hasThreads(library: LibraryName): boolean {
  return !isShipped(library) && !findSymbol(library, "gtk_init");
}

/** The call from another thread that is being served, unless one from this thread is inside it. */
export function currentVisit(): Visit | undefined {
  return depth === 1 ? desk?.visit : undefined;
}

const missed = new Set<string>();

/** Reports, once for each `subject`, that another thread's call could not be served. */
export function reportMissedCall(subject: string, cure: string): void {
  if (missed.has(subject)) return;
  missed.add(subject);
  reportError(
    new Error(
      `Another thread called ${subject} while JavaScript was blocked, perhaps waiting for that ` +
        `thread. To avoid a deadlock, the call was skipped. ${cure}`,
    ),
  );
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
  desk?.close();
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
  readonly #cif: Address;

  constructor(
    result: CType,
    parameters: readonly CType[],
    readonly handler: NativeHandler,
    readonly whenBlocked: WhenBlocked = {},
    readonly closure: Address = allocateClosure(),
  ) {
    this.code = readWord(closure + CODE_OFFSET);
    this.#cif = callInterface(result, parameters);
    this.arm();
    live.set(this.#id, this);
  }

  /** Points the closure at the present way into JavaScript. */
  arm(): void {
    const { Flag } = PROTOCOL;
    const { fallback = 0, later, isQueued } = this.whenBlocked;
    const flags = fallback << Flag.FALLBACK_SHIFT | (later ? Flag.CLOSURE : 0) |
      (isQueued ? Flag.QUEUED : 0);
    const data = flags * HIGH_WORD + this.#id;
    ffi_prep_closure_loc(this.closure, this.#cif, entryPoint(), data, this.code);
  }

  /** Has `later` serve a call from this thread, in its turn. */
  queue(call: ClosureCall): void {
    expectThreads().queue(this.#id, call);
  }

  /** Serves a call whose caller has gone on. */
  serveLate(call: ClosureCall): void {
    const { later, subject = "a callback" } = this.whenBlocked;
    if (later) later(call);
    else reportMissedCall(subject, "Do not wait for that thread while it can make this call.");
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
  whenBlocked?: WhenBlocked,
): { code: Address; isNew: boolean } {
  const key = withScope((scope) => g_quark_from_string(writeText(`mullion-${name}`, scope)));
  const earlier = g_type_get_qdata(G_TYPE_NONE, key);
  const { code, closure } = new Trampoline(
    result,
    parameters,
    handler,
    whenBlocked,
    earlier || undefined,
  );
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
