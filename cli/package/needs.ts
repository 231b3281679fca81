/** What a built app needs of the system that it is installed on. */

import { dirname, join } from "node:path";
import "../../ffi/generated/adw.js";
import { definitionOfTypeName, TypeDefinition } from "../../ffi/object/registry.ts";
import { boundLibraries } from "../bindings/manifest.ts";
import { linkageOf } from "./elf.ts";
import type { Source } from "./source.ts";
import { filesIn } from "./staging.ts";

export interface Needs {
  /** The oldest versions that have all the classes which the app names. */
  gtk: string;
  adwaita: string;
  /** The libraries that its own bindings load, such as "libgtksourceview-5.so.0". */
  bound: string[];
  /** Those that Deno links to, and the versions of glibc whose symbols it uses. */
  linked: string[];
  glibc: string[];
}

/** What a package is made from. */
export interface Built {
  prefix: string;
  needs: Needs;
}

/** An element, a construction, a subclass or a static member, but no mere mention. */
const USE_OF_CLASS = /<((?:Gtk|Adw)\w+)|(?:new|extends) ((?:Gtk|Adw)\.\w+)|\b((?:Gtk|Adw)\.\w+)\./g;

export function newest(versions: string[]): string {
  return versions.toSorted(new Intl.Collator("en", { numeric: true }).compare).at(-1)!;
}

function versionsOfClasses(text: string, library: string): string[] {
  return [...text.matchAll(USE_OF_CLASS)].flatMap((match) => {
    const definition = definitionOfTypeName((match[1] ?? match[2] ?? match[3]).replace(".", ""));
    const isOfLibrary = definition instanceof TypeDefinition && definition.library === library;
    return isOfLibrary ? definition.members.since ?? [] : [];
  });
}

export function needsOf({ modules, text }: Source, prefix: string): Needs {
  const folders = new Set(modules.map(dirname));
  const linkages = filesIn(prefix).map((path) => linkageOf(join(prefix, path)));
  return {
    gtk: newest(["4.8", ...versionsOfClasses(text, "gtk")]),
    adwaita: newest(["1.2", ...versionsOfClasses(text, "adw")]),
    bound: [...new Set([...folders].flatMap(boundLibraries))].sort(),
    linked: linkages.flatMap(({ libraries }) => libraries),
    glibc: linkages.flatMap(({ glibc }) => glibc),
  };
}
