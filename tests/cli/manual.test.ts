/** Runs the docs' blocks that are not TypeScript, as they are written. */

import * as GLib from "@mullion/ui/glib";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, join } from "@std/path";
import { existsSync } from "node:fs";
import { CHECKOUT, temporaryFolder } from "../support/app-process.ts";
import { privateBus } from "../support/bus.ts";
import { BLOCKS } from "../support/docs.ts";
import { test, until } from "../support/test.ts";
import { cloneCheckout, DENO, launch, succeed, write } from "./support.ts";

/** Blocks of "text" show what a program prints. Those about packages are run with the toolchain. */
const left = new Set(
  BLOCKS.filter(({ language, path }) =>
    !/^(tsx?|text)$/.test(language) && path !== "docs/packages.md"
  ),
);

function take(start: string): string {
  const block = [...left].find(({ code }) => code.startsWith(start));
  assert(block && left.delete(block), `No block starts with "${start}".`);
  return block.code;
}

const shell = (script: string) => ["bash", "-ec", script];

test("the manual's commands make, run, test, compile, build and pack an app", async () => {
  const clone = await cloneCheckout(), home = dirname(clone), app = join(home, "my-app");
  const running = launch(shell(take("deno run --allow-read").replace("deno task", "exec $&")), {
    cwd: home,
  });
  assertEquals(await running.close(), 0);

  const firstEdit = BLOCKS.find(({ path, language }) =>
    /getting-started/.test(path) && language === "tsx"
  );
  write(app, "counter.tsx", firstEdit!.code);
  assertStringIncludes((await succeed(shell(take("xvfb-run")), app)).output, "1 passed");

  // Any executable serves as the base of a binary that is not run.
  await succeed(shell(take("deno compile")), app, { DENORT_BIN: DENO });

  write(app, "data/org.example.MyApp.gschema.xml", take("<schemalist>"));
  const built = launch(shell(take("deno task build").replace("build/bin", "exec $&")), {
    cwd: app,
  });
  assertEquals(await built.close(), 0);
  assert(existsSync(join(app, "build/share/org.example.MyApp/schemas/gschemas.compiled")));

  await succeed(shell(take("deno pack")), clone);
  assert(existsSync(join(home, "package/cli/init.js")));
});

test("the bus starts an app from the service file", async () => {
  const folder = temporaryFolder();
  write(folder, "example-app", '#!/bin/sh\necho "started with $*" >&2\nexit 1\n');
  Deno.chmodSync(join(folder, "example-app"), 0o755);
  const service = new GLib.KeyFile();
  service.loadFromBytes(new TextEncoder().encode(take("[D-BUS Service]")), 0);
  const [name, command] = ["Name", "Exec"].map((key) => service.getString("D-BUS Service", key));
  const bus = await privateBus({ [name]: command.replace("/usr/bin", folder) });
  await bus.call([name, "/", "org.freedesktop.DBus.Peer"], "Ping", "()", []).catch(() => {});
  await until(() => bus.daemon.stderr.includes("started with --gapplication-service"));
});

test("CI runs the README's commands, and no block is left over", () => {
  const ci = Deno.readTextFileSync(join(CHECKOUT, ".ci/run")).split("\n");
  for (const command of take("./dev").match(/^\S+ \S+/gm)!) assert(ci.includes(command), command);
  // tests/toolchain/bindings/manual.test.ts runs these.
  for (const block of left) if (block.path === "docs/other-libraries.md") left.delete(block);
  // This one needs a package that the project does not depend on.
  take("import { environmentManager");
  assertEquals([...left], []);
});
