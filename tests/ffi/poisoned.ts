/** Runs cases in a process whose allocator overwrites what is freed, so that a stale read shows. */

import { assertEquals } from "@std/assert";
import { runProgram } from "./support.ts";

const GENERATED = new URL("../../ffi/generated/", import.meta.url);
const MORE_NAMESPACES = ["GdkPixbuf", "Graphene", "Gsk", "Pango", "PangoCairo"];
const POISON = { MALLOC_PERTURB_: "165", GLIBC_TUNABLES: "glibc.malloc.tcache_count=0" };

/** What a program gets besides the usual namespaces. */
const PRELUDE = [
  ...MORE_NAMESPACES.map((name) =>
    `import * as ${name} from "${GENERATED}${name.toLowerCase()}.js";`
  ),
  `import { collectGarbage, liveCounts } from "${new URL("../support/gc.ts", import.meta.url)}";`,
].join("\n");

/** Gives the lines that a program prints. It fails for a crash, and for anything that GLib logs. */
export async function runPoisoned(source: string): Promise<string[]> {
  const { status, stdout, stderr } = await runProgram(`${PRELUDE}\n${source}`, {
    flags: ["--allow-all"],
    env: POISON,
  });
  const lines = stdout.split("\n");
  assertEquals({ status, stderr }, { status: 0, stderr: "" }, `After ${lines.at(-1)}: ${stderr}`);
  return lines;
}

/**
 * `make` gives a value and drops whatever else it made. After a collection, `use` gets that value.
 * Both are sent to the other process as text, so they can capture only the namespaces.
 */
export interface Case {
  make(): unknown;
  use(made: never): unknown;
  /** What `use` returns, or the message of what it throws. */
  expected: unknown;
}

/** Runs all the cases in one process, around one collection. */
export async function checkAfterCollection(cases: Record<string, Case>): Promise<void> {
  const entries = Object.entries(cases);
  const sources = entries.map(([name, { make, use }]) => `["${name}", ${make}, ${use}]`);
  const lines = await runPoisoned(`
    const cases = [${sources}];
    const made = cases.map(([, make]) => make());
    // Short arguments lie in memory that is never freed, and that the next call reuses.
    GLib.strdup("#".repeat(300));
    await collectGarbage();
    for (const [name, , use] of cases) {
      let result;
      try {
        result = use(made.shift());
      } catch (error) {
        result = error.message;
      }
      console.log(JSON.stringify([name, result]));
    }
    // Anything that has been freed too early is now freed again.
    await collectGarbage();
  `);
  assertEquals(
    lines.map((line) => JSON.parse(line)),
    entries.map(([name, { expected }]) => [name, expected]),
  );
}
