import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { runKitTests } from "../support/kit-process.ts";
import { test } from "../support/test.ts";

/** Runs test files as a user's CI would: no window manager, no settings, and only --allow-ffi. */
function runTests(...args: string[]) {
  const before = ["env", "-u", "GTK_A11Y", "-u", "GSETTINGS_BACKEND", "xvfb-run", "-a"];
  return runKitTests(args, { before });
}

test("the kit's own test files pass in one process under plain xvfb-run", async () => {
  const { code, output, errors } = await runTests("tests/testing");
  assertEquals(code, 0, output + errors);
  assertEquals(output.match(/^running [1-9]\d* tests from/gm)?.length, 5);
});

test("a critical or an uncaught error fails its own test, and no other", async () => {
  const { code, output } = await runTests("--reporter=junit", "tests/testing/failures.fixture.tsx");
  const cases = [...output.matchAll(/<testcase name="(\w+): ([^"]*)"[^>]*>([^]*?)<\/testcase>/g)];
  assertEquals([code, cases.length], [1, 13]);
  for (const [, outcome, name, report] of cases) {
    if (outcome === "passes") assert(!report.includes("<failure"), `${name}: ${report}`);
    else {
      assertStringIncludes(
        report.match(/<failure message="[^"]*/)?.[0] ?? name[0],
        name.split(",")[0],
      );
    }
  }
});
