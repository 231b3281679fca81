import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { temporaryFolder } from "../support/app-process.ts";
import { test } from "../support/test.ts";
import { build } from "./building.ts";
import { serveAsJsr } from "./registry.ts";
import {
  addProbe,
  assertCounts,
  cloneCheckout,
  DENO,
  edit,
  launch,
  newApp,
  succeed,
  write,
} from "./support.ts";

const UNITS: Record<string, number> = { B: 1, KB: 2 ** 10, MB: 2 ** 20 };

test("a dry run of publishing passes, with under 10 MB and only the library", async () => {
  const clone = await cloneCheckout();
  const { output } = await succeed([DENO, "publish", "--dry-run"], clone);
  // Reload imports the app's modules by their URLs, and a build its tools.
  assertEquals(output.match(/^warning(?!\[unanalyzable-dynamic-import).*/gim), null);
  const files = [...output.matchAll(/file:.*\/mullion\/(\S+) \(([\d.]+)(\w+)\)/g)];
  const size = files.reduce((sum, [, , count, unit]) => sum + Number(count) * UNITS[unit], 0);
  assert(size > 1e6 && size < 10e6, `${size} bytes`);
  const folders = new Set(files.flatMap(([, path]) => path.match(/^[^/]+(?=\/)/) ?? []));
  assertEquals([...folders].sort(), ["cli", "components", "ffi", "reconciler", "testing"]);
});

interface Documented {
  name: string;
  declarations: { jsDoc?: { doc?: string }; location: { filename: string }; kind: string }[];
}

test("every entry point and every hand-written export has a doc comment", async () => {
  const entries = Object.values(manifest.exports).filter((path) => !path.includes("/generated/"));
  // `deno doc` does not look into `export * as x`.
  const { stdout } = await succeed([DENO, "doc", "--json", ...entries, "components/x.ts"]);
  const modules = Object.entries<{ module_doc?: object; symbols: Documented[] }>(
    JSON.parse(stdout).nodes,
  );
  assertEquals(modules.filter(([, module]) => !module.module_doc).map(([url]) => url), []);
  const handWritten = modules.flatMap(([, { symbols }]) => symbols)
    .filter(({ declarations }) => !declarations[0].location.filename.includes("/generated/"));
  const names = handWritten.map(({ name }) => name);
  assert(["render", "Slot", "screen"].every((name) => names.includes(name)));
  const bare = handWritten.filter(({ declarations }) =>
    !declarations.some(({ jsDoc, kind }) => jsDoc?.doc || kind === "reference")
  );
  assertEquals(bare.map(({ name }) => name), []);
});

/** Checks the app's types, and runs its test, `start`, its build and `dev`. */
async function assertWorks(folder: string, env?: Record<string, string>): Promise<void> {
  write(
    folder,
    "types.test.tsx",
    `import { GtkLabel } from "@mullion/ui";
    import * as Gtk from "@mullion/ui/gtk";
    import { useState } from "react";
    export function Wrong() {
      // @ts-expect-error React has types.
      useState(0)[0].length;
      // @ts-expect-error So have the bindings.
      new Gtk.Label().connect("clicked", () => {});
      // @ts-expect-error So have the elements.
      return <GtkLabel lable="" />;
    }`,
  );
  assertStringIncludes(
    (await succeed([DENO, "task", "test", "--quiet"], folder, env)).output,
    "1 passed",
  );
  addProbe(folder);
  const task = (name: string) => launch([DENO, "task", "--quiet", name], { cwd: folder, env });
  await assertCounts(task("start"));
  await assertCounts(launch([await build(folder, env)], {}));

  const dev = task("dev");
  await dev.shows("Count: 0");
  await dev.addOne("Count: 1");
  edit(folder, "counter.tsx", "Count:", "Total:");
  await dev.shows("Total: 1");
  write(folder, "word.ts", 'export const word = "Sum";');
  edit(folder, "counter.tsx", "Total:", "{word}:");
  edit(folder, "counter.tsx", "export", 'import { word } from "./word.ts";\nexport');
  await dev.shows("Sum: 1");
  const fromPackage = 'export { ATTR_INDEX_FROM_TEXT_BEGINNING as word } from "@mullion/ui/pango";';
  write(folder, "word.ts", fromPackage);
  await dev.shows("0: 1");
  assertEquals(await dev.close(), 0);
}

test("an app works from a clone", async () => {
  await assertWorks(await newApp(join(await cloneCheckout(), "cli/init.ts")));
});

test("an app works from a JSR registry", async () => {
  const env = await serveAsJsr(), folder = await newApp("jsr:@mullion/ui/init", env);
  assertEquals(JSON.parse(Deno.readTextFileSync(join(folder, "deno.json"))).links, undefined);
  await assertWorks(folder, env);
});

test("an app works from the packed package, with the clone gone", async () => {
  const clone = await cloneCheckout(), folder = temporaryFolder();
  await succeed([DENO, "pack", `--output=${join(folder, "ui.tgz")}`], clone);
  Deno.removeSync(clone, { recursive: true });
  await succeed(["tar", "-xzf", "ui.tgz"], folder);
  const app = await newApp(join(folder, "package/cli/init.js"));
  await assertWorks(app);
  const packages = [...Deno.readDirSync(join(app, "node_modules/.deno"))];
  assertEquals(packages.filter(({ name }) => name.startsWith("react@")).length, 1);
});
