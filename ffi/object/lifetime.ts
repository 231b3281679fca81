/**
 * Keeps one wrapper per object, alive for as long as either side uses the object.
 *
 * A wrapper holds one reference, and its record is in one of the states of `State`. The table in
 * docs/architecture.md has the transitions.
 */

import { beforeNextCall } from "../native/c-call.ts";
import { type Address, toPointer } from "../native/memory.ts";
import type { RuntimeType } from "./gtype.ts";
import { referenceCount, ReferenceWatch } from "./references.ts";

/** How the instances of a fundamental type count references. */
export interface Counting {
  /** Adds a reference, or takes over a floating one. */
  ref(address: Address): unknown;
  unref(address: Address): unknown;
  /** GObjects have handlers to keep, and a count that can be read. */
  readonly isObject: boolean;
}

/**
 * - `rooted`: C may be using the object, so the table holds the wrapper.
 * - `watched`: only the wrapper uses it, so the collector may have both. C's next use is reported.
 * - `entrusted`: C uses it only inside a watched object, whose wrapper holds this one.
 * - `released`: the reference has been given back.
 */
export type State = "rooted" | "watched" | "entrusted" | "released";

/** What must outlive a wrapper, to be run once neither side uses its object. */
export interface Farewell {
  /** It may make a new wrapper. */
  run(): void;
}

const handles = new Map<Address, Handle>();
/** In front of `handles`, whose keys are too large for V8 to hash quickly. */
const lately = new Array<Handle | undefined>(256).fill(undefined);
const slotOf = (address: Address) => address >> 4 & 255;
const rooted = new Set<Handle>();
/** With how many references each had then. */
const entrusted = new Map<Handle, number>();
/** The wrappers that a wrapper keeps alive, in place of the table. */
const dependents = new WeakMap<object, object[]>();
let watch: ReferenceWatch | undefined;

/** The table's record of one instance. It outlives the wrapper, to free the instance after it. */
export class Handle<Wrapper extends object = object> {
  state: State = "rooted";
  /** Whether code other than its creator may hold the wrapper. */
  isShared = true;
  /** What it points to without a reference, and so must not outlive. See `parts.ts`. */
  owner: Handle | undefined = undefined;
  /** How many references the owner has to it, unless it is inside that one as a widget is. */
  ownerReferences: number | undefined = undefined;
  parts: Set<Handle> | undefined = undefined;
  farewell: Farewell | undefined = undefined;
  #pointer: Deno.PointerObject | undefined;
  #strong: Wrapper | undefined;
  #weak: WeakRef<Wrapper> | undefined;
  /** A watched record and those entrusted to it. All the members share the one array. */
  #family: Handle[] | undefined;

  /** Takes over one reference to the instance at `address`. */
  constructor(readonly address: Address, readonly type: RuntimeType, readonly counting: Counting) {
    handles.set(address, this);
  }

  /** The wrapper, unless it has been collected. */
  get wrapper(): Wrapper | undefined {
    return this.#strong ?? this.#weak?.deref();
  }

  /** Makes `wrapper` the wrapper, in place of none or of a collected one. */
  adopt(wrapper: Wrapper): void {
    this.#weak = undefined;
    this.#root(wrapper);
  }

  /** The address, for C to use. Roots the wrapper, as C may keep the instance. */
  use(wrapper: Wrapper): Address {
    if (this.#strong === undefined) this.#root(wrapper);
    return this.address;
  }

  /** As `use`, for a symbol that Deno has bound. */
  pointerFor(wrapper: Wrapper): Deno.PointerObject {
    if (this.#strong === undefined) this.#root(wrapper);
    return this.#pointer ??= toPointer(this.address);
  }

  /** Roots the wrapper, if there still is one, as C has reached the instance by itself. */
  rouse(): void {
    const { wrapper } = this;
    if (wrapper) this.use(wrapper);
  }

  #root(wrapper: Wrapper): void {
    if (this.state === "released") throw new Error(`This ${this.type.title} has been freed.`);
    this.#strong = wrapper;
    this.#enter("rooted");
    rooted.add(this);
    recent.push(this);
    queueSweep();
    if (this.#family) this.#dissolveFamily();
  }

  /** Leaves the present state, for one that needs no watching. */
  #enter(state: "rooted" | "released"): void {
    const earlier = this.state;
    this.state = state;
    if (earlier === "entrusted") entrusted.delete(this);
    else if (earlier === "watched" && this.counting.isObject) watch!.stop(this.address);
  }

  /** C has reached one member, through which it can reach, and keep, any other. */
  #dissolveFamily(): void {
    const family = this.#family!;
    for (const member of family) member.#family = undefined;
    for (const member of family) {
      if (member.wrapper) dependents.delete(member.wrapper);
      member.rouse();
    }
  }

