import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";

/** As many as Linux follows. */
const MOST_LINKS = 40;

export const isFolder = (path: string) => GLib.fileTest(path, GLib.FileTest.IS_DIR);

export const isMissing = (error: unknown) =>
  error instanceof GLib.Error && error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum.NOT_FOUND);

export const isWithin = (path: string, folder: string) => `${path}/`.startsWith(`${folder}/`);

export const childOf = (folder: string, name: string) => GLib.buildFilenamev([folder, name]);

/** A name need not be UTF-8, and may hold line breaks. This one can be shown. */
export function displayName(path: string): string {
  return GLib.filenameDisplayBasename(path).replace(/\p{Cc}/gu, "\ufffd");
}

export function displayPath(path: string): string {
  const home = GLib.getHomeDir();
  const short = isWithin(path, home) ? `~${path.slice(home.length)}` : path;
  return GLib.filenameDisplayName(short).replace(/\p{Cc}/gu, "\ufffd");
}

/** The path with no symbolic link in it. The file need not exist. */
export function realPath(path: string): string {
  const ahead = path.split("/");
  let real = "/";
  let links = 0;
  while (ahead.length > 0) {
    const next = GLib.canonicalizeFilename(ahead.shift() || ".", real);
    if (!GLib.fileTest(next, GLib.FileTest.IS_SYMLINK)) {
      real = next;
      continue;
    }
    if (++links > MOST_LINKS) throw new Error(gettext("Its links lead in a circle."));
    const target = GLib.fileReadLink(next);
    if (target.startsWith("/")) real = "/";
    ahead.unshift(...target.split("/"));
  }
  return real;
}
