/**
 * Keeps one wrapper per object, alive for as long as either side uses the object.
 *
 * A wrapper holds one reference. While C holds others, the wrapper is *rooted*: the table points
 * to it strongly, so its handlers and its state stay. When the wrapper's reference is the only one
 * left, the table points to it weakly, and collecting the wrapper frees the object.
 *
 * Toggle references would report each change, but from any thread, and a callback from another
 * thread can deadlock. So a wrapper is rooted whenever it crosses the boundary, which is how C
 * gains a reference, and a sweep reads the counts after each burst of work and each collection.
 */

import { type Address, HIGH_WORD } from "../native/memory.ts";
import type { RuntimeType } from "./gtype.ts";
import { type Part, referenceCount } from "./parts.ts";

/** How the instances of a fundamental type count references. */
export interface Counting {
  /** Adds a reference, or takes over a floating one. */
  ref(address: Address): unknown;
  unref(address: Address): unknown;
  /** GObjects have handlers to keep, and a count that can be read. */
  readonly isObject: boolean;
}

const handles = new Map<Address, Handle>();
/** The wrappers that a wrapper keeps alive, in place of the table. */
const dependents = new WeakMap<object, object[]>();
const rooted = new Set<Handle>();
const collectionListeners = new Set<() => void>();
let recent: Handle[] = [];
let isSweepQueued = false;
let isFullSweepDue = false;
let isWatchingCollector = false;
let breakCycles: ((rooted: Iterable<Handle>) => void) | undefined;

/** The table's record of one instance. It outlives the wrapper, to free the instance after it. */
export class Handle<Wrapper extends object = object> {
  /** Whether code other than its creator may hold the wrapper. */
  isShared = true;
  #strong: Wrapper | undefined;
  #weak: WeakRef<Wrapper> | undefined;
  /** In place of `#strong`, for a part that has been left to its owner. */
  #resting: Wrapper | undefined;
  /** For a part, this has the references. */
  part: Part | undefined = undefined;
  /** The halves of the address, which unlike the whole are small integers to V8. */
  readonly low: number;
  readonly high: number;
  /** Set while it holds other wrappers or one holds it. All the members share the one array. */
  #family: Handle[] | undefined;

  /** Takes over one reference to the instance at `address`. */
  constructor(public address: Address, readonly type: RuntimeType, readonly counting: Counting) {
    this.low = address | 0;
    this.high = address / HIGH_WORD | 0;
    handles.set(address, this);
  }

  /** The wrapper, unless it has been collected. */
  get wrapper(): Wrapper | undefined {
    return this.#strong ?? this.#resting ?? this.#weak?.deref();
  }

  /** Makes `wrapper` the wrapper, in place of none or of a collected one. */
  adopt(wrapper: Wrapper): void {
    this.#weak = undefined;
    this.use(wrapper);
  }

  /** The address, for C to use. Roots the wrapper, as C may keep the instance. */
  use(wrapper: Wrapper): Address {
    if (this.#strong === undefined) this.#root(wrapper);
    return this.address;
  }

  #root(wrapper: Wrapper): void {
    if (this.isFreed) {
      throw new Error(
        `This ${this.type.title} has been freed, with the widget that it was part of.`,
      );
    }
    this.part?.hold();
    this.#resting = undefined;
    this.#strong = wrapper;
    rooted.add(this);
    recent.push(this);
    queueSweep();
    if (this.#family) this.#dissolveFamily();
  }

  /** C is about to see one member, through which it can reach, and keep, any other. */
  #dissolveFamily(): void {
    const family = this.#family!;
    for (const member of family) member.#family = undefined;
    for (const member of family) {
      const { wrapper } = member;
      if (!wrapper) continue;
      dependents.delete(wrapper);
      if (!member.isFreed) member.use(wrapper);
    }
  }

