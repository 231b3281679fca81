/**
 * Runs an app and shows each edit as it is saved, in the same window and with its state kept.
 *
 * ```sh
 * deno run --allow-ffi --allow-read --allow-env @mullion/ui/dev main.tsx [ARGS]
 * ```
 *
 * @module
 */

import { statSync } from "node:fs";
import { resolve } from "node:path";

function refuse(problem: string): never {
  console.error(`dev: ${problem}`);
  Deno.exit(2);
}

if (import.meta.main) {
  const missing = (["ffi", "read", "env"] as const)
    .filter((name) => Deno.permissions.querySync({ name }).state !== "granted")
    .map((name) => `--allow-${name}`);
  if (missing.length > 0) refuse(`Run it again with ${missing.join(" ")}.`);
  const [entry, ...args] = Deno.args;
  if (!entry) refuse("Name the file that calls render(), such as main.tsx.");
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) refuse(`There is no file ${entry}.`);

  Object.defineProperty(Deno, "args", { value: args });
  // Only React's development build can refresh, and it reads this as it loads.
  Deno.env.set("NODE_ENV", "development");
  const { installRefresh } = await import("./dev/refresh.ts");
  // The reconciler looks for Fast Refresh as it loads.
  installRefresh();
  const { develop } = await import("./dev/session.ts");
  develop(Deno.realPathSync(resolve(entry)));
}
