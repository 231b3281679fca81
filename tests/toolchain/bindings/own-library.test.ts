import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { cpSync } from "node:fs";
import { serveAsJsr } from "../../cli/registry.ts";
import {
  addProbe,
  cloneCheckout,
  DENO,
  edit,
  launch,
  newApp,
  run,
  succeed,
  write,
} from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";
import { appWithBindings, bind } from "../support/bindings.ts";
import { buildJar, HERE, JAR, passIn } from "./support.ts";

const JAR_ARGUMENTS = ["Jar-1.0", `--gir=${JAR}`];

async function bindJar(app: string, env?: Record<string, string>): Promise<string> {
  const { code, output } = await bind(app, JAR_ARGUMENTS, env);
  assertEquals(code, 0, output);
  return output;
}

// Never generate `generated/format-1/` again: it stands for what apps have committed.
test("bindings in format 1 still type-check and work", async () => {
  const app = await newApp();
  cpSync(join(HERE, "generated/format-1"), join(app, "bindings"), { recursive: true });
  await passIn(app, ["jar.tsx"], await buildJar());
});

test("the command works from a JSR registry, and its output under the dev server", async () => {
  const env = { ...await serveAsJsr(), ...await buildJar() };
  const app = await newApp("jsr:@mullion/ui/init", env);
  await bindJar(app, env);
  await passIn(app, ["jar.tsx"], env);

  addProbe(app);
  const imports = 'import * as Jar from "./bindings/jar.ts";\nimport { useState }';
  edit(app, "counter.tsx", "import { useState }", imports);
  edit(app, "counter.tsx", "Count:", "{Jar.MAKER} {new Jar.Shelf().size} {Jar.countStarts()}:");
  const dev = launch([DENO, "task", "--quiet", "dev"], { cwd: app, env });
  await dev.shows("Glass & Sons 0 1: 0");
  await dev.addOne("Glass & Sons 0 1: 1");
  edit(app, "bindings/generated/jar.js", "Glass & Sons", "Clay");
  await dev.shows("Clay 0 1: 1");
  assertEquals(await dev.close(), 0);
});

test("the command works from the packed package", async () => {
  const folder = temporaryFolder();
  await succeed([DENO, "pack", `--output=${join(folder, "ui.tgz")}`], await cloneCheckout());
  await succeed(["tar", "-xzf", "ui.tgz"], folder);
  const app = await newApp(join(folder, "package/cli/init.js"));
  await bindJar(app);
  await passIn(app, ["jar.tsx"], await buildJar());
});

test("corrections bring back what was left out", async () => {
  const app = await newApp();
  const before = await bindJar(app);
  assertMatch(before, /annotations do not explain: `jar_weigh`, `jar_sum`/);
  assertMatch(before, /seems to free .*`jar_label_reset`, `jar_label_destroy`/);
  const corrections = {
    jar_weigh: { parameters: { grams: { direction: "out" } } },
    jar_sum: { parameters: { values: { array: "count" } } },
    jar_measure: { parameters: { text: { nullable: true } } },
    jar_label_reset: { parameters: { this: { effect: "ends" } } },
    jar_label_destroy: { parameters: { this: { transfer: "full" } }, harmless: true },
    jar_repeat: { skip: true },
  };
  write(app, "bindings/corrections.json", JSON.stringify({ "Jar-1.0": corrections }));
  assertEquals((await bindJar(app)).match(/jar_\w+/g), ["jar_label_free"]);
  await passIn(app, ["corrected.ts"], await buildJar());
});

test("a missing library is named at its first use, and the app lives on", async () => {
  const app = await appWithBindings(...JAR_ARGUMENTS);
  write(
    app,
    "use.ts",
    `import * as Jar from "./bindings/jar.ts";
    for (const use of [() => Jar.countStarts(), () => new Jar.Shelf(), () => new Jar.Label("", 1)]) {
      try { use(); } catch (error) { console.log(String(error)); }
    }`,
  );
  const { code, stdout, output } = await run([DENO, "run", "--allow-ffi", "use.ts"], app);
  assertEquals([code, stdout.trim().split("\n").length], [0, 3], output);
  for (const line of stdout.trim().split("\n")) {
    assertStringIncludes(
      line,
      "could not load libjar.so.1. The bindings of Jar-1.0 need it. Install",
    );
  }
});
