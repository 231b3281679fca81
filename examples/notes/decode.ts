/** Turns the bytes of a text file into text, or says why it cannot without guessing. */

const CURE = "Save it as UTF-8 and try again.";

/** Longest first, because the mark of UTF-32LE starts like that of UTF-16LE. */
const BYTE_ORDER_MARKS: [bytes: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding.startsWith("utf-32")) throw new Error(`It is in UTF-32. ${CURE}`);
    const line = lineOf(new TextDecoder(encoding).decode(bytes), "\ufffd");
    const name = encoding.toUpperCase();
    throw new Error(
      `Line ${line} is not valid ${name}, so it may be in an older encoding. ${CURE}`,
    );
  }
}

export function decodeText(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (!marked && bytes.includes(0)) {
    throw new Error(`It is not text, or is UTF-16 without a byte-order mark. ${CURE}`);
  }
  const text = decodeAs(marked?.[1] ?? "utf-8", bytes);
  if (text.includes("\0")) throw new Error(`Line ${lineOf(text, "\0")} has a NUL character.`);
  // DOS programs end a file with Ctrl+Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/\r\n?/g, "\n");
}
