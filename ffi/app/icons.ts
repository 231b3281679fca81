/** The app's own icons. GTK recolours a symbolic one only if it is in a theme, so they join one. */

import { cacheFolder } from "./cache.ts";
import { filesUnder, isFile, isFolder, linkFile, namesIn } from "./files.ts";
import { appFolders, builtLayout } from "./folders.ts";

/** A folder for one of the sizes that the theme "hicolor" lists. GTK looks in no other. */
const SIZED = /\/((16|22|24|32|36|48|64|72|96|128|192|256|512)x\2(@2)?)\//;

/** The icons in `data/` and under `data/icons/`: each one's file, by its place in a theme. */
export function iconsIn(data: string): Map<string, string> {
  const under = filesUnder(`${data}/icons`).map((path) => `icons/${path}`);
  const icons = new Map<string, string>();
  // The last of a name wins, and one directly in icons/ may be the one that `init` wrote.
  const isDirect = (path: string) => Number(path.split("/").length === 2);
  for (const path of [...namesIn(data), ...under].sort((a, b) => isDirect(b) - isDirect(a))) {
    const name = path.match(/(?<=^|\/)[^./][^/]*\.(svg|png)$/)?.[0];
    if (!name || !isFile(`${data}/${path}`)) continue;
    icons.set(`hicolor/${path.match(SIZED)?.[1] ?? "scalable"}/apps/${name}`, `${data}/${path}`);
  }
  return icons;
}

/** The folder that GTK must search for the running app's icons, if it has any. */
export function iconFolder(): string | undefined {
  const app = appFolders();
  if (!app) return undefined;
  if (app.kind === "built") {
    const { icons } = builtLayout(app.share, app.id);
    return isFolder(icons) ? icons : undefined;
  }
  const icons = [...iconsIn(app.data)];
  if (icons.length === 0) return undefined;
  const folder = cacheFolder("icons", icons);
  for (const [place, file] of icons) linkFile(file, `${folder}/${place}`);
  return folder;
}
