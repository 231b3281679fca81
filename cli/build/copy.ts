/** Writes a build's files, with no link to the machine that built it and no private mode. */

import { dirname, join } from "node:path";

export function writeFile(path: string, text: string, mode = 0o644): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text, { mode });
}

export function copyFile(from: string, to: string): void {
  Deno.mkdirSync(dirname(to), { recursive: true });
  Deno.copyFileSync(from, to);
  Deno.chmodSync(to, Deno.statSync(from).mode! & 0o100 ? 0o755 : 0o644);
}

/** Copies a file or a folder. Links are followed, and what editors and Git leave is left out. */
export function copyTree(from: string, to: string, above: string[] = []): void {
  let real;
  try {
    real = Deno.realPathSync(from);
  } catch (cause) {
    throw new Error(`${from} is a link to nothing. Mend it or remove it.`, { cause });
  }
  if (above.includes(real)) throw new Error(`${from} is a link to a folder above it. Remove it.`);
  const { isFile, isDirectory } = Deno.statSync(real);
  if (isFile) copyFile(real, to);
  if (!isDirectory) return;
  Deno.mkdirSync(to, { recursive: true });
  for (const { name } of Deno.readDirSync(real)) {
    if (/^\.(git|#|DS_Store$)|~$|^\..*\.swp$/.test(name)) continue;
    copyTree(join(from, name), join(to, name), [...above, real]);
  }
}
