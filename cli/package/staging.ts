/** The tree that goes into a package, with modes and times that do not depend on the machine. */

import { dirname, join } from "node:path";
import type { Description } from "../app/description.ts";

/** For an app with no release. Tools take a much earlier time for a mistake. */
const FIXED_DATE = "2020-01-01";

/** The time of every file in a package, in seconds. */
export function packageTime({ releases }: Description): number {
  const given = Deno.env.get("SOURCE_DATE_EPOCH");
  if (!given) return Date.parse(releases[0]?.date ?? FIXED_DATE) / 1000;
  if (/^\d{1,11}$/.test(given)) return Number(given);
  throw new Error(`SOURCE_DATE_EPOCH must be a number of seconds; got ${JSON.stringify(given)}.`);
}

/** The paths of all that a folder holds, from that folder, sorted, each folder before its files. */
export function treeOf(folder: string, under = ""): { path: string; isFolder: boolean }[] {
  return [...Deno.readDirSync(join(folder, under))]
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap(({ name, isDirectory }) => {
      const path = join(under, name);
      return [{ path, isFolder: isDirectory }, ...isDirectory ? treeOf(folder, path) : []];
    });
}

export const filesIn = (folder: string): string[] =>
  treeOf(folder).filter(({ isFolder }) => !isFolder).map(({ path }) => path);

export function put(folder: string, path: string, content: string | Uint8Array): string {
  const file = join(folder, path);
  Deno.mkdirSync(dirname(file), { recursive: true });
  Deno.writeFileSync(
    file,
    typeof content === "string" ? new TextEncoder().encode(content) : content,
  );
  return file;
}

export function copyFiles(from: string, to: string): void {
  for (const { path, isFolder } of treeOf(from)) {
    if (path.includes("\n")) {
      throw new Error(`${JSON.stringify(path)} has a line break in its name. Rename it.`);
    }
    if (isFolder) Deno.mkdirSync(join(to, path), { recursive: true });
    else Deno.copyFileSync(join(from, path), join(to, path));
  }
}

/** The first bytes of a file, as ASCII. */
export function signatureOf(path: string): string {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(4);
  file.readSync(bytes);
  return String.fromCharCode(...bytes);
}

/** Some file systems call every file executable, so it must also look like a program. */
function isProgram(path: string): boolean {
  const signature = signatureOf(path);
  return (Deno.statSync(path).mode! & 0o100) !== 0 &&
    (signature.startsWith("#!") || signature === "\x7fELF");
}

/** Gives a tree its final modes and times. */
export function seal(folder: string, time: number): void {
  for (const { path, isFolder } of [{ path: "", isFolder: true }, ...treeOf(folder)]) {
    const file = join(folder, path);
    Deno.chmodSync(file, isFolder || isProgram(file) ? 0o755 : 0o644);
    Deno.utimeSync(file, time, time);
  }
}

/** Has `write` make a file, with a folder to work in. The file appears whole or not at all. */
export function produce(file: string, write: (output: string, scratch: string) => void): string {
  Deno.mkdirSync(dirname(file), { recursive: true });
  const scratch = Deno.makeTempDirSync({ prefix: "mullion-package-" });
  const partial = `${file}.part`;
  try {
    Deno.writeTextFileSync(partial, "");
    try {
      write(partial, scratch);
    } catch (error) {
      Deno.removeSync(partial);
      throw error;
    }
    Deno.renameSync(partial, file);
    return file;
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
