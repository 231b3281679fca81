/**
 * Plays random moves of JavaScript, C and the collector against a model of who uses what. It is a
 * program of its own, so that freed memory can be scrambled. The arguments are a seed and a count.
 */

import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as Gio from "../../ffi/generated/gio.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { g_malloc0, g_object_unref } from "../../ffi/native/c-api.ts";
import { wordFunction } from "../../ffi/native/c-call.ts";
import { toPointer } from "../../ffi/native/memory.ts";
import { withScope } from "../../ffi/native/scope.ts";
import { writeText } from "../../ffi/native/text.ts";
import { Instance } from "../../ffi/object/instance.ts";
import { queueFullSweep } from "../../ffi/object/lifetime.ts";
import { wrap } from "../../ffi/object/wrap.ts";
import { collectGarbage, collectNow, liveCounts } from "../support/gc.ts";

// C's side: these take addresses, so that no wrapper crosses.
const setWeakRef = wordFunction("gobject", "g_weak_ref_set", 2);
const takeFromWeakRef = wordFunction("gobject", "g_weak_ref_get", 1, "word");
const notify = wordFunction("gobject", "g_object_notify", 2);
const otherThread = Deno.dlopen("libgobject-2.0.so.0", {
  g_weak_ref_get: { parameters: ["pointer"], result: "pointer", nonblocking: true },
}).symbols;

class NotedBox extends Gtk.Box {
  #secret = "kept";

  get secret() {
    return this.#secret;
  }
}

const MAKERS = {
  action: () => new Gio.SimpleAction({ name: "go" }),
  box: () => new Gtk.Box(),
  subclass: () => new NotedBox(),
  button: () => new Gtk.Button({ label: "Go" }),
  gesture: () => new Gtk.GestureClick(),
};

/** One object. Only `held` leads to its wrapper. */
class Subject {
  held;
  parent: Subject | undefined;
  referencesInC = 0;
  /** Neither side used it at some moment, so it may be gone. */
  isLost = false;
  readonly address: number;
  readonly weakRef = g_malloc0(8);
  readonly heard: unknown[] = [];

  constructor(readonly kind: keyof typeof MAKERS | "part", wrapper, readonly id: number) {
    this.held = wrapper;
    this.address = Instance.addressOf(wrapper);
    setWeakRef(this.weakRef, this.address);
    wrapper.note = id;
    listen(wrapper, this.heard);
  }

  /** Has C emit a signal on it, and checks who hears. */
  verify(): void {
    withScope((scope) => notify(this.address, writeText("name", scope)));
    const secret = this.kind === "subclass" ? "kept" : undefined;
    assertEquals(this.heard.splice(0), [[this.id, secret, true]], `${this.kind} ${this.id}`);
  }
}

/** Its handler captures the wrapper, and nothing else of the test. */
function listen(wrapper, heard: unknown[]): void {
  wrapper.connect("notify::name", (self) => heard.push([self.note, self.secret, self === wrapper]));
}

class World {
  readonly subjects: Subject[] = [];

  add(kind: Subject["kind"], wrapper): Subject {
    this.subjects.push(new Subject(kind, wrapper, this.subjects.length));
    return this.subjects.at(-1)!;
  }

  pick(choice: number, test: (subject: Subject) => unknown): Subject | undefined {
    const fitting = this.subjects.filter(test);
    return fitting[choice % fitting.length];
  }

  /** What is inside something in use is in use, and so is a part's owner. */
  markLost(): void {
    const used = new Set(this.subjects.filter((each) => each.held || each.referencesInC > 0));
    for (const subject of used) {
      if (subject.kind === "part" && subject.parent) used.add(subject.parent);
      for (const other of this.subjects) if (other.parent === subject) used.add(other);
    }
    for (const subject of this.subjects) subject.isLost ||= !used.has(subject);
  }
}

const isHeld = (subject: Subject) => subject.held;
const isUsed = (subject: Subject) => !subject.isLost;
const isInside = (inner: Subject | undefined, outer: Subject) =>
  inner && (inner === outer || isInside(inner.parent, outer));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function nest(child: Subject, parent: Subject): void {
  parent.held[child.kind === "gesture" ? "addController" : "append"](child.held);
  child.parent = parent;
}