  /** Whether the table holds the wrapper strongly. */
  get isRooted(): boolean {
    return (this.#strong ?? this.#resting) !== undefined;
  }

  get isFreed(): boolean {
    return this.address === 0 || (this.part?.isGone ?? false);
  }

  /** How many of the instance's references are this record's. */
  get references(): number {
    return this.part?.isHeld === false ? 0 : 1;
  }

  /** Hands a rooted wrapper to the unrooted one through which alone C still uses the instance. */
  entrust(holder: Handle): void {
    const { wrapper } = holder;
    if (!wrapper) return;
    if (!dependents.has(wrapper)) dependents.set(wrapper, []);
    dependents.get(wrapper)!.push(this.wrapper!);
    (this.#family = holder.#family ??= [holder]).push(this);
    this.#unroot(this.wrapper!);
  }

  /** Lets go of a part that has an owner, and forgets one that is gone. */
  rest(): void {
    const wrapper = this.#strong;
    if (wrapper && this.part!.letGo()) [this.#resting, this.#strong] = [wrapper, undefined];
    if (this.isFreed) this.release();
  }

  /** Lets the collector have the wrapper, if C no longer uses the instance. */
  sweep(): void {
    if (!this.#strong) return;
    if (!this.counting.isObject || referenceCount(this.address) === 1) this.#unroot(this.#strong);
  }

  #unroot(wrapper: Wrapper): void {
    if (!this.#weak) {
      this.#weak = new WeakRef(wrapper);
      finalizer.register(wrapper, this);
    }
    this.#strong = this.#resting = undefined;
    rooted.delete(this);
  }

  /** Drops the reference now. The wrapper must not be used again. */
  release(): void {
    const { address } = this;
    if (address === 0) return;
    handles.delete(address);
    rooted.delete(this);
    this.address = 0;
    this.#strong = this.#resting = undefined;
    if (this.#family) this.#dissolveFamily();
    if (this.part) this.part.release();
    else this.counting.unref(address);
  }
}

const finalizer = new FinalizationRegistry<Handle>((handle) => {
  // C may have handed the instance over again since, which gave it a new wrapper.
  if (handle.wrapper) return;
  handle.release();
  // Freeing a container leaves its children to their wrappers alone.
  queueFullSweep();
});

const collectorWatch = new FinalizationRegistry<undefined>(() => {
  isWatchingCollector = false;
  queueFullSweep();
});

function queueSweep(): void {
  if (isSweepQueued) return;
  isSweepQueued = true;
  queueMicrotask(sweep);
}

/** Has every rooted wrapper looked at soon, not only those rooted lately. */
export function queueFullSweep(): void {
  isFullSweepDue = true;
  queueSweep();
}

function sweep(): void {
  const isFull = isFullSweepDue, due = isFull ? rooted : recent;
  if (isFull) collectionListeners.forEach((listener) => listener());
  recent = [];
  isSweepQueued = isFullSweepDue = false;
  for (const handle of due) if (handle.part) handle.rest();
  for (const handle of due) handle.sweep();
  if (isFull) breakCycles?.(rooted);
  watchCollector();
}

function watchCollector(): void {
  if (isWatchingCollector) return;
  isWatchingCollector = true;
  collectorWatch.register({}, undefined);
}

/** Runs `listener` after each garbage collection. */
export function afterCollection(listener: () => void): void {
  collectionListeners.add(listener);
  watchCollector();
}

/** Has `entrustSome` look at the wrappers that each full sweep leaves rooted. */
export function setCycleBreaker(entrustSome: (rooted: Iterable<Handle>) => void): void {
  breakCycles = entrustSome;
}

/** The record of the instance at `address`, if it has one. */
export function handleAt(address: Address): Handle | undefined {
  const handle = handles.get(address);
  if (!handle?.part?.isGone) return handle;
  // Another object may be at this address by now.
  handle.release();
}

/** The records of all the instances that JavaScript holds. */
export function liveHandles(): Iterable<Handle> {
  return handles.values();
}
