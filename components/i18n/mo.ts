/** Reads gettext's compiled catalogues, which the C library would only for a generated locale. */

import { CatalogueError } from "./decode.ts";

const MAGIC = 0x950412de;

/** The translations in a `.mo` file of UTF-8, by their keys. The header's is empty. */
export function parseMo(bytes: Uint8Array, file: string): Map<string, string[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const translations = new Map<string, string[]>();
  try {
    const isLittleEndian = view.getUint32(0, true) === MAGIC;
    const word = (offset: number) => view.getUint32(offset, isLittleEndian);
    const textsAt = (row: number) =>
      decoder.decode(new Uint8Array(bytes.buffer, bytes.byteOffset + word(row + 4), word(row)))
        .split("\0");
    if (word(0) !== MAGIC) throw new RangeError();
    for (let index = 0; index < word(8); index++) {
      translations.set(textsAt(word(12) + 8 * index)[0], textsAt(word(16) + 8 * index));
    }
  } catch {
    throw new CatalogueError(
      file,
      undefined,
      "It is damaged, or not UTF-8. Install the app again.",
    );
  }
  return translations;
}
