/**
 * A fork in C, by thread: a call on this thread goes on to JavaScript, and any other is parked.
 *
 * Deno parks a callback from another thread until its event loop turns, and nothing can release it
 * sooner. So the choice has to be made before Deno is entered, and we ship no C. It is made by hash
 * tables: a lookup calls `hash(key)`, and then `equal(entry, key)` for each entry of that hash until
 * one is true. With `pthread_self` as the hash, an entry is reached only by the thread that added it.
 */

import {
  ffi_closure_alloc,
  ffi_prep_closure_loc,
  g_hash_table_insert,
  g_hash_table_new_full,
} from "../c-api.ts";
import { callInterface, callWith, requireSymbol } from "../c-call.ts";
import { type Address, POINTER_SIZE, readU32, readWord, write32, writeWord } from "../memory.ts";
import { withScope } from "../scope.ts";

/** Serves a call as libffi describes it: where its arguments and its result are, and whose it is. */
export type Serve = (table: Address, result: Address, id: number) => void;

const CLOSURE_SIZE = 64;
/** In a closure, libffi's code comes before the interface, the function and the user data. */
const CLOSURE_WORDS = CLOSURE_SIZE / POINTER_SIZE;
// The fields of an `ffi_cif` that a closure reads, and those of a GHashTable that lie around them.
const ARGUMENT_COUNT = 4;
const RESULT_FLAGS = 28;
const TABLE_SIZE = 0;
const ENTRY_COUNT = 16;
const SMALLEST_TABLE = 8;
/** How far from a closure's result libffi may keep the registers that it was called with. */
const FRAME_REACH = 320;
const PROBE_ID = 0x4d756c6c;

const symbol = (name: string) => requireSymbol("glib", name);
const unsupported = () => new Error("Mullion cannot serve threads with this GLib and libffi.");

function newTable(hash: string, equal: Address): Address {
  return g_hash_table_new_full(symbol(hash), equal, 0, 0);
}

/** The call `run(first, key)`. */
interface Step {
  readonly run: Address;
  readonly first: Address;
  /** Only this thread takes the step, and then no later one. */
  readonly isForThisThread?: boolean;
}

/** The step that calls a function with the key alone, as the hash of an empty table. */
function withKey(name: string): Step {
  return { run: symbol("g_hash_table_lookup"), first: newTable(name, 0) };
}

/** A table in which a lookup takes the steps in order. `getpagesize` is the hash that all share. */
function tableOf(steps: readonly Step[]): Address {
  const table = newTable("getpagesize", symbol("g_hash_table_lookup"));
  const entries = steps.map(({ run, isForThisThread }) =>
    newTable(isForThisThread ? "pthread_self" : "getpagesize", run)
  );
  // An insertion is a lookup too, so the entries are filled only after that.
  for (const entry of entries) g_hash_table_insert(table, entry, entry);
  steps.forEach(({ first, isForThisThread }, index) =>
    g_hash_table_insert(entries[index], first, isForThisThread ? 1 : 0)
  );
  const isAsKnown = readWord(table + TABLE_SIZE) === SMALLEST_TABLE &&
    readU32(table + ENTRY_COUNT) === steps.length;
  if (!isAsKnown) throw unsupported();
  return table;
}

function newClosure(cif: Address, run: Address, data: number): { block: Address; code: Address } {
  return withScope((scope) => {
    const code = scope.allocate(POINTER_SIZE);
    const block = ffi_closure_alloc(CLOSURE_SIZE, code);
    if (!block) throw new Error("libffi could not allocate a callback.");
    ffi_prep_closure_loc(block, cif, run, data, readWord(code));
    return { block, code: readWord(code) };
  });
}

/**
 * A function that looks up, in `table`, the address of some room in its own frame. libffi calls
 * `run(cif, result, …)`, and a small table reads as the `cif` of a function without arguments.
 */
function lookupIn(table: Address): Address {
  const cif = callInterface("void", []);
  const { block, code } = newClosure(cif, symbol("g_hash_table_lookup"), 0);
  const words = Array.from({ length: CLOSURE_WORDS }, (_, index) => block + index * POINTER_SIZE);
  const cifAt = words.find((at) => readWord(at) === cif);
  if (!cifAt || readU32(table + ARGUMENT_COUNT) !== 0) throw unsupported();
  // To the table, this is padding.
  write32(table + RESULT_FLAGS, readU32(cif + RESULT_FLAGS));
  writeWord(cifAt, table);
  return code;
}

export class Fork {
  /** What a libffi closure is to run. */
  readonly code: Address;
  /** How far from a key that closure's `cif`, result, arguments and user data lie, a word each. */
  readonly offset: number;

  /** Another thread pushes a locked GMutex, its key, to the GAsyncQueue `parked`, and waits for it. */
  constructor(serve: Serve, parked: Address) {
    const cif = callInterface("void", ["pointer"]);
    let offset: number | undefined;
    const entry = new Deno.UnsafeCallback(
      { parameters: ["u32", "usize"], result: "i32" },
      (_first, key) => {
        if (offset === undefined) {
          offset = findCall(Number(key), cif);
        } else {
          const call = Number(key) + offset;
          serve(readWord(call + 16), readWord(call + 8), readU32(call + 24));
        }
        return 1;
      },
    );
    this.code = lookupIn(tableOf([
      { run: Number(Deno.UnsafePointer.value(entry.pointer)), first: 1, isForThisThread: true },
      withKey("g_mutex_init"),
      withKey("g_mutex_lock"),
      { run: symbol("g_async_queue_push"), first: parked },
      withKey("g_mutex_lock"),
    ]));
    withScope((scope) => {
      const cell = scope.allocate(POINTER_SIZE);
      writeWord(cell, cell);
      callWith(cif, newClosure(cif, this.code, PROBE_ID).code, cell, cell);
    });
    if (offset === undefined) throw unsupported();
    this.offset = offset;
  }
}

/** A closure saves every register that can hold an argument, whatever its `cif` says. */
function findCall(key: Address, cif: Address): number | undefined {
  for (let offset = -FRAME_REACH; offset <= FRAME_REACH; offset += POINTER_SIZE) {
    if (readWord(key + offset) === cif && readWord(key + offset + 24) === PROBE_ID) return offset;
  }
}
