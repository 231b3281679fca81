/** The files that Debian asks of every package. */

import type { Description } from "../../app/description.ts";
import { NOTICES } from "../../build/notices.ts";
import { lines, oneLine } from "../../desktop/texts.ts";
import { licenseText } from "../license.ts";
import { maintainer, packageName, packageVersion, wrapped } from "./control.ts";

/** Debian keeps one copy of each of these licences, to which a package must refer. */
function commonLicenses(expression: string): string[] {
  const names = expression.match(/\b(L?GPL-(2\.1|[123])|GFDL-1\.[23]|Apache-2\.0|MPL-2\.0)/g);
  return (names ?? []).map((name) => `/usr/share/common-licenses/${name}`);
}

export function copyright(app: Description): string {
  const common = commonLicenses(app.license);
  const text = common.length > 0 ? `Its text is in ${common.join(" and ")}.` : licenseText(app);
  const year = app.releases[0]?.date.slice(0, 4);
  const holder = oneLine(app.developer.name ?? `the developers of ${app.name}`);
  return lines([
    ["Copyright", year, holder].filter(Boolean).join(" "),
    `License: ${app.license}`,
    ...text ? ["", text] : [],
    "",
    "This package also holds Deno, React, Mullion and the libraries that the app",
    `imports. Their licences are in /usr/lib/${app.command}/${NOTICES}.`,
  ]);
}

export function changelog(app: Description, time: number): string {
  const current = app.releases.find(({ version }) => version === app.version);
  const notes = current?.description.length ? current.description : [`Version ${app.version}.`];
  return lines([
    `${packageName(app)} (${packageVersion(app)}) unstable; urgency=medium`,
    "",
    ...notes.flatMap((note) =>
      wrapped(note, 74).map((line, index) => `  ${index > 0 ? " " : "*"} ${line}`)
    ),
    "",
    ` -- ${maintainer(app)}  ${new Date(time * 1000).toUTCString().replace("GMT", "+0000")}`,
  ]);
}

export function lintianOverrides(app: Description): string {
  return lines([
    "# Debian has no package of Deno. This is Deno's own build, with its libraries linked in.",
    `${packageName(app)}: embedded-library *`,
  ]);
}
