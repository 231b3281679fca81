/**
 * `bindings.json`, which lists what a folder of generated bindings holds. A package's dependencies
 * come from it: `boundLibraries("bindings")` gives files such as "libgtksourceview-5.so.0".
 */

import { join } from "node:path";
import { FORMAT } from "../../ffi/base/format.ts";
import { Mistake } from "./mistake.ts";
import { isRecord, readJsonFile } from "./text-file.ts";

export const MANIFEST = "bindings.json";

export interface Manifest {
  format: number;
  /** By GIR name, such as "GtkSource-5". */
  namespaces: Record<string, { libraries: string[] }>;
}

function isManifest(value: unknown): value is Manifest {
  return isRecord(value) && typeof value.format === "number" && isRecord(value.namespaces) &&
    Object.values(value.namespaces).every((entry) =>
      isRecord(entry) && Array.isArray(entry.libraries) &&
      entry.libraries.every((file) => typeof file === "string")
    );
}

/** The manifest of a folder, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST);
  const cure = "Move it away, and generate the bindings again.";
  const manifest = readJsonFile(path, cure);
  if (isRecord(manifest) && Number(manifest.format) > FORMAT) {
    throw new Mistake(`${path} was written by a newer Mullion. Update @mullion/ui.`);
  }
  if (manifest === undefined || isManifest(manifest)) return manifest;
  throw new Mistake(`${path} is not a list of generated bindings. ${cure}`);
}

/** The sonames that the bindings in a folder load, besides GTK's own. None if it has no bindings. */
export function boundLibraries(folder: string): string[] {
  const namespaces = Object.values(readManifest(folder)?.namespaces ?? {});
  return [...new Set(namespaces.flatMap(({ libraries }) => libraries))].sort();
}
