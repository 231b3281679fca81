/** Reads and writes text files. GLib does the I/O, so Deno needs no permission for it. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import { gettext } from "@mullion/ui/i18n";
import { decode, detect, encode, type Encoding, firstMisfit, UTF_8 } from "./encodings.ts";
import { hasLineLongerThan, type LineEnds, lineEndsOf, withLineEnds } from "./line-ends.ts";
import { isMissing } from "./paths.ts";
import { writeAtomically } from "./write-atomically.ts";

/** How a text is stored. */
export interface Format extends Encoding {
  lineEnds: LineEnds;
}

export interface TextFile {
  text: string;
  format: Format;
  /** Nothing in the file told its encoding. */
  isGuess: boolean;
  checksum: string;
}

export const USUAL_FORMAT: Format = { ...UTF_8, lineEnds: "LF" };

const MOST_BYTES = 50_000_000;

/** GTK lays out a whole line again for each key, so a longer one would freeze the window. */
const LONGEST_LINE = 200_000;

export class EncodingError extends Error {}

export const checksumOf = (bytes: Uint8Array) =>
  GLib.computeChecksumForData(GLib.ChecksumType.SHA1, bytes)!;

/** Null if there is no such file. */
export function readBytes(path: string): Uint8Array | null {
  const file = Gio.File.newForPath(path);
  try {
    const info = file.queryInfo("standard::type,standard::size", 0);
    // A link that leads nowhere.
    if (info.getFileType() === Gio.FileType.SYMBOLIC_LINK) return null;
    if (info.getFileType() !== Gio.FileType.REGULAR) {
      throw new Error(gettext("It is not a regular file."));
    }
    if (info.getSize() > MOST_BYTES) {
      throw new Error(gettext("It is larger than {size}.", { size: GLib.formatSize(MOST_BYTES) }));
    }
    return file.loadContents()[0];
  } catch (error) {
    if (isMissing(error)) return null;
    throw error;
  }
}

/** A `charset` is insisted on. A `likelyCharset` is tried before any guess. */
export function parseText(
  bytes: Uint8Array,
  { charset, likelyCharset }: { charset?: string; likelyCharset?: string } = {},
): TextFile {
  const decoded = charset ? decode(bytes, charset) : detect(bytes, likelyCharset);
  if (!decoded) {
    throw new Error(
      charset
        ? gettext("It is not text in the encoding {charset}.", { charset })
        : gettext("It is not a text file."),
    );
  }
  if (hasLineLongerThan(decoded.text, LONGEST_LINE)) {
    throw new Error(gettext("It has a line that is too long to be shown."));
  }
  const lineEnds = lineEndsOf(decoded.text);
  return {
    isGuess: false,
    ...decoded,
    text: lineEnds === "mixed" ? decoded.text : withLineEnds(decoded.text, "LF"),
    format: { ...decoded.encoding, lineEnds },
    checksum: checksumOf(bytes),
  };
}

export function writeText(path: string, text: string, format: Format): TextFile {
  const bytes = encode(withLineEnds(text, format.lineEnds), format);
  if (!bytes) {
    throw new EncodingError(
      gettext("The encoding {charset} has no “{character}”, which is in line {line}.", {
        charset: format.charset,
        ...firstMisfit(text, format.charset),
      }),
    );
  }
  writeAtomically(path, bytes);
  return { text, format, isGuess: false, checksum: checksumOf(bytes) };
}
