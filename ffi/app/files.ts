/** Looks at files through GLib, so that an app needs no permission but --allow-ffi. */

import { g_free, g_mkdir_with_parents } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { bytesAt, POINTER_SIZE, readWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { readFileName, writeBytes, writeFileName, writeText } from "../native/text.ts";

const IS_REGULAR = 1;
const IS_DIR = 4;

const fileTest = wordFunction("glib", "g_file_test", 2, "int");
const filenameFromUri = wordFunction("glib", "g_filename_from_uri", 3, "word");
const openFolder = wordFunction("glib", "g_dir_open", 3, "word");
const readName = wordFunction("glib", "g_dir_read_name", 1, "word");
const closeFolder = wordFunction("glib", "g_dir_close", 1);
const getContents = wordFunction("glib", "g_file_get_contents", 4, "int");
const setContents = wordFunction("glib", "g_file_set_contents", 4, "int");
const newMapping = wordFunction("glib", "g_mapped_file_new", 3, "word");
const mappedContents = wordFunction("glib", "g_mapped_file_get_contents", 1, "word");
const mappedLength = wordFunction("glib", "g_mapped_file_get_length", 1, "word");
const symlink = wordFunction("glib", "symlink", 2, "int");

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

/** The files under a folder, as paths from it. Hidden ones are left out. */
export function filesUnder(folder: string): string[] {
  return namesIn(folder).filter((name) => !name.startsWith(".")).flatMap((name) => {
    const path = `${folder}/${name}`;
    return isFile(path) ? [name] : filesUnder(path).map((inner) => `${name}/${inner}`);
  });
}

export function readFile(path: string): Uint8Array | undefined {
  return withScope((scope) => {
    const contents = scope.allocate(POINTER_SIZE);
    const length = scope.allocate(POINTER_SIZE);
    if (!getContents(writeFileName(path, scope), contents, length, 0)) return undefined;
    scope.defer(() => g_free(readWord(contents)));
    return bytesAt(readWord(contents), readWord(length)).slice();
  });
}

/** Maps a file into memory for the rest of the process's life. */
export function mapFile(path: string): Uint8Array {
  const file = withScope((scope) => newMapping(writeFileName(path, scope), 0, 0));
  if (!file) throw new Error(`${path} cannot be read.`);
  return bytesAt(mappedContents(file), mappedLength(file));
}

/** Writes a whole file at once, or returns false. */
export function writeFile(path: string, bytes: Uint8Array): boolean {
  return withScope((scope) => {
    g_mkdir_with_parents(writeFileName(parentOf(path), scope), 0o755);
    return setContents(writeFileName(path, scope), writeBytes(bytes, scope), bytes.length, 0) !== 0;
  });
}

/** Makes a symbolic link to a file, unless `path` is there already. */
export function linkFile(target: string, path: string): void {
  withScope((scope) => {
    g_mkdir_with_parents(writeFileName(parentOf(path), scope), 0o755);
    symlink(writeFileName(target, scope), writeFileName(path, scope));
  });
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
