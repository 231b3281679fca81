/** Puts an app's `data/` into `share/`. Only a file named after its id goes where others' are. */

import { existsSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { builtLayout } from "../../ffi/app/folders.ts";
import { iconsIn } from "../../ffi/app/icons.ts";
import { compileSchemas, type SchemaFile, schemasIn } from "../../ffi/app/schemas.ts";
import type { Description } from "../app/description.ts";
import { copyFile, copyTree, writeFile } from "./copy.ts";
import { iconFault } from "./icon-faults.ts";

const THEME_SIZES = [512, 256, 192, 128, 96, 72, 64, 48, 36, 32, 24, 22, 16];

const isNamedAfter = (id: string, name: string) =>
  name.startsWith(id) && /^[.-]/.test(name.slice(id.length));

/** A desktop, unlike GTK, minds which folder of the theme an icon is in. */
function placeForDesktop(place: string, file: string): string {
  if (place.endsWith("-symbolic.svg")) return place.replace("/scalable/", "/symbolic/");
  if (!place.endsWith(".png") || !place.includes("/scalable/")) return place;
  const { buffer, length } = Deno.readFileSync(file);
  if (length < 24) throw new Error(`${file} is not a PNG image.`);
  const width = new DataView(buffer).getUint32(16);
  const size = THEME_SIZES.find((each) => each <= width) ?? 16;
  return place.replace("/scalable/", `/${size}x${size}/`);
}

/** The system's copy is for tools such as `gsettings`. The app reads its own. */
function shareSchemas(schemas: SchemaFile[], id: string, share: string): void {
  // One may need another's enums, and a fault in the system's folder would harm other apps.
  if (!schemas.every(({ path }) => isNamedAfter(id, basename(path)))) return;
  for (const { path, text } of schemas.filter(({ name }) => name.endsWith(".xml"))) {
    writeFile(join(share, "glib-2.0/schemas", basename(path)), text);
  }
}

export function installData({ folder, id }: Description, share: string): void {
  const data = join(folder, "data");
  if (!existsSync(data)) return;
  const layout = builtLayout(share, id);
  copyTree(data, layout.data);
  for (const [place, file] of iconsIn(data)) {
    const fault = iconFault(file);
    // Any picture in data/ counts as an icon, and the app may not use it as one.
    if (fault) console.warn(`build: ${relative(folder, file)} ${fault}. Export it again.`);
    copyFile(file, join(layout.icons, place));
    if (!isNamedAfter(id, basename(place))) continue;
    copyFile(file, join(share, "icons", placeForDesktop(place, file)));
  }
  const schemas = schemasIn(data);
  if (schemas.length > 0) compileSchemas(schemas, layout.schemas);
  shareSchemas(schemas, id, share);
}
