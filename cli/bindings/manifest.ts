/**
 * `bindings.json`, which lists what a folder of generated bindings holds. A package's dependencies
 * come from it: `boundLibraries("bindings")` gives files such as "libgtksourceview-5.so.0".
 */

import { join } from "node:path";

export const MANIFEST = "bindings.json";

export interface Manifest {
  format: number;
  /** By GIR name, such as "GtkSource-5". */
  namespaces: Record<string, { libraries: string[] }>;
}

/** The manifest of a folder, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  try {
    return JSON.parse(Deno.readTextFileSync(join(folder, MANIFEST)));
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

/** The sonames that the bindings in a folder load, besides GTK's own. None if it has no bindings. */
export function boundLibraries(folder: string): string[] {
  const namespaces = Object.values(readManifest(folder)?.namespaces ?? {});
  return [...new Set(namespaces.flatMap(({ libraries }) => libraries))].sort();
}
