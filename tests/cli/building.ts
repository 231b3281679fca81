/** Builds the apps that tests make. */

import { join } from "@std/path";
import { DENO, run, succeed, write } from "./support.ts";

export const ID = "org.example.MyApp";
const BUILD = [DENO, "run", "--quiet", "--allow-all", "@mullion/ui/build"];

/** Adds keys to those of the app's deno.json, such as `{ mullion: { reactCompiler: true } }`. */
export function configure(folder: string, changes: Record<string, object>): void {
  const config = JSON.parse(Deno.readTextFileSync(join(folder, "deno.json")));
  config.mullion ??= { format: 1, id: ID, name: "My App" };
  for (const [key, value] of Object.entries(changes)) {
    config[key] = Array.isArray(value) ? value : { ...config[key], ...value };
  }
  write(folder, "deno.json", JSON.stringify(config));
}

export function writeAll(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) write(folder, name, text);
}

export const tryToBuild = (folder: string) => run(BUILD, folder);

/** Gives the path of the app's command. */
export async function build(folder: string, env?: Record<string, string>): Promise<string> {
  configure(folder, {});
  await succeed(BUILD, folder, env);
  return join(folder, "build/bin/my-app");
}
