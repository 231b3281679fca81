/**
 * Runs the cases, as a program of its own, since a C assertion that fails aborts the process. It
 * needs `allocations.c` preloaded. It prints each case's name, and at the end a `Report`. The
 * arguments name cases to leave out.
 */

import { onUncaughtError } from "../../../ffi/base/errors.ts";
import { holdMainLoop } from "../../../ffi/loop/main-loop.ts";
import { onLogMessage } from "../../../ffi/native/log.ts";
import { collectGarbage } from "../../support/gc.ts";
import { cases, uncaught } from "./case.ts";
import "./cases/callbacks.ts";
import "./cases/collections.ts";
import "./cases/extras.ts";
import "./cases/objects.ts";
import "./cases/properties.ts";
import "./cases/scalars.ts";
import "./cases/signals.ts";
import "./cases/structs.ts";
import "./cases/values.ts";
import { bound, used } from "./members.ts";

export interface Report {
  /** What went wrong, by the name of the case. */
  failures: Record<string, string>;
  /** The cases after each run of which GLib had more memory. */
  leaking: string[];
  bound: string[];
  /** What the cases that passed have used. */
  right: string[];
}

const ROUNDS = 4;

const counter = Deno.dlopen(Deno.env.get("LD_PRELOAD")!, {
  set_allocation_tag: { parameters: ["i32"], result: "void" },
  count_allocations: { parameters: ["i32"], result: "i32" },
}).symbols;

const names = [...cases.keys()].filter((name) => !Deno.args.includes(name));
const failures: Report["failures"] = {};
const right = new Set<string>();
let current = "";

function fail(error: unknown): void {
  failures[current] ??= error instanceof Error ? error.stack! : String(error);
}

async function run(name: string, tag: number): Promise<void> {
  console.log(current = name);
  used.clear();
  counter.set_allocation_tag(tag);
  try {
    await cases.get(name)!();
  } catch (error) {
    fail(error);
  }
  counter.set_allocation_tag(0);
  uncaught.splice(0).forEach(fail);
  if (!(name in failures)) used.forEach((member) => right.add(member));
}

onUncaughtError((error) => uncaught.push(error));
onLogMessage(({ message }) => fail(message));
const release = holdMainLoop();

// The first round fills the caches of both sides. Each collection frees what the next would misuse.
for (let round = 0; round <= ROUNDS; round++) {
  for (const [index, name] of names.entries()) await run(name, round && index + 1);
  console.log(current = "a collection");
  await collectGarbage();
}

const leaking = names.filter((_, index) => counter.count_allocations(index + 1) >= ROUNDS);
const report: Report = { failures, leaking, bound: [...bound], right: [...right] };
console.log(JSON.stringify(report));
release();
