import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import {
  addProbe,
  assertCounts,
  DENO,
  denoDir,
  launch,
  newApp,
  succeed,
  write,
} from "./support.ts";

/** `deno compile` builds on denort, which it downloads from Deno's site. Tests download none. */
async function hasDenort(): Promise<boolean> {
  if (Deno.env.has("DENORT_BIN")) return true;
  const zip = `dl/release/v${Deno.version.deno}/denort-${Deno.build.target}.zip`;
  return Deno.stat(join(await denoDir(), zip)).then(() => true, () => false);
}

test("the binary holds the app and React, and nothing that only reload needs", async () => {
  const folder = await newApp();
  write(folder, "reload.ts", 'import "@mullion/ui/dev";');
  await succeed([DENO, "cache", "reload.ts"], folder);
  assertStringIncludes(Deno.readTextFileSync(join(folder, "deno.lock")), '"oxc-transform@');
  // Any executable serves as the base of a binary that is not run.
  const { output } = await succeed([DENO, "task", "compile"], folder, { DENORT_BIN: DENO });
  for (const name of ["counter.tsx", "react-reconciler"]) assertStringIncludes(output, name);
  assertEquals(output.match(/oxc|react-refresh|devtools|\bws\b|\bcli\b|\btesting\b/g), null);
  assert(Deno.statSync(join(folder, "dist/my-app")).size > Deno.statSync(DENO).size);
});

const RUNS = "the binary runs with no Deno, no cache and no source";

if (await hasDenort()) {
  test(RUNS, async () => {
    const folder = await newApp(), home = temporaryFolder(), binary = join(home, "my-app");
    addProbe(folder);
    await succeed([DENO, "task", "compile"], folder);
    Deno.renameSync(join(folder, "dist/my-app"), binary);
    for (const name of ["main.tsx", "app.tsx", "counter.tsx"]) Deno.removeSync(join(folder, name));
    const env = { HOME: home, DENO_DIR: temporaryFolder(), XDG_CACHE_HOME: home, PATH: home };
    await assertCounts(launch([binary], { cwd: home, env }));
  });
} else {
  Deno.test.ignore(`${RUNS} (needs denort: run deno compile once, or set DENORT_BIN)`, () => {});
}
