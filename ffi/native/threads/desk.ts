/** The JavaScript thread's side of calls from other threads: it takes the keeper's tickets. */

import { reportError } from "../../base/errors.ts";
import {
  g_async_queue_new,
  g_async_queue_push,
  g_async_queue_try_pop,
  g_closure_ref,
  g_closure_unref,
  g_free,
  g_malloc0,
  g_value_copy,
  g_value_init,
  g_value_unset,
} from "../c-api.ts";
import { wordFunction } from "../c-call.ts";
import { LIBRARIES } from "../libraries.ts";
import { type Address, readI32, readU32, readWord, write32, writeWord } from "../memory.ts";
import { withScope } from "../scope.ts";
import { writeText } from "../text.ts";
import { Fork, type Serve } from "./fork.ts";
import { keep } from "./keeper.ts";
import { type KeeperData, PROTOCOL } from "./protocol.ts";

const { Cell, Ticket, State, VALUE_SIZE } = PROTOCOL;
const O_CLOEXEC = 0o2000000;
const LONGEST_STOP_MS = 1000;
/** How long calls may be served before timers, I/O and GLib get a turn. */
const TIME_SLICE_MS = 4;

const queueLength = wordFunction("glib", "g_async_queue_length", 1, "int");
const changeState = wordFunction("glib", "g_atomic_int_compare_and_exchange", 3, "int");
const newBox = wordFunction("glib", "g_atomic_rc_box_alloc0", 1, "word");
const releaseBox = wordFunction("glib", "g_atomic_rc_box_release", 1);
const unlock = wordFunction("glib", "g_mutex_unlock", 1);
const open = wordFunction("glib", "open", 2, "int");
const close = wordFunction("glib", "close", 1);

/** A call of a GClosure, with its arguments as GValues. */
export interface ClosureCall {
  readonly closure: Address;
  readonly values: Address;
  readonly count: number;
}

/** Serves a call whose caller has gone on. Only of a closure's is anything left. */
export type ServeLate = (id: number, call: ClosureCall) => void;

/** A call that is being served while its thread waits. */
export interface Visit {
  readonly ticket: Address;
  /** The keeper has let the thread go, so what it passed is gone. */
  hasLeft: boolean;
  readonly onLeaving: (() => void)[];
}

interface NodeWorker {
  on(event: "message" | "error", listener: (value: unknown) => void): void;
  unref(): void;
}

/** Node's worker, unlike the web's, can be told not to keep the process alive. */
function startKeeper(workerData: KeeperData, onRing: () => void): void {
  const { process } = globalThis as unknown as {
    process: { getBuiltinModule(name: string): { Worker: new (...args: unknown[]) => NodeWorker } };
  };
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const source = `const { parentPort, workerData } = require("node:worker_threads");
    (${keep})(workerData, () => parentPort.postMessage(0));`;
  const worker = new Worker(source, { eval: true, workerData, env: {} });
  worker.on("message", onRing);
  worker.on("error", reportError);
  worker.unref();
}

