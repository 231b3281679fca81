import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { startTestProgram } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";
import { LEAKING, UNTRIED, VIRTUAL_CALLERS } from "./exceptions.ts";
import type { Report } from "./run-cases.ts";
import { BUILD_FOLDER } from "./support.ts";

/** What is freed is overwritten at once, so that a stale read or a second free shows. */
const ENVIRONMENT = {
  LD_PRELOAD: join(BUILD_FOLDER, "liballocations.so"),
  MALLOC_PERTURB_: "165",
  GLIBC_TUNABLES: "glibc.malloc.tcache_count=0",
};

async function runCases(): Promise<Report> {
  const program = startTestProgram(join(import.meta.dirname!, "run-cases.ts"), [], ENVIRONMENT);
  const status = await program.ended(600_000);
  const lines = program.stdout.trimEnd().split("\n");
  assert(status === 0, `It ended with ${status} in ${lines.slice(-2)}:\n${program.stderr}`);
  return JSON.parse(lines.at(-1)!);
}

let running: Promise<Report> | undefined;
const report = () => running ??= runCases();

test("every case gets what the C source says, and none crashes or logs", async () => {
  assertEquals((await report()).failures, {});
});

test("all that is bound has a case, or a reason to have none", async () => {
  const { bound, right } = await report();
  assertEquals(
    bound.filter((name) => !right.includes(name)).sort(),
    [...VIRTUAL_CALLERS, ...Object.values(UNTRIED).flat()].sort(),
  );
});

test("no case leaks, but for those that C makes leak", async () => {
  assertEquals((await report()).leaking.sort(), Object.values(LEAKING).flat().sort());
});
