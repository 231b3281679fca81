// The part of gettext-parser that is used.

export interface Block {
  msgctxt?: string;
  msgid: string;
  msgid_plural?: string;
  msgstr: string[];
  comments?: Record<string, string>;
}

/** By context, and then by id. */
export type Blocks = Record<string, Record<string, Block>>;

export interface Table {
  charset: string;
  headers: Record<string, string>;
  translations: Blocks;
  obsolete?: Blocks;
}

export const po: { compile(table: Table): Uint8Array };
export const mo: { compile(table: Table): Uint8Array };
