import { join } from "node:path";
import type { Description } from "../app/description.ts";
import { readLicense } from "../build/notices.ts";

/** The text of the app's own file of that kind, if it has one. */
export function licenseText({ folder }: Description): string | undefined {
  const [name] = [...Deno.readDirSync(folder)]
    .filter((entry) =>
      !entry.isDirectory && /^(LICEN[CS]E|COPYING)(\.md|\.txt)?$/i.test(entry.name)
    )
    .map((entry) => entry.name).sort();
  return name && readLicense(join(folder, name));
}