export class Desk {
  readonly fork: Fork;
  visit: Visit | undefined;
  readonly #cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Cell).length));
  // Never freed, as threads outlive the isolate.
  readonly #parked: Address = g_async_queue_new();
  readonly #tickets: Address = g_async_queue_new();
  readonly #statFile = withScope((scope) =>
    open(writeText("/proc/thread-self/stat", scope), O_CLOEXEC)
  );
  #calls = 0;
  /** Those that this thread has queued. */
  readonly #ownTickets = new Set<Address>();
  #nextTurn: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly serve: Serve, private readonly serveLate: ServeLate) {
    this.fork = new Fork(serve, this.#parked);
    startKeeper({
      protocol: PROTOCOL,
      library: LIBRARIES.gobject.file,
      cells: this.#cells,
      parked: this.#parked,
      tickets: this.#tickets,
      offset: this.fork.offset,
      statFile: this.#statFile,
    }, this.#takeTickets);
  }

  readonly #takeTickets = (): void => {
    clearTimeout(this.#nextTurn);
    this.#nextTurn = undefined;
    const deadline = performance.now() + TIME_SLICE_MS;
    do {
      const ticket = g_async_queue_try_pop(this.#tickets);
      if (!ticket) break;
      Atomics.add(this.#cells, Cell.TURNS, 1);
      this.#ownTickets.delete(ticket);
      if (changeState(ticket, State.OFFERED, State.SERVING)) this.#serveVisit(ticket);
      else if (readI32(ticket) === State.LATE) this.#serveCopy(ticket);
      releaseBox(ticket);
    } while (performance.now() < deadline);
    Atomics.store(this.#cells, Cell.HAS_RUNG, 0);
    if (queueLength(this.#tickets) > 0) this.#planTurn();
  };

  /** Other threads' calls do not keep the process alive, as they may never end. */
  #planTurn(): void {
    Atomics.store(this.#cells, Cell.HAS_RUNG, 1);
    this.#nextTurn ??= setTimeout(this.#takeTickets);
    if (this.#ownTickets.size > 0) Deno.refTimer(this.#nextTurn);
    else Deno.unrefTimer(this.#nextTurn);
  }

  #serveVisit(ticket: Address): void {
    const key = readWord(ticket + Ticket.KEY);
    const call = key + this.fork.offset;
    this.visit = { ticket, hasLeft: false, onLeaving: [] };
    this.serve(readWord(call + 16), readWord(call + 8), readU32(ticket + Ticket.ID));
    this.visit = undefined;
    if (changeState(ticket, State.SERVING, State.CLOSED)) unlock(key);
  }

  #serveCopy(ticket: Address): void {
    const closure = readWord(ticket + Ticket.CLOSURE);
    const values = readWord(ticket + Ticket.VALUES);
    const count = readU32(ticket + Ticket.COUNT);
    try {
      this.serveLate(readU32(ticket + Ticket.ID), { closure, values, count });
    } catch (error) {
      reportError(error);
    }
    for (let index = 0; index < count; index++) g_value_unset(values + index * VALUE_SIZE);
    g_free(values);
    if (closure) g_closure_unref(closure);
  }

  /** Puts a call that was made on this thread in line with those of the others. */
  queue(id: number, { closure, values, count }: ClosureCall): void {
    const copies = g_malloc0(count * VALUE_SIZE);
    for (let at = 0; at < count * VALUE_SIZE; at += VALUE_SIZE) {
      g_value_init(copies + at, readWord(values + at));
      g_value_copy(values + at, copies + at);
    }
    const ticket = newBox(Ticket.SIZE);
    write32(ticket + Ticket.STATE, State.LATE);
    write32(ticket + Ticket.ID, id);
    writeWord(ticket + Ticket.CLOSURE, g_closure_ref(closure));
    writeWord(ticket + Ticket.VALUES, copies);
    write32(ticket + Ticket.COUNT, count);
    g_async_queue_push(this.#tickets, ticket);
    this.#ownTickets.add(ticket);
    this.#planTurn();
  }

  /** Makes a call to C, and tells the keeper that it is one that may wait for a thread. */
  whileWaiting<Result>(name: string, call: () => Result): Result {
    const outer = this.#cells[Cell.CALL];
    this.#calls = this.#calls % 2 ** 30 + 1;
    this.#cells[Cell.CALL] = this.#calls;
    try {
      return call();
    } finally {
      this.#cells[Cell.CALL] = outer;
      if (this.visit) this.#noticeLeaving(this.visit, name);
    }
  }

  #noticeLeaving(visit: Visit, name: string): void {
    if (visit.hasLeft || readI32(visit.ticket) !== State.CLOSED) return;
    visit.hasLeft = true;
    for (const listener of visit.onLeaving) listener();
    reportError(
      new Error(
        `${name}() was called in a handler that another thread was waiting for, and seemed to wait ` +
          "for that thread in turn. So the thread went on without the handler's result. Make the " +
          "call after the handler has returned, as from setTimeout().",
      ),
    );
  }

  /** Lets every parked thread go on. Call once no trampoline leads to the fork. */
  close(): void {
    g_async_queue_push(this.#parked, this.#parked);
    Atomics.wait(this.#cells, Cell.HAS_STOPPED, 0, LONGEST_STOP_MS);
    close(this.#statFile);
  }
}
