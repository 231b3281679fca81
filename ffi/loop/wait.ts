/**
 * Waits, on one of Deno's threads, until GLib's main context has something to do.
 *
 * The context stays prepared during the wait, as in GLib's own loop. Wayland needs that: unless GTK
 * has announced that it means to read, any other reader of the connection, such as a video's GL
 * thread, takes GTK's events and nothing wakes us. But a round trip would wait for that announced
 * read for ever, so the wait is ended before JavaScript's first call into C.
 */

import {
  g_free,
  g_main_context_check,
  g_main_context_prepare,
  g_main_context_query,
  g_malloc0,
} from "../native/c-api.ts";
import { beforeNextCall, wordFunction } from "../native/c-call.ts";
import { type Address, readI32, toPointer, write32 } from "../native/memory.ts";

const POLL_SYMBOLS = {
  g_poll: { parameters: ["pointer", "u32", "i32"], result: "i32", nonblocking: true },
} as const;

const POLL_FD_SIZE = 8;
const POLL_IN = 1;
const EFD_CLOEXEC = 0o2000000;
const EFD_NONBLOCK = 0o4000;

const eventfd = wordFunction("glib", "eventfd", 2, "int");
const eventfd_read = wordFunction("glib", "eventfd_read", 2);
const eventfd_write = wordFunction("glib", "eventfd_write", 2);
const close = wordFunction("glib", "close", 1);

let symbols: Deno.DynamicLibrary<typeof POLL_SYMBOLS>["symbols"] | undefined;

/** A context's descriptors, in memory that a poll can outlive the isolate with. */
class Descriptors {
  count = 0;
  #capacity = 0;
  /** A timeout, then the descriptors, then room for one more. */
  #block: Address = 0;

  get first(): Address {
    return this.#block + 8;
  }

  get timeout(): number {
    return readI32(this.#block);
  }

  query(context: Address, priority: number): void {
    do {
      if (this.count >= this.#capacity) this.#grow();
      this.count = g_main_context_query(context, priority, this.#block, this.first, this.#capacity);
    } while (this.count >= this.#capacity);
  }

  #grow(): void {
    this.free();
    this.#capacity = 2 * this.count + 16;
    this.#block = g_malloc0(8 + this.#capacity * POLL_FD_SIZE);
  }

  add(descriptor: number): void {
    const at = this.first + this.count++ * POLL_FD_SIZE;
    write32(at, descriptor);
    write32(at + 4, POLL_IN);
  }

  free(): void {
    g_free(this.#block);
  }
}

export class Waiter {
  readonly #context: Address;
  readonly #polled = new Descriptors();
  /** The other thread writes to those above for as long as it polls. */
  readonly #checked = new Descriptors();
  /** Ends the poll. GLib's own would not do, as a nested iteration can empty it unseen. */
  readonly #bell = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
  readonly #scratch: Address = g_malloc0(8);
  /** Set while the context is prepared. */
  #priority: number | undefined;
  #hasRung = false;

  constructor(context: Address) {
    this.#context = context;
    symbols ??= Deno.dlopen("libglib-2.0.so.0", POLL_SYMBOLS).symbols;
  }

  /** Resolves when the context has something to do, or may have: JavaScript has called C since. */
  async wait(): Promise<void> {
    const polled = this.#polled;
    g_main_context_prepare(this.#context, this.#scratch);
    const priority = readI32(this.#scratch);
    polled.query(this.#context, priority);
    polled.add(this.#bell);
    this.#priority = priority;
    beforeNextCall(this.interrupt);
    await symbols!.g_poll(toPointer(polled.first), polled.count, polled.timeout);
    this.#unprepare();
    if (this.#hasRung) eventfd_read(this.#bell, this.#scratch);
    this.#hasRung = false;
  }

  /** Ends the wait, if one is under way. */
  readonly interrupt = (): void => {
    if (!this.#unprepare()) return;
    this.#hasRung = true;
    eventfd_write(this.#bell, 1);
  };

  /** Tells the sources that nothing came. What did come is still there for the next iteration. */
  #unprepare(): boolean {
    const priority = this.#priority;
    if (priority === undefined) return false;
    this.#priority = undefined;
    // GLib would skip the check if another thread had added a descriptor since the last query.
    this.#checked.query(this.#context, priority);
    g_main_context_check(this.#context, priority, this.#checked.first, this.#checked.count);
    return true;
  }

  /** Call when no wait is under way. */
  free(): void {
    this.#polled.free();
    this.#checked.free();
    g_free(this.#scratch);
    close(this.#bell);
  }
}
