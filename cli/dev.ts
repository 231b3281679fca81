/**
 * Runs an app and shows each edit as it is saved, in the same window and with its state kept.
 *
 * ```sh
 * deno run --allow-ffi --allow-read --allow-env @mullion/ui/dev main.tsx [ARGS]
 * ```
 *
 * With `--allow-net=127.0.0.1:8097` it also connects to React DevTools, whenever that is open.
 *
 * @module
 */

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { devToolsPort } from "./dev/devtools/address.ts";
import { connectToDevTools } from "./dev/devtools/connection.ts";
import { followRenderers } from "./dev/devtools/renderers.ts";

function refuse(problem: string): never {
  console.error(`dev: ${problem}`);
  Deno.exit(2);
}

function portOrRefusal(): number | undefined {
  try {
    return devToolsPort();
  } catch (error) {
    refuse((error as Error).message);
  }
}

if (import.meta.main) {
  const missing = (["ffi", "read", "env"] as const)
    .filter((name) => Deno.permissions.querySync({ name }).state !== "granted")
    .map((name) => `--allow-${name}`);
  if (missing.length > 0) refuse(`Run it again with ${missing.join(" ")}.`);
  const [entry, ...args] = Deno.args;
  if (!entry) refuse("Name the file that calls render(), such as main.tsx.");
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) refuse(`There is no file ${entry}.`);
  const port = portOrRefusal();

  const main = Deno.realPathSync(resolve(entry));
  Object.defineProperty(Deno, "args", { value: args });
  // The app's folders are found from here.
  Object.defineProperty(Deno, "mainModule", { value: pathToFileURL(main).href });
  // Only React's development build can refresh, and it reads this as it loads.
  Deno.env.set("NODE_ENV", "development");
  const { installRefresh } = await import("./dev/refresh.ts");
  // The reconciler looks for Fast Refresh as it loads.
  installRefresh();
  const renderers = followRenderers();
  const { develop } = await import("./dev/session.ts");
  const disconnect = port ? connectToDevTools(port, renderers) : undefined;
  develop(main, disconnect);
}
