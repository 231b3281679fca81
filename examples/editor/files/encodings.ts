/** Between bytes and text. Nothing is accepted that would not come back exactly as it was. */

import * as GLib from "@mullion/ui/glib";

export interface Encoding {
  /** Its name for iconv. */
  charset: string;
  hasBom: boolean;
}

export const UTF_8: Encoding = { charset: "UTF-8", hasBom: false };

const BOM = "\ufeff";

/** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
const MARKED_CHARSETS = ["UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8"];

/** The second has a character for every byte. */
const LAST_RESORTS = ["Windows-1252", "ISO-8859-1"];

function toText(bytes: Uint8Array, charset: string): string {
  const utf8 = charset === "UTF-8" ? bytes : GLib.convert(bytes, "UTF-8", charset)[0];
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(utf8);
}

function toBytes(text: string, charset: string): Uint8Array {
  const utf8 = new TextEncoder().encode(text);
  return charset === "UTF-8" ? utf8 : GLib.convert(utf8, charset, "UTF-8")[0];
}

function unlessInvalid<Result>(convert: () => Result | null): Result | null {
  try {
    return convert();
  } catch (error) {
    if (error instanceof GLib.Error) return null;
    throw error;
  }
}

function startsWith(bytes: Uint8Array, start: Uint8Array): boolean {
  return start.every((byte, at) => byte === bytes[at]);
}

/** Null if the charset has no place for some character. */
export function encode(text: string, { charset, hasBom }: Encoding): Uint8Array | null {
  const whole = hasBom ? BOM + text : text;
  return unlessInvalid(() => {
    const bytes = toBytes(whole, charset);
    return toText(bytes, charset) === whole ? bytes : null;
  });
}

/** Null if the bytes are no text in that charset. */
export function decode(bytes: Uint8Array, charset: string) {
  return unlessInvalid(() => {
    const whole = toText(bytes, charset);
    const again = toBytes(whole, charset);
    const isExact = again.length === bytes.length && startsWith(bytes, again);
    if (!isExact || whole.includes("\0")) return null;
    const hasBom = whole.startsWith(BOM);
    return { text: hasBom ? whole.slice(1) : whole, encoding: { charset, hasBom } };
  });
}

/** In UTF-16 with no mark, each Latin letter has a zero byte on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string[] {
  const sample = bytes.subarray(0, 4096);
  return ["UTF-16BE", "UTF-16LE"].filter((_charset, side) => {
    const isLetter = (at: number) => at % 2 === side && sample[at] === 0 && sample[at ^ 1] >= 32;
    return sample.filter((_byte, at) => isLetter(at)).length > sample.length / 4;
  });
}

/** Tries `preferred` after what the bytes say themselves. Null if they are no text at all. */
export function detect(bytes: Uint8Array, preferred = "UTF-8") {
  const marked = MARKED_CHARSETS.filter((charset) => startsWith(bytes, toBytes(BOM, charset)));
  const known = [...marked, ...unmarkedUtf16(bytes), "UTF-8", preferred];
  for (const charset of new Set([...known, ...LAST_RESORTS])) {
    const decoded = decode(bytes, charset);
    if (decoded) return { ...decoded, isGuess: !known.includes(charset) };
  }
  return null;
}

/** The first character that the charset has no place for, and its line. */
export function firstMisfit(text: string, charset: string): { character: string; line: number } {
  const isMisfit = (character: string) => !encode(character, { charset, hasBom: false });
  const character = [...new Set(text)].find(isMisfit) ?? "";
  const line = text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;
  return { character, line };
}
