/** Runs files that use the test kit in a process of their own, as the kit changes its process. */

import { start } from "./app-process.ts";

/** The `deno test` of a user's project, which has only --allow-ffi. `before` goes in front. */
export async function runKitTests(
  args: string[],
  { before = [], env }: { before?: string[]; env?: Record<string, string> } = {},
) {
  const isOffline = import.meta.resolve("@std/assert").startsWith("file:");
  const config = `--config=${isOffline ? "deno.offline.json" : "deno.json"}`;
  const run = start([
    ...before,
    ...[Deno.execPath(), "test", config, "--no-check", "--no-prompt", "--allow-ffi", ...args],
  ], { env });
  return { code: await run.ended(), output: run.stdout, errors: run.stderr };
}
