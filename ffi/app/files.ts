/** Looks at files through GLib, so that an app needs no permission but --allow-ffi. */

import { g_free } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { withScope } from "../native/scope.ts";
import { readFileName, writeFileName, writeText } from "../native/text.ts";

const IS_REGULAR = 1;
const IS_DIR = 4;

const fileTest = wordFunction("glib", "g_file_test", 2, "int");
const filenameFromUri = wordFunction("glib", "g_filename_from_uri", 3, "word");
const openFolder = wordFunction("glib", "g_dir_open", 3, "word");
const readName = wordFunction("glib", "g_dir_read_name", 1, "word");
const closeFolder = wordFunction("glib", "g_dir_close", 1);

export function isFile(path: string): boolean {
  return withScope((scope) => fileTest(writeFileName(path, scope), IS_REGULAR) !== 0);
}

export function isFolder(path: string): boolean {
  return withScope((scope) => fileTest(writeFileName(path, scope), IS_DIR) !== 0);
}

/** The names in a folder, sorted. One that cannot be read has none. */
export function namesIn(folder: string): string[] {
  const opened = withScope((scope) => openFolder(writeFileName(folder, scope), 0, 0));
  if (!opened) return [];
  const names: string[] = [];
  for (let name = readName(opened); name; name = readName(opened)) names.push(readFileName(name));
  closeFolder(opened);
  return names.sort();
}

/** The path that a `file:` URL names. */
export function pathOf(url: string): string | undefined {
  const bare = url.replace(/[?#].*/s, "");
  const address = withScope((scope) => filenameFromUri(writeText(bare, scope), 0, 0));
  if (!address) return undefined;
  const path = readFileName(address);
  g_free(address);
  return path;
}

/** The folder that holds an absolute path. That of the root is the root. */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}
