/** The fields of a .deb. */

import type { Description } from "../../app/description.ts";
import { lines, oneLine } from "../../desktop/texts.ts";

const WIDTH = 78;

const SECTIONS: Record<string, string> = {
  TextEditor: "editors",
  Development: "devel",
  Education: "education",
  Science: "science",
  Graphics: "graphics",
  Audio: "sound",
  Video: "video",
  Network: "net",
  Utility: "utils",
};

/** The command, or the id where that is too short for Debian. */
export function packageName({ deb, command, id }: Description): string {
  const name = command.length > 1 ? command : id;
  return deb.name ?? name.toLowerCase().replaceAll("_", "-").replace(/^[-.]+/, "");
}

/** "2.0.0-beta.1" comes before "2.0.0", which Debian writes with a tilde. */
export const packageVersion = ({ version }: Description): string => version.replaceAll("-", "~");

export const ARCHITECTURE: string = { x86_64: "amd64", aarch64: "arm64" }[Deno.build.arch];

/** The field is required. With no address given it has one that is reserved to reach nobody. */
export function maintainer(app: Description): string {
  const name = oneLine(app.developer.name ?? `The developers of ${packageName(app)}`);
  const phrase = /[()<>[\]:;@\\,"]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;
  return `${phrase} <${app.developer.email ?? "no-address@unknown.invalid"}>`;
}

export function wrapped(paragraph: string, width = WIDTH): string[] {
  const line = new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S+`, "gu");
  return oneLine(paragraph).match(line)!.map((each) => each.trimEnd());
}

function descriptionLines(app: Description): string[] {
  const hasSummary = app.summary !== app.name;
  const paragraphs = app.description.filter((paragraph) => paragraph !== app.summary);
  const body = (paragraphs.length > 0 ? paragraphs : [`This package installs ${app.name}.`])
    // A line that starts with a dot is reserved, and one with another space is shown as it is.
    .map((paragraph) => wrapped(paragraph).map((line) => ` ${line.replace(/^\./, " .")}`));
  return [
    `Description: ${hasSummary ? oneLine(app.summary) : "application for the desktop"}`,
    ...body.flatMap((paragraph, index) => index > 0 ? [" .", ...paragraph] : paragraph),
  ];
}

export function control(app: Description, depends: string[], kibibytes: number): string {
  const section = Object.keys(SECTIONS).find((category) => app.categories.includes(category));
  const fields = {
    Package: packageName(app),
    Version: packageVersion(app),
    Architecture: ARCHITECTURE,
    Maintainer: maintainer(app),
    "Installed-Size": kibibytes,
    Depends: depends.join(", "),
    Recommends: app.deb.recommends.join(", "),
    Section: section ? SECTIONS[section] : "misc",
    Priority: "optional",
    Homepage: app.homepage,
  };
  return lines([
    ...Object.entries(fields).flatMap(([name, value]) => value ? `${name}: ${value}` : []),
    ...descriptionLines(app),
  ]);
}
