/** Where GIR files are, and what to do about one that is not there. */

import { suggestion } from "../../../ffi/base/errors.ts";

/** Where a system keeps its GIR files. Debian has GLib's, which depends on the architecture, apart. */
export function systemFolders(root = ""): string[] {
  return [`${root}/usr/lib/${Deno.build.arch}-linux-gnu/gir-1.0`, `${root}/usr/share/gir-1.0`];
}

/** The folders that GObject's own tools search, in their order. */
export function searchedFolders(): string[] {
  const listed = (variable: string, fallback = "") =>
    (Deno.env.get(variable) || fallback).split(":").filter(Boolean);
  const shared = listed("XDG_DATA_DIRS", "/usr/local/share").map((folder) => `${folder}/gir-1.0`);
  return [...new Set([...listed("GI_GIR_PATH"), ...shared, ...systemFolders()])];
}

/** The development packages of well-known libraries, on Debian and on Fedora. */
const PACKAGES: readonly (readonly [RegExp, string, string])[] = [
  [/^(GLib|GObject|Gio|GModule)-2/, "libgirepository1.0-dev", "glib2-devel"],
  [/^(cairo|freetype2|xlib|libxml2)-/, "libgirepository1.0-dev", "gobject-introspection-devel"],
  [/^(Gtk|Gdk|Gsk)-4/, "libgtk-4-dev", "gtk4-devel"],
  [/^Adw-1$/, "libadwaita-1-dev", "libadwaita-devel"],
  [/^GtkSource-5$/, "libgtksourceview-5-dev", "gtksourceview5-devel"],
  [/^Vte-3/, "libvte-2.91-gtk4-dev", "vte291-gtk4-devel"],
  [/^WebKit-6/, "libwebkitgtk-6.0-dev", "webkitgtk6.0-devel"],
  [/^Gst(Base)?-1/, "libgstreamer1.0-dev", "gstreamer1-devel"],
  [/^Xdp(Gtk4)?-1/, "libportal-gtk4-dev", "libportal-gtk4-devel"],
  [/^Soup-3/, "libsoup-3.0-dev", "libsoup3-devel"],
  [/^Secret-1$/, "libsecret-1-dev", "libsecret-devel"],
];

/** The names, such as "Gtk-4.0", of the GIR files in these folders. */
function namesIn(folders: readonly string[]): string[] {
  const files = folders.flatMap((folder) => {
    try {
      return [...Deno.readDirSync(folder)].map(({ name }) => name);
    } catch {
      return [];
    }
  });
  return [...new Set(files.flatMap((file) => /^(\w+-[\w.]+)\.gir$/.exec(file)?.[1] ?? []))].sort();
}

const namespaceOf = (id: string) => id.split("-")[0].toLowerCase();

/** A sentence about the other versions of a namespace that are there, or "". */
export function otherVersions(id: string, folders: readonly string[]): string {
  const others = namesIn(folders)
    .filter((other) => other !== id && namespaceOf(other) === namespaceOf(id));
  return others.length > 0 ? ` This machine has ${others.join(" and ")}.` : "";
}

/** A sentence about what the user may have meant by `id`, or "". */
export function nearestNames(id: string, folders: readonly string[]): string {
  return otherVersions(id, folders) || suggestion(id, namesIn(folders));
}

/** How to get the GIR file of `id`. */
export function cureForMissing(id: string): string {
  const [, debian, fedora] = PACKAGES.find(([pattern]) => pattern.test(id)) ?? [];
  const install = debian
    ? `Install ${debian} on Debian and Ubuntu or ${fedora} on Fedora`
    : `Install the library's development package (\`apt-file search ${id}.gir\` finds it)`;
  return `${install}, or name the file's folder with --gir.`;
}
