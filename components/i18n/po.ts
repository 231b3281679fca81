/**
 * Reads gettext's `.po` files. The parsers on npm do not tell an entry's line, and load Node's
 * streams and tables of encodings, which every start of an app would wait for.
 */

import { CatalogueError, decodeCatalogue } from "./decode.ts";

/** A text of the source. An empty context is none. */
export interface Message {
  context: string;
  id: string;
  plural?: string;
}

/** A message with its translation. The one whose id is empty is the header. */
export interface Entry extends Message {
  /** One, or one for each plural form. */
  translations: string[];
  /** The lines before it, each without its "#". */
  comments: string[];
  isObsolete: boolean;
  /** The line of its first `msgstr`. */
  line: number;
}

/** What tells messages apart, as a `.mo` file spells it. */
export function keyOf({ context, id }: Message): string {
  return context ? `${context}\x04${id}` : id;
}

/** Such as "fuzzy". */
export function flagsOf({ comments }: Entry): string[] {
  return comments.filter((comment) => comment.startsWith(","))
    .flatMap((comment) => comment.match(/[^,\s][^,]*/g) ?? []).map((flag) => flag.trim());
}

/** The value of a field in the text of a header. */
export function headerField(header: string, name: string): string | undefined {
  return header.match(new RegExp(`^\\s*${name}:(.*)`, "im"))?.[1].trim();
}

const ESCAPES: Record<string, string | undefined> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  '"': '"',
  "\\": "\\",
};

/** Numbered escapes are bytes, of which several may make a character. */
function decodeBytes(escapes: string): string {
  const bytes = escapes.split("\\").slice(1)
    .map((code) => code.startsWith("x") ? parseInt(code.slice(1), 16) : parseInt(code, 8));
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

function unescape(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs, (escape, bytes, letter) => {
    const meaning = bytes ? decodeBytes(bytes) : ESCAPES[letter];
    if (meaning !== undefined) return meaning;
    throw new SyntaxError(`${escape} is no escape. Write a backslash as \\\\.`);
  });
}

/** The text of the quoted strings that make up the rest of a line. */
function unquote(source: string): string {
  let text = "";
  const rest = source.replace(/\s*"([^"\\]*(?:\\.[^"\\]*)*)"/gsy, (_, inner) => {
    text += unescape(inner);
    return "";
  });
  if (/^\s*(#|$)/.test(rest)) return text;
  throw new SyntaxError('A text must be in straight quotes on each line, with \\" for one inside.');
}

/** The keywords that may follow the last one that `entry` has had. */
function expectedAfter(keyword: string, entry: Entry | undefined): string[] {
  if (keyword === "msgctxt") return ["msgid"];
  if (keyword === "msgid") return ["msgstr", "msgid_plural"];
  if (keyword === "msgid_plural") return ["msgstr[0]"];
  const nextForm = entry?.plural === undefined ? [] : [`msgstr[${entry.translations.length}]`];
  return ["msgid", "msgctxt", ...nextForm];
}

/** Takes a catalogue line by line. It throws a `SyntaxError` at the first that is wrong. */
class Parser {
  readonly entries: Entry[] = [];
  readonly #lineByKey = new Map<string, number>();
  readonly #comments: string[] = [];
  #keyword = "";
  #hasText = true;

  read(source: string, line: number): void {
    const isObsolete = source.startsWith("#~");
    // "#~|" is the "#|" comment of an obsolete entry.
    const content = isObsolete ? source.slice(2).trimStart().replace(/^\|/, "#|") : source;
    if (content === "") return;
    if (content.startsWith("#")) return void this.#comments.push(content.slice(1));
    const keyword = content.match(/^msg\w+(\s*\[\s*\d+\s*\])?/)?.[0] ?? "";
    if (keyword) this.#start(keyword.replace(/\s/g, ""), isObsolete, line);
    else if (!content.startsWith('"') || !this.#keyword) this.#refuse(content);
    if (content !== keyword) this.#append(unquote(content.slice(keyword.length)));
  }

  end(): void {
    if (!this.#hasText || !/^(msgstr|$)/.test(this.#keyword)) this.#refuse();
  }

  #refuse(found?: string): never {
    const expected = this.#hasText
      ? expectedAfter(this.#keyword, this.entries.at(-1)).join(" or ")
      : `a text in quotes after ${this.#keyword}`;
    const what = found ? JSON.stringify(found.slice(0, 40)) : "the end of the file";
    throw new SyntaxError(`Expected ${expected}, and found ${what}.`);
  }

  #start(keyword: string, isObsolete: boolean, line: number): void {
    const expected = expectedAfter(this.#keyword, this.entries.at(-1));
    if (!this.#hasText || !expected.includes(keyword)) this.#refuse(keyword);
    if (keyword === "msgctxt" || (keyword === "msgid" && this.#keyword !== "msgctxt")) {
      this.entries.push({ context: "", id: "", translations: [], comments: [], isObsolete, line });
    }
    const entry = this.entries.at(-1)!;
    entry.comments.push(...this.#comments.splice(0));
    if (keyword === "msgid_plural") entry.plural = "";
    if (keyword.startsWith("msgstr") && entry.translations.push("") === 1) {
      entry.line = line;
      if (!entry.isObsolete) this.#claim(keyOf(entry), line);
    }
    this.#keyword = keyword;
    this.#hasText = false;
  }

  #claim(key: string, line: number): void {
    const earlier = this.#lineByKey.get(key);
    if (earlier) throw new SyntaxError(`Line ${earlier} translates the same message. Remove one.`);
    this.#lineByKey.set(key, line);
  }

  #append(text: string): void {
    const entry = this.entries.at(-1)!;
    if (this.#keyword === "msgctxt") entry.context += text;
    else if (this.#keyword === "msgid") entry.id += text;
    else if (this.#keyword === "msgid_plural") entry.plural += text;
    else entry.translations[entry.translations.length - 1] += text;
    this.#hasText = true;
  }
}

/** The entries of a `.po` file. Throws a `CatalogueError` that names `file` and the line. */
export function parsePo(bytes: Uint8Array, file: string): Entry[] {
  const lines = decodeCatalogue(bytes, file).trimEnd().split(/\r*\n|\r/);
  const parser = new Parser();
  let line = 0;
  try {
    for (const source of lines) parser.read(source.trim(), ++line);
    parser.end();
  } catch (error) {
    throw error instanceof SyntaxError ? new CatalogueError(file, line, error.message) : error;
  }
  return parser.entries;
}
