/** Writes entries as gettext's files, always in UTF-8. */

// @ts-types="./gettext-parser.d.ts"
import { type Block, mo, po } from "gettext-parser";
import { type Entry, keyOf } from "../../components/i18n/po.ts";

const charset = "utf-8";
const ENCODING = {
  "MIME-Version": "1.0",
  "Content-Type": "text/plain; charset=UTF-8",
  "Content-Transfer-Encoding": "8bit",
};

/** The fields of a header, in their order. */
export type Fields = Record<string, string>;

/** A catalogue to write. */
export interface Contents {
  /** Those above the header. */
  comments: string[];
  fields: Fields;
  entries: Entry[];
}

const COMMENT_KINDS: Record<string, string | undefined> = {
  ".": "extracted",
  ":": "reference",
  ",": "flag",
  "|": "previous",
};

function commentsByKind(comments: string[]): Record<string, string> {
  const groups = Map.groupBy(comments, (comment) => COMMENT_KINDS[comment[0]] ?? "translator");
  return Object.fromEntries([...groups].map(([kind, lines]) => [
    kind,
    lines.map((line) => line.replace(/^[.:,|]? ?/, "")).join("\n"),
  ]));
}

function blockOf({ context, id, plural, translations, comments }: Entry): Block {
  return {
    msgctxt: context,
    msgid: id,
    msgid_plural: plural,
    msgstr: translations,
    comments: commentsByKind(comments),
  };
}

export function formatPo({ comments, fields, entries }: Contents): string {
  // Keyed by position, as the library would group them by context and put numbers first.
  const inOrder = (isObsolete: boolean) => ({
    ...entries.filter((entry) => entry.isObsolete === isObsolete).map(blockOf),
  } as Record<number, Block>);
  const header = { msgid: "", msgstr: [], comments: commentsByKind(comments) };
  const bytes = po.compile({
    charset,
    headers: { ...fields, ...ENCODING },
    translations: { "": { "": header }, all: inOrder(false) },
    obsolete: { all: inOrder(true) },
  });
  // As gettext's own tools have it, so that a translator's editor changes no line needlessly.
  return new TextDecoder().decode(bytes)
    .replace(/^((?:#: .*\n)+)((?:#\. .*\n)+)/gm, "$2$1")
    .replace(/^# $/gm, "#")
    .replace("charset=utf-8", "charset=UTF-8");
}

export function formatMo(fields: Fields, entries: Entry[]): Uint8Array {
  return mo.compile({
    charset,
    headers: { ...fields, ...ENCODING },
    translations: { "": Object.fromEntries(entries.map((each) => [keyOf(each), blockOf(each)])) },
  });
}
