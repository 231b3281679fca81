/** A message is text, unless its author wrote it with tags or entities. */

import type { Message } from "./po.ts";

const TAG = /<\/?[a-z][^<>]*>/g;
const ENTITY = /&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g;

function isWellFormed(markup: string): boolean {
  const open: string[] = [];
  for (const tag of markup.match(TAG) ?? []) {
    const name = tag.match(/\w+/)![0];
    if (!tag.startsWith("</")) open.push(name);
    else if (open.pop() !== name) return false;
  }
  return open.length === 0 && !/[<&]/.test(markup.replace(TAG, "").replace(ENTITY, ""));
}

export function isMarkup({ id, plural = "" }: Message): boolean {
  return /[<&]/.test(id + plural) && isWellFormed(id + plural);
}

/** What keeps `text` from standing in for a message that is markup. It can add no tag or link. */
export function markupProblem(message: Message, text: string): string | undefined {
  if (!isMarkup(message)) return undefined;
  const added = text.match(TAG)?.find((tag) => !`${message.id}${message.plural}`.includes(tag));
  if (added) return `has ${added}, which the original has not`;
  return isWellFormed(text) ? undefined : "has an unpaired tag, or a & or < that is not escaped";
}
