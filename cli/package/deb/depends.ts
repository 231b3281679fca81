/** The packages that an app's .deb depends on. */

import { basename } from "node:path";
import type { Description } from "../../app/description.ts";
import { type Needs, newest } from "../needs.ts";
import { tryTool } from "../tools.ts";

/** These come with glibc or with GTK. */
const PRESENT = /^(ld-linux.*|lib(c|dl|m|pthread|resolv|rt|util|gmodule-2\.0|harfbuzz))\.so\.\d+$/;

const packageOf = (relation: string) => relation.match(/^[^\s(:|]+/)![0];

/** The dependency that the installed package of a library asks its users to have. */
function fromDpkg(library: string): string[] | undefined {
  const file = basename(library);
  const { output } = tryTool("dpkg-query", ["--search", `*/lib*/${file}`]);
  // A private copy lies deeper, where the loader would not find it.
  const owner = output.match(/^([^\s,]+).*: (\/usr)?\/lib(64|\/[\w-]+-linux-gnu)?\/[^/]+$/m)?.[1];
  if (!owner) return undefined;
  const shlibs = tryTool("dpkg-query", ["--control-show", owner, "shlibs"]).output.split("\n")
    .map((line) => line.match(/^(\S+)\s+(\S+)\s+(.+)/) ?? []);
  const entry = shlibs.find(([, name, version]) =>
    [`${name}.so.${version}`, `${name}-${version}.so`].includes(file)
  );
  return entry?.[3].split(/\s*,\s*/) ?? [packageOf(owner)];
}

/** The name that Debian's policy gives the package of a library. */
function usualPackage(library: string): string {
  return basename(library).replace(/(\d)\.so\./, "$1-").replace(/\.so\.?/, "")
    .replaceAll("_", "-").toLowerCase();
}

function forLibrary({ deb, file }: Description, library: string): string[] {
  if (Object.hasOwn(deb.libraries, library)) return deb.libraries[library];
  if (PRESENT.test(library)) return [];
  if (library === "libgcc_s.so.1") return ["libgcc-s1"];
  const found = fromDpkg(library);
  if (found) return found;
  throw new Error(
    `The app loads ${library}, which no Debian package on this machine has. Install that ` +
      `package, or name it under "mullion" in ${basename(file)}:\n\n` +
      `  "deb": { "libraries": { "${library}": ["${usualPackage(library)}"] } }`,
  );
}

/** One that the description names takes the place of the one that was worked out. */
export function dependsOf(app: Description, needs: Needs): string[] {
  const derived = [
    ...needs.glibc.length > 0 ? [`libc6 (>= ${newest(needs.glibc)})`] : [],
    `libgtk-4-1 (>= ${needs.gtk})`,
    `libadwaita-1-0 (>= ${needs.adwaita})`,
    // GTK only recommends it, and draws no SVG icon without it.
    "librsvg2-common",
    // It has `gapplication`, which the desktop file's actions run.
    ...app.actions.length > 0 ? ["libglib2.0-bin"] : [],
    ...[...needs.linked, ...needs.bound].flatMap((library) => forLibrary(app, library)),
  ];
  const named = [...app.deb.depends, ...app.deb.recommends].map(packageOf);
  const kept = derived.filter((relation) => !named.includes(packageOf(relation)));
  return [...new Set([...kept, ...app.deb.depends])].sort();
}
