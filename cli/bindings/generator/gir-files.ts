/** Finds and reads GIR files, with those that they include. */

import { parseXml } from "@rgrove/parse-xml";
import { supplementCairo } from "./cairo.ts";
import { GirNode, type NamespaceConfig, NAMESPACES } from "./gir.ts";

/** Where a system keeps its GIR files. Debian has GLib's, which depends on the architecture, apart. */
export function systemFolders(root = ""): string[] {
  return [`${root}/usr/lib/${Deno.build.arch}-linux-gnu/gir-1.0`, `${root}/usr/share/gir-1.0`];
}

function readFirst(folders: readonly string[], file: string): string {
  for (const folder of folders) {
    try {
      return Deno.readTextFileSync(`${folder}/${file}`);
    } catch (error) {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    }
  }
  throw new Error(`${file} is not in ${folders.join(" or ")}.`);
}

const shippedConfig = (id: string) =>
  NAMESPACES.find(({ name, version }) => id === `${name}-${version}`);

function readNamespace(id: string, folders: readonly string[]): GirNode {
  const [name, version] = id.split("-");
  const config: NamespaceConfig = shippedConfig(id) ??
    { name, version, library: `${name}-${version}` };
  const text = readFirst(folders, `${id}.gir`);
  const whole = name === "cairo" ? supplementCairo(text) : text;
  return new GirNode(parseXml(whole).root!, config).first("namespace")!;
}

/** What a namespace directly includes, such as "Gtk-4.0". */
export function includesOf(root: GirNode): string[] {
  return root.parent!.all("include").map(({ name, attributes }) => `${name}-${attributes.version}`);
}

/** The `<namespace>` elements of `ids`, such as "Gtk-4.0", and of all that they need. */
export function readNamespaces(ids: readonly string[], folders: readonly string[]): GirNode[] {
  const roots = new Map<string, GirNode>();
  const visit = (id: string) => {
    if (roots.has(id)) return;
    const root = readNamespace(id, folders);
    // What Mullion's own namespaces include besides, such as HarfBuzz, has no bindings.
    includesOf(root).filter((other) => !shippedConfig(id) || shippedConfig(other)).forEach(visit);
    roots.set(id, root);
  };
  ["GObject-2.0", ...ids].forEach(visit);
  return [...roots.values()];
}
