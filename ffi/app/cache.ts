/** Folders for what GLib and GTK can read only once it is made from an app's `data/`. */

import { g_free, g_mkdir_with_parents } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { withScope } from "../native/scope.ts";
import { byteLength, readFileName, readText, writeFileName, writeText } from "../native/text.ts";

const SHA256 = 2;
const WRITABLE = 2;

const checksum = wordFunction("glib", "g_compute_checksum_for_data", 3, "word");
const userCache = wordFunction("glib", "g_get_user_cache_dir", 0, "word");
const access = wordFunction("glib", "g_access", 2, "int");
const makeTemporary = wordFunction("glib", "g_dir_make_tmp", 2, "word");

/** A writable folder that is named after all that it is made from, so that it is never stale. */
export function cacheFolder(kind: string, madeFrom: unknown): string {
  const text = JSON.stringify(madeFrom);
  return withScope((scope) => {
    const digest = checksum(SHA256, writeText(text, scope), byteLength(text));
    scope.defer(() => g_free(digest));
    const folder = `${readFileName(userCache())}/mullion-apps/${kind}/${
      readText(digest).slice(0, 32)
    }`;
    const name = writeFileName(folder, scope);
    if (g_mkdir_with_parents(name, 0o700) === 0 && access(name, WRITABLE) === 0) return folder;

    const temporary = makeTemporary(writeText("mullion-XXXXXX", scope), 0);
    if (!temporary) {
      throw new Error(
        `The ${kind} in data/ need a folder to write to. Set XDG_CACHE_HOME or TMPDIR to one.`,
      );
    }
    scope.defer(() => g_free(temporary));
    return readFileName(temporary);
  });
}
