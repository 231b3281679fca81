/**
 * The keeper offers parked threads' calls to JavaScript, and lets a thread go on if JavaScript may
 * be waiting for it. It never waits for either of them.
 *
 * A worker runs this function from its text, so it can use nothing outside itself.
 */

import type { KeeperData } from "./protocol.ts";

export function keep(data: KeeperData, ring: () => void): void {
  const { cells, protocol: { Cell, Ticket, State, Flag, VALUE_SIZE } } = data;

  // How long JavaScript may leave a thread waiting, in milliseconds.
  const ASLEEP_IN_CALL = 25;
  const ASLEEP = 1000;
  const BUSY = 5000;
  const TICK = 2;
  /** With more tickets than this waiting, a thread that queues another waits too. */
  const BACKLOG = 256;

  const bind = <const Parameters extends Deno.NativeType[], Result extends Deno.NativeResultType>(
    result: Result,
    ...parameters: Parameters
  ) => ({ parameters, result });
  const c = Deno.dlopen(data.library, {
    g_async_queue_length: bind("i32", "usize"),
    g_async_queue_pop: bind("usize", "usize"),
    g_async_queue_push: bind("void", "usize", "usize"),
    g_async_queue_timeout_pop: bind("usize", "usize", "usize"),
    g_atomic_int_compare_and_exchange: bind("i32", "usize", "i32", "i32"),
    g_atomic_rc_box_acquire: bind("usize", "usize"),
    g_atomic_rc_box_alloc0: bind("usize", "usize"),
    g_atomic_rc_box_release: bind("void", "usize"),
    g_closure_ref: bind("usize", "usize"),
    g_malloc0: bind("usize", "usize"),
    g_mutex_unlock: bind("void", "usize"),
    g_value_copy: bind("void", "usize", "usize"),
    g_value_init: bind("usize", "usize", "usize"),
    pread: bind("isize", "i32", "buffer", "usize", "isize"),
  }).symbols;
  const parked = BigInt(data.parked);
  const tickets = BigInt(data.tickets);

  const viewOf = (at: bigint, size: number) =>
    new DataView(Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(at)!, size));
  const wordAt = (at: bigint, index = 0) =>
    new Deno.UnsafePointerView(Deno.UnsafePointer.create(at)!).getBigUint64(8 * index);

  /** A call whose thread is parked. It has no ticket if it only waits for the backlog to shrink. */
  interface Call {
    readonly key: bigint;
    readonly result: bigint;
    readonly table: bigint;
    readonly id: number;
    readonly flags: number;
    ticket?: bigint;
  }

  const waiting = new Set<Call>();

  function newTicket({ id, key }: Call, state: number): [bigint, DataView] {
    const ticket = c.g_atomic_rc_box_alloc0(BigInt(Ticket.SIZE));
    const fields = viewOf(ticket, Ticket.SIZE);
    fields.setInt32(Ticket.STATE, state, true);
    fields.setUint32(Ticket.ID, id, true);
    fields.setBigUint64(Ticket.KEY, key, true);
    return [ticket, fields];
  }

  function send(ticket: bigint): void {
    c.g_async_queue_push(tickets, ticket);
    if (Atomics.exchange(cells, Cell.HAS_RUNG, 1) === 0) ring();
  }

  function sendLate(call: Call): void {
    const [ticket, fields] = newTicket(call, State.LATE);
    if (call.flags & Flag.CLOSURE) {
      const [closure, count, values] = [0, 2, 3].map((index) => wordAt(wordAt(call.table, index)));
      const size = BigInt.asUintN(32, count) * BigInt(VALUE_SIZE);
      const copies = c.g_malloc0(size);
      for (let at = 0n; at < size; at += BigInt(VALUE_SIZE)) {
        c.g_value_copy(values + at, c.g_value_init(copies + at, wordAt(values + at)));
      }
      fields.setBigUint64(Ticket.CLOSURE, c.g_closure_ref(closure), true);
      fields.setBigUint64(Ticket.VALUES, copies, true);
      fields.setBigUint64(Ticket.COUNT, BigInt.asUintN(32, count), true);
    }
    send(ticket);
  }

  function admit(key: bigint): void {
    const [result, table, user] = [1, 2, 3].map((index) =>
      wordAt(key + BigInt(data.offset), index)
    );
    const id = Number(BigInt.asUintN(32, user));
    const call: Call = { key, result, table, id, flags: Number(user >> 32n) };
    waiting.add(call);
    if (call.flags & Flag.QUEUED) return sendLate(call);
    call.ticket = newTicket(call, State.OFFERED)[0];
    send(c.g_atomic_rc_box_acquire(call.ticket));
  }

  function forget(call: Call): void {
    waiting.delete(call);
    if (call.ticket) c.g_atomic_rc_box_release(call.ticket);
  }

  function release(call: Call): void {
    viewOf(call.result, 8).setBigUint64(0, BigInt(call.flags >>> Flag.FALLBACK_SHIFT), true);
    c.g_mutex_unlock(call.key);
    forget(call);
  }

  const changeState = (ticket: bigint, from: number, to: number) =>
    c.g_atomic_int_compare_and_exchange(ticket, from, to) !== 0;

  const stat = new Uint8Array(64);

  /** A thread that only lacks a processor is not asleep. Its state follows its name's ")". */
  function isAsleep(): boolean {
    if (c.pread(data.statFile, stat, BigInt(stat.length), 0n) <= 0) return true;
    return String.fromCharCode(stat[stat.lastIndexOf(")".charCodeAt(0)) + 2]) === "S";
  }

  /** For how long threads have waited since JavaScript last took a ticket, and what it did then. */
  const delay = { turns: 0, call: 0, at: 0, total: 0, asleep: 0, asleepInCall: 0 };

  function measureDelay(): void {
    const turns = Atomics.load(cells, Cell.TURNS);
    const call = Atomics.load(cells, Cell.CALL);
    if (turns !== delay.turns) Object.assign(delay, { turns, total: 0, asleep: 0, call: 0 });
    if (call !== delay.call || call === 0) Object.assign(delay, { call, asleepInCall: 0 });
    const now = performance.now();
    if (now - delay.at < TICK) return;
    // Nothing is known of a longer time, in which this thread did not look.
    const passed = Math.min(now - delay.at, 2 * TICK);
    delay.at = now;
    delay.total += passed;
    if (!isAsleep()) return;
    delay.asleep += passed;
    if (call !== 0) delay.asleepInCall += passed;
  }

  function review(isStopping: boolean): void {
    measureDelay();
    const isStuck = isStopping || delay.asleepInCall >= ASLEEP_IN_CALL || delay.asleep >= ASLEEP ||
      delay.total >= BUSY;
    // The handler itself may be waiting for the thread that called it.
    const isHandlerStuck = isStopping || delay.asleepInCall >= ASLEEP;
    for (const call of waiting) {
      const { ticket } = call;
      if (!ticket) {
        if (isStuck || c.g_async_queue_length(tickets) <= BACKLOG) release(call);
      } else if (changeState(ticket, State.CLOSED, State.CLOSED)) {
        forget(call);
      } else if (isStuck && changeState(ticket, State.OFFERED, State.CLOSED)) {
        if (!isStopping) sendLate(call);
        release(call);
      } else if (isHandlerStuck && changeState(ticket, State.SERVING, State.CLOSED)) {
        release(call);
      }
    }
  }

  const next = (isIdle: boolean) =>
    isIdle ? c.g_async_queue_pop(parked) : c.g_async_queue_timeout_pop(parked, BigInt(TICK * 1000));

  for (let key = next(true); key !== parked; key = next(waiting.size === 0)) {
    if (key) admit(key);
    review(false);
  }
  // A thread may have passed its trampoline just before that was disarmed.
  for (let key = next(false); key; key = next(false)) admit(key);
  review(true);
  Atomics.store(cells, Cell.HAS_STOPPED, 1);
  Atomics.notify(cells, Cell.HAS_STOPPED);
}
