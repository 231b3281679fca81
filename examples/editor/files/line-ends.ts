/** The editor works with "\n". A file that mixes line ends is edited with each one as it is. */

export const LINE_ENDS = { LF: "\n", CRLF: "\r\n", CR: "\r" };

export type LineEnds = keyof typeof LINE_ENDS | "mixed";

export function lineEndsOf(text: string): LineEnds {
  const kinds = [
    /(?<!\r)\n/.test(text) && "LF" as const,
    text.includes("\r\n") && "CRLF" as const,
    /\r(?!\n)/.test(text) && "CR" as const,
  ].filter((kind) => kind !== false);
  return kinds.length > 1 ? "mixed" : kinds[0] ?? "LF";
}

export function withLineEnds(text: string, kind: LineEnds): string {
  return kind === "mixed" ? text : text.replace(/\r\n?|\n/g, LINE_ENDS[kind]);
}

export function hasLineLongerThan(text: string, limit: number): boolean {
  let start = 0;
  for (const { index } of text.matchAll(/[\r\n]|$/g)) {
    if (index - start > limit) return true;
    start = index + 1;
  }
  return false;
}
