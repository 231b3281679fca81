import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { childOf, displayName } from "./paths.ts";

export interface Entry {
  path: string;
  name: string;
  isFolder: boolean;
  isHidden: boolean;
}

const BATCH = 500;
const collator = new Intl.Collator(undefined, { numeric: true });

/** Folders come first, and "2" before "10". */
export async function listFolder(folder: string): Promise<Entry[]> {
  const children = await Gio.File.newForPath(folder).enumerateChildrenAsync(
    "standard::name,standard::type,standard::is-hidden",
    Gio.FileQueryInfoFlags.NONE,
    GLib.PRIORITY_DEFAULT,
  );
  const entries: Entry[] = [];
  try {
    for (;;) {
      const batch = await children.nextFilesAsync(BATCH, GLib.PRIORITY_DEFAULT);
      if (batch.length === 0) break;
      for (const info of batch) {
        const path = childOf(folder, info.getName());
        const isFolder = info.getFileType() === Gio.FileType.DIRECTORY;
        entries.push({ path, name: displayName(path), isFolder, isHidden: info.getIsHidden() });
      }
    }
  } finally {
    children.close();
  }
  return entries.sort((one, other) =>
    Number(other.isFolder) - Number(one.isFolder) || collator.compare(one.name, other.name)
  );
}

/** Why a new file in the folder cannot have this name, or null if it can. */
export function problemWithName(name: string, folder: string): string | null {
  if (name.includes("/")) return gettext("A name cannot contain “/”.");
  if (GLib.fileTest(childOf(folder, name), GLib.FileTest.EXISTS | GLib.FileTest.IS_SYMLINK)) {
    return gettext("That name is taken.");
  }
  return null;
}
