/** Works out from a module's text which files it points to. */

import { existsSync, globSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Syntax } from "./tools.ts";

/** Stands, in a pattern, for the part of a text that is computed. */
export const ANY = "\u{10ffff}";

export const isImportMeta = (node?: Syntax): boolean => node?.meta?.name === "import";

/** Whether a node is `import.meta.<key>`. */
export const isMeta = (node: Syntax | undefined, key: string): boolean =>
  isImportMeta(node?.object) && node!.property!.name === key;

/** Whether the node with these above it is a worker's script, as it is or with `.href`. */
export const isForWorker = (above: Syntax[]): boolean =>
  above.slice(0, 3).some(({ callee }) => callee?.name === "Worker");

/** What is known of the text that an expression gives. */
export function patternOf(node?: Syntax): string {
  if (node?.type === "Literal") return String(node.value);
  if (node?.quasis) return node.quasis.map(({ value }) => value.cooked).join(ANY);
  return node?.operator === "+" && node.left ? patternOf(node.left) + patternOf(node.right) : ANY;
}

/** The relative pattern of a path that begins with `folder`, by `join`, `+` or a template. */
export function patternAfter(folder: Syntax, above: Syntax[]): string {
  const parent = above.find(({ type }) => !type.startsWith("TS"))!;
  const isJoined = parent.arguments?.[0]?.start === folder.start;
  const pattern = isJoined ? parent.arguments!.map(patternOf).join("/") : patternOf(parent);
  return pattern.startsWith(`${ANY}/`) ? pattern.replace(ANY, ".") : ANY;
}

/** The files that the pattern of a relative URL may name. */
export function filesFor(pattern: string, importer: string): string[] {
  if (/^(\w+:|\/)/.test(pattern) || pattern.startsWith(ANY)) return [];
  const url = new URL(pattern.replace(/%(?![\da-f]{2})/gi, "%25"), pathToFileURL(importer));
  const path = resolve(fileURLToPath(url));
  if (!path.includes(ANY)) return existsSync(path) ? [path] : [];
  const cwd = path.slice(0, path.lastIndexOf("/", path.indexOf(ANY)));
  const rest = path.slice(cwd.length + 1);
  // "./${name}" could be anything in the app's folder, and says too little.
  if (!existsSync(cwd) || (importer.startsWith(`${cwd}/`) && rest === ANY)) return [];
  const glob = rest.replace(/[[\]*?{}()]/g, "[$&]").replaceAll(ANY, "*").replace(/\*+/g, "*");
  return globSync(glob, { cwd }).sort().map((name) => join(cwd, name));
}
