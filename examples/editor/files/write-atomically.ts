import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { realPath } from "./paths.ts";

/** Only root can give a file away, and not every disk has all of these. */
const KEPT_IF_POSSIBLE = ["unix::uid", "unix::gid", "xattr::*", "xattr-sys::*", "unix::mode"];

function checkWritable(file: Gio.File): void {
  const info = file.queryInfo("standard::type,access::can-write", 0);
  if (info.getFileType() !== Gio.FileType.REGULAR) {
    throw new Error(gettext("It is not a regular file."));
  }
  if (!info.getAttributeBoolean("access::can-write")) {
    throw new Error(gettext("You have no permission to change it."));
  }
}

function copyAttributes(from: Gio.File, to: Gio.File): void {
  for (const attributes of KEPT_IF_POSSIBLE) {
    try {
      to.setAttributesFromInfo(from.queryInfo(attributes, 0), 0);
    } catch (error) {
      if (!(error instanceof GLib.Error)) throw error;
    }
  }
}

/**
 * Writes a file beside the target, syncs it and renames it, so that a crash or a full disk leaves
 * the old bytes or the new. GIO's `replace` would write in place wherever there is a link.
 */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const target = Gio.File.newForPath(realPath(path));
  const exists = target.queryExists();
  if (exists) checkWritable(target);

  // With the same name each time, the next save clears away what a crash has left.
  const name = GLib.computeChecksumForString(GLib.ChecksumType.MD5, target.getUri(), -1);
  const temporary = (target.getParent() ?? target).getChild(`.saving-${name}`);
  const temporaryPath = temporary.getPath()!;
  GLib.unlink(temporaryPath);
  temporary.create(exists ? Gio.FileCreateFlags.PRIVATE : 0).close();
  try {
    GLib.fileSetContentsFull(temporaryPath, bytes, GLib.FileSetContentsFlags.DURABLE, 0o600);
    if (exists) copyAttributes(target, temporary);
    temporary.move(target, Gio.FileCopyFlags.OVERWRITE | Gio.FileCopyFlags.NO_FALLBACK_FOR_MOVE);
  } catch (error) {
    GLib.unlink(temporaryPath);
    throw error;
  }
}
