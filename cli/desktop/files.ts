/** The files by which a desktop knows an app. */

import { dirname, join } from "node:path";
import type { Description, Translations } from "../app/description.ts";
import { dbusService, desktopEntry } from "./entry.ts";
import { metainfo } from "./metainfo.ts";

/** Writes the desktop file, the D-Bus service and the metadata. They find the app through PATH. */
export function writeDesktopFiles(
  share: string,
  app: Description,
  translations: Translations = new Map(),
): void {
  const files = {
    [`applications/${app.id}.desktop`]: desktopEntry(app, translations),
    ...app.dbusActivation && { [`dbus-1/services/${app.id}.service`]: dbusService(app) },
    [`metainfo/${app.id}.metainfo.xml`]: metainfo(app, translations),
  };
  for (const [name, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(share, name)), { recursive: true });
    Deno.writeTextFileSync(join(share, name), text);
  }
}
