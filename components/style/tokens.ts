/** Tells a template's structure from its strings, URLs and comments. */

/** Stands for one `${…}` in a template's text. */
export const HOLE = "\0";
/** Stands for a hole in a string or a URL, in a mask. */
export const TEXT_HOLE = "\x01";

/** Something wrong at an offset in a template's text. */
export class Mistake extends Error {
  constructor(readonly offset: number, message: string) {
    super(message);
  }
}

const COMMENT = /\/\*[^]*?(?:\*\/|(?<comment>$))/;
const STRING = /(?<quote>["'])(?:\\[^]|(?!\k<quote>)[^\\\n\r\f])*(?:\k<quote>|(?<string>))/;
const BARE_URL = /(?<![\w#@-])url\((?!\s*["'])(?:\\[^]|[^)\\])*(?:\)|(?<url>))/;
const ESCAPE = /\\[^]/;
const OPAQUE = new RegExp([COMMENT, STRING, BARE_URL, ESCAPE].map((r) => r.source).join("|"), "gi");

/** How deep brackets of any kind may nest. Our parser and GTK's both recurse into them. */
export const MOST_LEVELS = 100;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function checkBrackets(mask: string): void {
  const open: number[] = [];
  const unclosed = (at: number) => new Mistake(at, `This "${mask[at]}" is never closed`);
  for (const { 0: sign, index } of mask.matchAll(/[()[\]{};]/g)) {
    const last = open.at(-1);
    if (last !== undefined && mask[last] !== "{" && "{};".includes(sign)) throw unclosed(last);
    if (sign in CLOSERS) open.push(index);
    else if (sign === ";") continue;
    else if (CLOSERS[mask[open.pop() ?? -1]] !== sign) {
      throw new Mistake(index, `This "${sign}" closes nothing`);
    }
    if (open.length > MOST_LEVELS) {
      throw new Mistake(index, `This "${sign}" is nested more than ${MOST_LEVELS} deep`);
    }
  }
  if (open.length > 0) throw unclosed(open.at(-1)!);
}

/**
 * Two copies of `text`, of its length. `clean` has no comments and is on one line. In `mask` only
 * the structure is left to be found. Throws a `Mistake` for anything that is left open.
 */
export function scan(text: string): { clean: string; mask: string } {
  const blank = (token: string) => " ".repeat(token.length);
  for (const { index, groups } of text.matchAll(OPAQUE)) {
    const open = ["comment", "string", "url"].find((kind) => groups![kind] !== undefined);
    if (open) throw new Mistake(index, `This ${open} is never closed`);
  }
  const clean = text.replace(OPAQUE, (token) => token.startsWith("/*") ? blank(token) : token);
  const mask = clean.replace(
    OPAQUE,
    (token) => token.replace(/[^]/g, (sign) => sign === HOLE ? TEXT_HOLE : "_"),
  );
  checkBrackets(mask);
  return { clean: clean.replace(/[\n\r\f]/g, " "), mask };
}
