/** Finds where in the app's source a part of a template is. */

import * as GLib from "../../ffi/generated/glib.js";
import { HOLE } from "./tokens.ts";

const FRAME = /(?:\(|at (?:async )?)([^\s(]+):(\d+):(\d+)\)?$/;
const UNKNOWN_HOLE = "${…}";

function readLines(url: string): string[] {
  try {
    const bytes = GLib.fileGetContents(decodeURIComponent(new URL(url).pathname));
    return url.startsWith("file:") ? new TextDecoder().decode(bytes).split(/\r?\n/) : [];
  } catch {
    // A compiled program has no source to read.
    return [];
  }
}

/** The source of each `${…}`, if `source` starts with the template that has these parts. */
function findHoles(source: string, parts: readonly string[]): string[] | undefined {
  if (!source.startsWith(parts[0])) return undefined;
  const holes = [];
  for (let index = 1, at = parts[0].length; index < parts.length; index++) {
    const end = source.indexOf(`}${parts[index]}${index + 1 < parts.length ? "${" : "`"}`, at) + 1;
    if (end === 0) return undefined;
    holes.push(source.slice(at, end));
    at = end + parts[index].length;
  }
  return holes;
}

/**
 * "file:line:column" of an offset in a template's text. The first frame of `call` is at the
 * template's backtick. What each `${…}` takes up shows only in the file, so that is read.
 */
export function placeOf(call: { stack?: string }, text: string, offset: number): string {
  const frame = FRAME.exec(call.stack?.split("\n")[1] ?? "");
  if (!frame) return "an unknown place";
  const url = frame[1], line = Number(frame[2]), column = Number(frame[3]);
  const parts = text.split(HOLE);
  const source = parts.length > 1 ? readLines(url).slice(line - 1).join("\n").slice(column) : "";
  const holes = findHoles(source, parts);
  const before = text.slice(0, offset).replaceAll(HOLE, () => holes?.shift() ?? UNKNOWN_HOLE);
  const rows = before.split("\n"), indent = rows.length > 1 ? 0 : column;
  return `${url}:${line + rows.length - 1}:${indent + rows.at(-1)!.length + 1}`;
}