  /** Lets the collector have the wrapper, if C no longer uses the instance. */
  sweep(): void {
    if (!this.#strong) return;
    if (!this.counting.isObject) return this.#unroot("watched");
    if (referenceCount(this.address) > 1) return;
    watch ??= new ReferenceWatch(onToggle);
    watch.start(this.address);
    this.#unroot("watched");
    // Another thread may have been quicker than the watch.
    if (referenceCount(this.address) > 1) this.rouse();
  }

  /** Hands a rooted wrapper to the unrooted one through which alone C still uses the instance. */
  entrust(holder: Handle): void {
    const { wrapper } = holder;
    if (!wrapper) return;
    if (!dependents.has(wrapper)) dependents.set(wrapper, []);
    dependents.get(wrapper)!.push(this.wrapper!);
    (this.#family = holder.#family ??= [holder]).push(this);
    this.#unroot("entrusted");
    entrusted.set(this, referenceCount(this.address));
    beforeNextCall(queueRecount);
  }

  #unroot(state: "watched" | "entrusted"): void {
    if (!this.#weak) {
      this.#weak = new WeakRef(this.#strong!);
      finalizer.register(this.#strong!, this);
    }
    this.state = state;
    this.#strong = undefined;
    rooted.delete(this);
  }

  /** Drops the reference now. The wrapper must not be used again. */
  release(): void {
    if (this.state === "released") return;
    this.#enter("released");
    handles.delete(this.address);
    lately[slotOf(this.address)] = undefined;
    rooted.delete(this);
    this.#strong = this.#weak = undefined;
    this.parts?.forEach((part) => part.release());
    this.owner?.parts?.delete(this);
    if (this.#family) this.#dissolveFamily();
    this.counting.unref(this.address);
  }
}

function onToggle(address: Address): void {
  const handle = handles.get(address);
  if (handle?.state === "watched") handle.rouse();
}

/** A toggle reference reports only a second reference, and an entrusted object has two already. */
function recountEntrusted(): void {
  for (const [handle, count] of entrusted) {
    if (referenceCount(handle.address) > count) handle.rouse();
  }
  if (entrusted.size > 0) beforeNextCall(queueRecount);
}

const queueRecount = () => queueMicrotask(recountEntrusted);

function bidFarewell(handle: Handle): void {
  handle.farewell?.run();
  handle.parts?.forEach(bidFarewell);
}

const finalizer = new FinalizationRegistry<Handle>((handle) => {
  // C may have handed the instance over again since, which gave it a new wrapper.
  if (handle.wrapper || handle.state === "released") return;
  bidFarewell(handle);
  if (!handle.wrapper) handle.release();
  // Freeing a container leaves its children to their wrappers alone.
  queueFullSweep();
});

const collectorWatch = new FinalizationRegistry<undefined>(() => {
  isWatchingCollector = false;
  queueFullSweep();
});

const collectionListeners = new Set<() => void>();
/** Those rooted since the last sweep. */
let recent: Handle[] = [];
let isSweepQueued = false;
let isFullSweepDue = false;
let isWatchingCollector = false;
let breakCycles: ((rooted: Iterable<Handle>) => void) | undefined;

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
  const isFull = isFullSweepDue;
  const due = isFull ? rooted : recent;
  if (isFull) collectionListeners.forEach((listener) => listener());
  recent = [];
  isSweepQueued = isFullSweepDue = false;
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
  const known = lately[slotOf(address)];
  return known?.address === address ? known : lately[slotOf(address)] = handles.get(address);
}

/** The records of all the instances that JavaScript holds. */
export function liveHandles(): Iterable<Handle> {
  return handles.values();
}
