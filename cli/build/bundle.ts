/**
 * Runs the bundler in a Deno of its own, with no configuration. So it is downloaded at the first
 * build, and neither the app's lock file nor Mullion's dependencies ever name it.
 */

import type { Description } from "../app/description.ts";
import { writeScripts } from "./scripts.ts";

export interface Job {
  app: Description;
  /** The folder for the scripts. */
  lib: string;
  /** The folder that stands for the app's own, for the files that its modules point to. */
  files: string;
}

export interface Bundled {
  hasWorkers: boolean;
}

export async function bundle(job: Job): Promise<Bundled> {
  const flags = ["--allow-all", "--no-config", "--no-lock", "--node-modules-dir=none"];
  const { stdout, success } = await new Deno.Command(Deno.execPath(), {
    args: ["run", ...flags, import.meta.url, JSON.stringify(job)],
    cwd: job.app.folder,
    stderr: "inherit",
  }).output();
  if (!success) {
    throw new Error("The bundler did not run. The first build needs the npm registry to get it.");
  }
  const outcome = JSON.parse(new TextDecoder().decode(stdout));
  if (outcome.error) throw new Error(outcome.error);
  return outcome;
}

if (import.meta.main) {
  const outcome = await writeScripts(JSON.parse(Deno.args[0]))
    .catch((error: Error) => ({ error: error.message }));
  console.log(JSON.stringify(outcome));
}
