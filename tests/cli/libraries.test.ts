import { assertEquals, assertStringIncludes } from "@std/assert";
import { test } from "../support/test.ts";
import { addProbe, DENO, edit, newApp, run, succeed, task, write } from "./support.ts";

/** Reads NODE_ENV as libraries do: as it loads, and again as it runs. */
const LIBRARY = `import process from "node:process";
  const atLoad = process.env.NODE_ENV;
  export const builds = () => [atLoad, process.env.NODE_ENV].map((name) => name ?? "unset").join();`;

test("a library that reads NODE_ENV runs under start, and in a test without Mullion", async () => {
  const folder = await newApp();
  addProbe(folder);
  write(folder, "library.ts", LIBRARY);
  edit(folder, "counter.tsx", "import", 'import { builds } from "./library.ts";\nimport');
  edit(folder, "counter.tsx", "Count:", "{builds()}:");
  const app = task(folder, "start");
  await app.shows("production,production: 0");
  await app.addOne("production,production: 1");
  assertEquals([await app.close(), app.stderr], [0, ""]);

  const alone = 'import { builds } from "./library.ts"; Deno.test("it", () => void builds());';
  write(folder, "store.test.ts", alone);
  const { output } = await succeed([DENO, "task", "test", "--no-check", "store.test.ts"], folder);
  assertStringIncludes(output, "1 passed");
});

test("every other variable stays Deno's to allow or refuse", async () => {
  const folder = await newApp();
  write(
    folder,
    "env.ts",
    `import "@mullion/ui";
    process.env.SET = "set";
    console.log(process.env.NODE_ENV, process.env.GIVEN, "GIVEN" in process.env, Deno.env.get("SET"));
    delete process.env.SET;
    console.log(Deno.env.get("SET"));
    process.env.REFUSED;`,
  );
  const { stdout, output } = await run(
    [DENO, "run", "--quiet", "--allow-ffi", "--allow-env=GIVEN,SET", "env.ts"],
    folder,
    { GIVEN: "given", NODE_ENV: "development" },
  );
  assertEquals(stdout, "production given true set\nundefined\n");
  assertStringIncludes(output, 'env access to "REFUSED"');
});
