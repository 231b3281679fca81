/** Finds the icons that GTK would show as missing, and a desktop not at all. */

import { parseXml } from "@rgrove/parse-xml";

const PNG = "\x89PNG";
/** Those of gzip and UTF-16, which librsvg reads too. */
const OTHER_SVG = ["\x1f\x8b", "\xff\xfe", "\xfe\xff"];

/** What is wrong with an icon's file, if anything. */
export function iconFault(file: string): string | undefined {
  const bytes = Deno.readFileSync(file);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (file.endsWith(".png")) return start === PNG ? undefined : "is not a PNG image";
  if (OTHER_SVG.includes(start.slice(0, 2))) return undefined;
  try {
    const { root } = parseXml(new TextDecoder().decode(bytes), { ignoreUndefinedEntities: true });
    return /(^|:)svg$/.test(root!.name) ? undefined : "is not an SVG image";
  } catch (error) {
    return `is not an SVG image: ${(error as Error).message.split("\n")[0]}`;
  }
}
