/** Works out the small edits that turn one text into another. Offsets are those of JavaScript. */

/** Replaces `start` up to `end` of the old text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A stretch this long that both texts have is taken to be the same stretch. */
const PROBE_LENGTH = 48;
/** Where in a changed stretch to take probes from. */
const PROBES = [0, 1 / 2, 1 / 4, 3 / 4];
/** Bounds the work on texts that have little in common. */
const MOST_SPLITS = 64;
/** Comparing stretches this long is many times faster than comparing their characters. */
const BLOCK = 4096;

const splitsPair = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** Whether an offset lies between the halves of a surrogate pair, or of a Windows line end. */
function splitsCharacter(text: string, at: number): boolean {
  return splitsPair(text, at) || (text[at] === "\n" && text[at - 1] === "\r");
}

function commonEnds(old: string, now: string): [head: number, tail: number] {
  const shortest = Math.min(old.length, now.length);
  const splits = (inOld: number, inNow: number) =>
    splitsCharacter(old, inOld) || splitsCharacter(now, inNow);
  const haveBlock = (inOld: number, inNow: number) =>
    old.slice(inOld, inOld + BLOCK) === now.slice(inNow, inNow + BLOCK);
  let head = 0;
  while (head + BLOCK <= shortest && haveBlock(head, head)) head += BLOCK;
  while (head < shortest && old.charCodeAt(head) === now.charCodeAt(head)) head++;
  if (head > 0 && splits(head, head)) head--;
  let tail = 0;
  while (
    head + tail + BLOCK <= shortest &&
    haveBlock(old.length - tail - BLOCK, now.length - tail - BLOCK)
  ) tail += BLOCK;
  while (
    head + tail < shortest &&
    old.charCodeAt(old.length - 1 - tail) === now.charCodeAt(now.length - 1 - tail)
  ) tail++;
  if (tail > 0 && splits(old.length - tail, now.length - tail)) tail--;
  return [head, tail];
}

/** The offsets, in each text, of a stretch that both have. */
function findAnchor(old: string, now: string): [inOld: number, inNow: number] | undefined {
  for (const share of PROBES) {
    let inNow = Math.floor(now.length * share);
    if (splitsCharacter(now, inNow)) inNow++;
    if (inNow + PROBE_LENGTH > now.length) continue;
    const inOld = old.indexOf(now.slice(inNow, inNow + PROBE_LENGTH));
    if (inOld >= 0 && inOld + inNow > 0 && !splitsCharacter(old, inOld)) return [inOld, inNow];
  }
}

/** The edits, in the order of the text. A log that loses its top and grows at its end has two. */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let splitsLeft = MOST_SPLITS;
  function compare(whole: string, wanted: string, offset: number): void {
    const [head, tail] = commonEnds(whole, wanted);
    const old = whole.slice(head, whole.length - tail);
    const now = wanted.slice(head, wanted.length - tail);
    const start = offset + head;
    const anchor = splitsLeft-- > 0 && findAnchor(old, now);
    if (anchor) {
      compare(old.slice(0, anchor[0]), now.slice(0, anchor[1]), start);
      compare(old.slice(anchor[0]), now.slice(anchor[1]), start + anchor[0]);
    } else if (old || now) {
      edits.push({ start, end: start + old.length, text: now });
    }
  }
  compare(before, after, 0);
  return edits;
}

/** How many characters GTK counts in a text. */
export function characterCount(text: string): number {
  const pair = /[\ud800-\udbff][\udc00-\udfff]/g;
  let count = text.length;
  while (pair.test(text)) count--;
  return count;
}

/** The offset that lies `count` of GTK's characters after `from`, or before it if negative. */
export function skipCharacters(text: string, from: number, count: number): number {
  const step = Math.sign(count);
  let at = from;
  for (let left = Math.abs(count); left > 0; left--) {
    at += step;
    if (splitsPair(text, at)) at += step;
  }
  return at;
}

/** The same edits, with the offsets that GTK counts in. */
export function inCharacters(old: string, edits: readonly Edit[]): Edit[] {
  let offset = 0;
  let count = 0;
  const advance = (to: number) => count += characterCount(old.slice(offset, offset = to));
  return edits.map(({ start, end, text }) => ({ start: advance(start), end: advance(end), text }));
}
