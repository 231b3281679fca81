/** The app's own source, to compare with its description. */

import { existsSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import type { Description } from "../app/description.ts";
import { renderedId } from "../app/names.ts";
import { Graph, idOf } from "../build/graph.ts";

export interface Source {
  /** The files on this machine that the app imports, other than Mullion's. */
  modules: string[];
  /** The text of all its scripts. */
  text: string;
}

export function readSource(app: Description): Source {
  const graph = new Graph(app.folder);
  for (const entry of [app.main, ...app.workers, ...app.modules]) {
    graph.add(resolve(app.folder, entry));
  }
  const mullion = ["components", "ffi", "reconciler"]
    .map((name) => idOf(new URL(`../../${name}/`, import.meta.url).href));
  const modules = graph.ids().filter((id) => isAbsolute(id) && existsSync(id))
    .filter((path) => !mullion.some((own) => path.startsWith(own)));
  const scripts = modules.filter((path) => /(?<!\.d)\.m?[jt]sx?$/.test(path));
  return { modules, text: scripts.map((path) => Deno.readTextFileSync(path)).join("\n") };
}

/** Under another id the app would not answer the desktop, which waits for it and gives up. */
export function checkId({ id, file }: Description, { text }: Source): void {
  const rendered = renderedId(text);
  if (!rendered || new RegExp(`(["'\`])${id.replaceAll(".", "\\.")}\\1`).test(text)) return;
  throw new Error(
    `The app gives render the id "${rendered}", and "mullion.id" in ${basename(file)} is ` +
      `"${id}". Make them the same, and name its icon after that.`,
  );
}
