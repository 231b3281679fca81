/** The versions of the installed libraries, and errors for what they are too old to have. */

import { requireSymbol, wordFunction } from "./c-call.ts";
import { isShipped, libraryTitle } from "./libraries.ts";
import { readU32 } from "./memory.ts";
import { readText } from "./text.ts";
import type { LibraryName } from "../base/schema.ts";

const PARTS = ["major", "minor", "micro"];
const installed = new Map<LibraryName, string>();

function readVersion(library: LibraryName): string {
  const call = (symbol: string, result: "int" | "word") =>
    wordFunction(library, symbol, 0, result)();
  const variables = (prefix: string) =>
    PARTS.map((part) => readU32(requireSymbol(library, `${prefix}_${part}_version`))).join(".");
  switch (library) {
    case "gtk":
    case "adw":
      return PARTS.map((part) => call(`${library}_get_${part}_version`, "int")).join(".");
    case "pango":
    case "pangocairo":
      return readText(call("pango_version_string", "word"));
    case "cairo":
      return readText(call("cairo_version_string", "word"));
    case "gdkpixbuf":
      return variables("gdk_pixbuf");
    case "graphene":
      return "an older one";
    default:
      return variables("glib");
  }
}

/** The version of an installed library, such as "4.18.6". */
export function installedVersion(library: LibraryName): string {
  let version = installed.get(library);
  if (!version) installed.set(library, version = readVersion(library));
  return version;
}

/** Whether the installed library is at least `version`, such as "1.4". */
export function hasVersion(library: LibraryName, version: string): boolean {
  const found = installedVersion(library).split(".").map(Number);
  const differences = version.split(".").map((part, index) => found[index] - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** The error for `subject`, which came with version `since` and which the library lacks. */
export function tooOldError(subject: string, library: LibraryName, since?: string): Error {
  const title = libraryTitle(library);
  if (!title) {
    return new Error(
      `${subject} cannot be used: the GIR file of ${library} names no shared-library. Give it ` +
        "one in corrections.json, and generate the bindings again.",
    );
  }
  if (!isShipped(library)) {
    return new Error(
      `${subject} is not in the installed ${title}. Install ` +
        `${since ? `version ${since} or later` : "the version that the bindings were made from"}.`,
    );
  }
  const found = installedVersion(library);
  return new Error(
    since
      ? `${subject} needs ${title} ${since}; found ${found}.`
      : `${subject} is not in the installed ${title}; found ${found}.`,
  );
}