const MOVES: Record<string, (world: World, first: number, second: number) => unknown> = {
  make(world, first) {
    const kinds = Object.keys(MAKERS) as (keyof typeof MAKERS)[];
    const kind = kinds[first % kinds.length];
    world.add(kind, MAKERS[kind]());
  },
  drop(world, first) {
    const subject = world.pick(first, isHeld);
    if (subject) subject.held = undefined;
  },
  dropAllButOne(world, first) {
    const kept = world.pick(first, isHeld);
    for (const subject of world.subjects) if (subject !== kept) subject.held = undefined;
  },
  /** Chance alone seldom builds one. */
  makeTree(world) {
    const kinds = ["box", "subclass", "button", "gesture"] as const;
    const [top, middle, button, gesture] = kinds.map((kind) => world.add(kind, MAKERS[kind]()));
    for (const [child, parent] of [[middle, top], [button, middle], [gesture, middle]]) {
      nest(child, parent);
    }
    world.add("part", button.held.getChild()).parent = button;
  },
  fetchFromC(world, first) {
    const subject = world.pick(first, isUsed);
    if (subject) subject.held = wrap(subject.address, false);
  },
  nest(world, first, second) {
    const child = world.pick(
      first,
      (each) => each.held && !each.parent && /box|subclass|button|gesture/.test(each.kind),
    );
    const parent = child &&
      world.pick(second, (each) => each.held instanceof Gtk.Box && !isInside(each, child));
    if (parent) nest(child, parent);
  },
  unnest(world, first) {
    const child = world.pick(first, (each) => each.held && each.parent?.held);
    if (!child) return;
    const parent = child.parent!.held;
    if (child.kind === "part") parent.setChild(null);
    else parent[child.kind === "gesture" ? "removeController" : "remove"](child.held);
    child.parent = undefined;
  },
  findPart(world, first) {
    const button = world.pick(first, (each) => each.kind === "button" && each.held);
    const label = button?.held.getChild();
    if (label && label.note === undefined) world.add("part", label).parent = button;
  },
  gainWeakly(world, first) {
    const subject = world.pick(first, isUsed);
    if (!subject) return;
    assertEquals(takeFromWeakRef(subject.weakRef), subject.address);
    subject.referencesInC++;
    // Inside a tree, the gain is noticed when the burst of work ends.
    if (subject.parent) return Promise.resolve();
  },
  async gainOnAnotherThread(world, first) {
    const subject = world.pick(first, isUsed);
    if (!subject) return;
    assert(await otherThread.g_weak_ref_get(toPointer(subject.weakRef)));
    subject.referencesInC++;
    Gtk.getMajorVersion();
  },
  /** Nothing is promised for its handlers, but it must be safe. */
  touchLost(world, first) {
    const subject = world.pick(first, (each) => each.isLost);
    const address = subject && takeFromWeakRef(subject.weakRef);
    if (address) wrap(address, true).getProperty("name");
  },
  letGoInC(world, first) {
    const subject = world.pick(first, (each) => each.referencesInC > 0);
    if (!subject) return;
    g_object_unref(subject.address);
    subject.referencesInC--;
  },
  verify: (world, first) => world.pick(first, isUsed)?.verify(),
  collectNow,
  nextTask,
  sweep: () => (queueFullSweep(), nextTask()),
};

/** How often each move comes. */
const WEIGHTS = {
  make: 2,
  nest: 2,
  drop: 2,
  makeTree: 2,
  dropAllButOne: 2,
  gainWeakly: 4,
  sweep: 4,
};

async function play(moves: [string, number, number][]): Promise<void> {
  const world = new World();
  try {
    for (const [name, first, second] of moves) {
      const wait = MOVES[name](world, first, second);
      if (wait) await wait;
      world.markLost();
    }
    await collectGarbage();
    for (const subject of world.subjects.filter(isUsed)) subject.verify();
  } finally {
    for (const subject of world.subjects) {
      subject.held = undefined;
      while (subject.referencesInC-- > 0) g_object_unref(subject.address);
    }
  }
  everMade.push(...world.subjects);
}

const everMade: Subject[] = [];
const [seed, numRuns] = Deno.args.map(Number);
const move = fc.oneof(
  ...Object.keys(MOVES).map((name) => ({
    arbitrary: fc.constant(name),
    weight: WEIGHTS[name] ?? 1,
  })),
);
const game = fc.array(fc.tuple(move, fc.nat(99), fc.nat(99)), { maxLength: 50, size: "max" });

await play([["make", 1, 0]]);
await collectGarbage();
const before = liveCounts();
await fc.assert(fc.asyncProperty(game, play), { seed, numRuns });
await collectGarbage();
assertEquals(
  everMade.filter(({ weakRef }) => takeFromWeakRef(weakRef)).map(({ kind }) => kind),
  [],
);
assertEquals(liveCounts(), before);
console.log(everMade.length);
