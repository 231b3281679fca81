/** What the JavaScript thread and the keeper, which is a worker, agree on. */

export const PROTOCOL = {
  /** The integers that they share. */
  Cell: {
    /** Counts the tickets that JavaScript has taken. */
    TURNS: 0,
    /** The number of the call that JavaScript is making to a library with threads, or 0. */
    CALL: 1,
    /** JavaScript will come for tickets without being told again. */
    HAS_RUNG: 2,
    HAS_STOPPED: 3,
  },
  /** The layout of a ticket, which stands for one call and is a box with a count of references. */
  Ticket: {
    STATE: 0,
    ID: 4,
    /** The mutex that a parked thread waits for. */
    KEY: 8,
    /** A closure's call that is `LATE` has a reference to the closure, and copies of its values. */
    CLOSURE: 16,
    VALUES: 24,
    COUNT: 32,
    SIZE: 40,
  },
  State: {
    /** The thread waits, and JavaScript has not come yet. */
    OFFERED: 0,
    SERVING: 1,
    /** Whichever side sets this releases the thread. */
    CLOSED: 2,
    /** The thread has gone on without JavaScript. */
    LATE: 3,
  },
  /** The upper half of a trampoline's user data: these flags, and above them its fallback. */
  Flag: { CLOSURE: 1, QUEUED: 2, FALLBACK_SHIFT: 2 },
  VALUE_SIZE: 24,
} as const;

/** What the keeper is started with. */
export interface KeeperData {
  readonly protocol: typeof PROTOCOL;
  readonly library: string;
  readonly cells: Int32Array;
  /** A GAsyncQueue of the keys of parked threads. Its own address in it tells the keeper to stop. */
  readonly parked: number;
  /** A GAsyncQueue of tickets, for JavaScript. */
  readonly tickets: number;
  /** See `Fork`. */
  readonly offset: number;
  /** A descriptor of the JavaScript thread's `stat` file in /proc; negative if there is none. */
  readonly statFile: number;
}
