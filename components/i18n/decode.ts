/** Finds out how a catalogue is encoded. */

/** A fault that makes a whole catalogue unusable. */
export class CatalogueError extends Error {
  constructor(file: string, line: number | undefined, problem: string) {
    super(`${file}${line ? `:${line}` : ""}: ${problem}`);
  }
}

/** gettext's names for encodings that the web knows by others. */
const LABELS: Record<string, string> = {
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A catalogue starts with ASCII, so UTF-16 shows in its first two bytes even with no mark. */
function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
}

const lineAt = (text: string, index: number) => text.slice(0, index).split(/\r\n?|\n/).length;

/** The text of a `.po` file. What is valid UTF-8 is that, as editors convert and leave the header. */
export function decodeCatalogue(bytes: Uint8Array, file: string): string {
  const wide = wideEncoding(bytes);
  const unicode = tryDecoding(bytes, wide ?? "UTF-8");
  if (unicode !== undefined) return unicode;

  const ascii = new TextDecoder("latin1").decode(bytes);
  const declared = /^[^#\r\n]*Content-Type:.*charset=(?!CHARSET)([\w-]+)/im.exec(ascii);
  const encoding = wide ?? declared?.[1] ?? "UTF-8";
  const label = LABELS[encoding.toLowerCase()] ?? encoding;
  if (tryDecoding(new Uint8Array(), label) === undefined) {
    const problem = `The charset "${encoding}" is unknown. Save the file as UTF-8.`;
    throw new CatalogueError(file, lineAt(ascii, declared!.index), problem);
  }
  // The web takes "ASCII" for a Western code page, which would be a guess.
  const isAscii = /ascii/i.test(label);
  const text = isAscii ? undefined : tryDecoding(bytes, label);
  if (text !== undefined) return text;
  const damaged = new TextDecoder(isAscii ? "UTF-8" : label).decode(bytes);
  throw new CatalogueError(
    file,
    lineAt(damaged, damaged.indexOf("\ufffd")),
    `This line is not ${encoding}. Save the file as UTF-8, or name its encoding after "charset=".`,
  );
}
