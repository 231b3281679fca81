/** How strings and file names cross. */

import { mismatch } from "../base/errors.ts";
import { g_free } from "../native/c-api.ts";
import { forC } from "../native/scope.ts";
import { readFileName, readText, writeFileName, writeText } from "../native/text.ts";
import type { PointerType } from "./codec.ts";

/** The problem with a value that cannot be a C string. */
function checkString(value: unknown): string | undefined {
  if (typeof value !== "string") return mismatch("a string", value);
  const nul = value.indexOf("\0");
  if (nul < 0) return undefined;
  return `has a NUL character at index ${nul}, where C would cut it short. Remove the NUL`;
}

export function stringType(kind: "utf8" | "filename", isTransferred: boolean): PointerType<string> {
  const [read, write] = kind === "utf8" ? [readText, writeText] : [readFileName, writeFileName];
  if (!isTransferred) return { check: checkString, toC: write, fromC: read };
  return {
    check: checkString,
    toC: (text) => write(text, forC),
    fromC(address) {
      const text = read(address);
      g_free(address);
      return text;
    },
  };
}
