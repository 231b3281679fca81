/** Comments for translators. One is about the first message in the code that follows it. */

import type { Node } from "oxc-parser";
import type { Source } from "./sources.ts";

interface Note {
  lines: string[];
  end: number;
  /** The end of the statement, element, prop or argument after it. */
  reach?: number;
}

/** Is shown a module's nodes in their order. */
export class Notes {
  #waiting: Note[] = [];

  constructor({ comments, text }: Source) {
    for (const { type, value, start, end } of comments) {
      const lines = value.split("\n").map((line) => line.replace(/^\s*\*+/, "").trim())
        .filter(Boolean);
      const last = this.#waiting.at(-1);
      const goesOn = last && type === "Line" && /^\n[ \t]*$/.test(text.slice(last.end, start));
      if (/^translators?:/i.test(lines[0])) this.#waiting.push({ lines, end });
      else if (goesOn && !/^(deno-|@ts-)/.test(lines[0])) {
        last.lines.push(...lines);
        last.end = end;
      }
    }
  }

  pass(node: Node): void {
    if (node.type === "JSXText") return;
    for (const note of this.#waiting) if (note.end <= node.start) note.reach ??= node.end;
  }

  /** The lines that are about a message, which starts at `offset`. */
  take(offset: number): string[] {
    const before = this.#waiting.filter(({ end }) => end <= offset);
    this.#waiting = this.#waiting.slice(before.length);
    return before.filter(({ reach = Infinity }) => offset < reach).flatMap(({ lines }) => lines);
  }
}
