/** Builds the tests' own C libraries, and runs the files of `app/` in an app outside the checkout. */

import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { DENO, run, succeed } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";

export const HERE = import.meta.dirname!;
export const JAR = join(HERE, "jar");
export const SYSTEM_GIRS = "/usr/share/gir-1.0";

/** Compiles a C file into `folder`, as the library `soname`. */
export async function compile(source: string, folder: string, soname: string, link: string[]) {
  const { stdout } = await succeed(["pkg-config", "--cflags", "libadwaita-1"]);
  const output = ["-o", join(folder, soname), `-Wl,-soname,${soname}`];
  const flags = [...stdout.trim().split(/\s+/), ...link];
  await succeed(["gcc", "-shared", "-fPIC", ...output, join(HERE, source), ...flags]);
}

/** Builds the library of `Jar-1.0.gir`, and gives the environment in which it is found. */
export async function buildJar(): Promise<Record<string, string>> {
  const folder = temporaryFolder();
  await compile("jar/jar.c", folder, "libjar.so.1", ["-lgtk-4"]);
  return { LD_LIBRARY_PATH: folder };
}

/** Copies files of `app/` into an app, and has Deno check and run them there as its tests. */
export async function passIn(app: string, files: string[], env?: Record<string, string>) {
  for (const file of files) Deno.copyFileSync(join(HERE, "app", file), join(app, file));
  const { code, output } = await run([DENO, "task", "test", "--quiet", ...files], app, env);
  assertEquals(code, 0, output);
  assertMatch(output, /[1-9]\d* passed \| 0 failed/);
}
