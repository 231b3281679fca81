/** What a 64-bit, little-endian program needs of the system, as both of Deno's builds are. */

import { signatureOf } from "./staging.ts";

const SECTION_SIZE = 64;
const DYNAMIC_SECTION = 6;
const NEEDED = 1;

export interface Linkage {
  /** Such as "libc.so.6". */
  libraries: string[];
  /** The versions of glibc whose symbols it uses, such as "2.27". */
  glibc: string[];
}

/** Any other file needs nothing. */
export function linkageOf(path: string): Linkage {
  const nothing = { libraries: [], glibc: [] };
  if (signatureOf(path) !== "\x7fELF") return nothing;
  const bytes = Deno.readFileSync(path);
  if (bytes[4] !== 2 || bytes[5] !== 1) return nothing;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const word = (at: number) => Number(view.getBigUint64(at, true));
  const sections = Array.from({ length: view.getUint16(60, true) }, (_, index) => {
    const at = word(40) + index * SECTION_SIZE;
    return {
      type: view.getUint32(at + 4, true),
      start: word(at + 24),
      end: word(at + 24) + word(at + 32),
      link: view.getUint32(at + 40, true),
    };
  });
  const dynamic = sections.find(({ type }) => type === DYNAMIC_SECTION);
  if (!dynamic) return nothing;
  const { start, end } = sections[dynamic.link];
  const names = new TextDecoder("latin1").decode(bytes.subarray(start, end));
  const libraries = [];
  for (let at = dynamic.start; at < dynamic.end; at += 16) {
    if (word(at) !== NEEDED) continue;
    libraries.push(names.slice(word(at + 8), names.indexOf("\0", word(at + 8))));
  }
  return { libraries, glibc: names.match(/(?<=\0GLIBC_)[\d.]+(?=\0)/g) ?? [] };
}
