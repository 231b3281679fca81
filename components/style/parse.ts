/** Flattens a template, with its nested rules, to the lines of a sheet that GTK can read. */

import type { ColorScheme } from "./scheme.ts";
import { HOLE, Mistake, scan } from "./tokens.ts";

/** Stands for the class name that the template will get. */
export const OWN_NAME = "\x02";

/** Text of our own, or a range of the template's. A hole in a range takes a name or a value. */
export type Piece = string | { start: number; end: number; takes: "name" | "value" };

/** One line of output: a declaration, a statement, or the opening or the end of a block. */
export interface Line {
  readonly pieces: readonly Piece[];
  /** The part of the template that it comes from. */
  readonly start: number;
  readonly end: number;
  /** The one scheme in which it applies. */
  readonly scheme?: ColorScheme;
  /** The opening of the nearest block around it. An end has that of its own block. */
  readonly within?: Line;
}

/** A parsed template. `clean` and `mask` are as `scan` gives them. */
export interface Template {
  readonly clean: string;
  readonly mask: string;
  readonly lines: readonly Line[];
}

/** A declaration or a statement, or the head of a block. */
interface Item {
  readonly start: number;
  readonly end: number;
  readonly block?: Item[];
}

interface Scope {
  /** Missing at the top of a global sheet. */
  readonly selectors?: Piece[][];
  readonly scheme?: ColorScheme;
  readonly within?: Line;
}

const SCHEME_QUERY = /^@media\s*\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)$/;
const KEYFRAMES = /^@keyframes\s+/;

/** Each level of nesting multiplies these: a list of selectors the first, and "& &" the second. */
const MOST_SELECTORS = 4096;
const LONGEST_SELECTOR = 4096;

const lengthOf = (pieces: readonly Piece[]) =>
  pieces.reduce(
    (sum, piece) => sum + (typeof piece === "string" ? piece.length : piece.end - piece.start),
    0,
  );

const names = (start: number, end: number): Piece => ({ start, end, takes: "name" });
const values = (start: number, end: number): Piece => ({ start, end, takes: "value" });

class Parser {
  readonly lines: Line[] = [];
  /** The names of a class's own keyframes, which get the class's name added. */
  readonly #ownKeyframes: string[];
  #position = 0;

  constructor(readonly mask: string, readonly isGlobal: boolean) {
    const found = isGlobal ? [] : [...mask.matchAll(/@keyframes\s+([\w-]+)\s*\{/g)];
    this.#ownKeyframes = found.map(([, name]) => name);
  }

  #text({ start, end }: Item): string {
    return this.mask.slice(start, end);
  }

  #trimmed(start: number, end: number): Item {
    const text = this.mask.slice(start, end);
    return { start: end - text.trimStart().length, end: start + text.trimEnd().length };
  }

  /** Reads to the end of the block that is open. */
  readItems(): Item[] {
    const items: Item[] = [], { mask } = this;
    for (;;) {
      let end = this.#position;
      while (end < mask.length && !";{}".includes(mask[end])) end++;
      const item = this.#trimmed(this.#position, end), isEmpty = item.start >= item.end;
      this.#position = end + 1;
      if (mask[end] === "{" && isEmpty) throw new Mistake(end, "This block has no selector");
      if (mask[end] === "{") items.push({ ...item, block: this.readItems() });
      else if (!isEmpty) items.push(item);
      if (mask[end] !== "{" && mask[end] !== ";") return items;
    }
  }

  #write({ start, end }: Item, pieces: Piece[], { scheme, within }: Scope): Line {
    const line = { start, end, pieces, scheme, within };
    this.lines.push(line);
    return line;
  }

  #writeBlock(head: Item, pieces: Piece[], scope: Scope, fill?: (inner: Scope) => void): Scope {
    const inner = { ...scope, within: this.#write(head, [...pieces, " {"], scope) };
    fill?.(inner);
    this.#write(head, ["}"], inner);
    return inner;
  }

  /** A range of the template, with the class's name after each name of its own keyframes. */
  #withKeyframes(start: number, end: number, range: typeof names): Piece[] {
    const pieces: Piece[] = [];
    let from = start;
    for (const { 0: word, index } of this.mask.slice(start, end).matchAll(/[\w-]+/g)) {
      if (!this.#ownKeyframes.includes(word)) continue;
      pieces.push(range(from, from = start + index + word.length), `-${OWN_NAME}`);
    }
    return [...pieces, range(from, end)];
  }

  #writeDeclaration(item: Item, scope: Scope): void {
    const { start, end } = item, text = this.#text(item), colon = start + text.indexOf(":");
    if (colon < start) {
      const cure = text.includes(HOLE) ? ". A ${…} cannot hold whole declarations" : "";
      throw new Mistake(start, `Expected a declaration such as "color: red"${cure}`);
    }
    const value = /^animation(-name)?\s*:/.test(text)
      ? this.#withKeyframes(colon, end, values)
      : [values(colon, end)];
    this.#write(item, [names(start, colon), ...value, ";"], scope);
  }

  #writeStatement(item: Item, scope: Scope): void {
    const { start, end } = item, head = /^@(define-color\s+\S+|import\b)/.exec(this.#text(item));
    if (!head) throw this.#unknownRule(item);
    if (scope.selectors) throw new Mistake(start, "This belongs at the top level of globalCss");
    const middle = start + head[0].length;
    this.#write(item, [names(start, middle), values(middle, end), ";"], scope);
  }

  #unknownRule({ start }: Item): Mistake {
    return new Mistake(
      start,
      "The at-rules are @keyframes, @define-color, @import and " +
        "@media (prefers-color-scheme: light) or (prefers-color-scheme: dark)",
    );
  }

  #writeKeyframes(item: Item, scope: Scope): void {
    this.#writeBlock(item, this.#withKeyframes(item.start, item.end, names), scope, (inner) => {
      for (const frame of item.block!) {
        const wrong = frame.block ? frame.block.find(({ block }) => block) : frame;
        if (wrong) throw new Mistake(wrong.start, 'Keyframes look like "to { opacity: 0; }"');
        this.#writeBlock(frame, [names(frame.start, frame.end)], inner, (innermost) => {
          for (const declaration of frame.block!) this.#writeDeclaration(declaration, innermost);
        });
      }
    });
  }

  #splitAtCommas(item: Item): Item[] {
    const parts: Item[] = [];
    let depth = 0, from = item.start;
    for (let at = from; at < item.end; at++) {
      const sign = this.mask[at];
      depth += +(sign === "(") - +(sign === ")");
      if (sign === "," && depth === 0) parts.push(this.#trimmed(from, (from = at + 1) - 1));
    }
    return [...parts, this.#trimmed(from, item.end)];
  }

  #nest(selector: Item, parent: Piece[] | undefined): Piece[] {
    const { start, end } = selector, marks = [...this.#text(selector).matchAll(/&/g)];
    if (start >= end) throw new Mistake(start, "Expected a selector");
    if (parent && end - start + (marks.length || 1) * lengthOf(parent) > LONGEST_SELECTOR) {
      throw new Mistake(
        start,
        `With the rules around it, this selector is longer than ${LONGEST_SELECTOR} characters. Nest less`,
      );
    }
    if (marks.length === 0) return [...parent ? [...parent, " "] : [], names(start, end)];
    if (!parent) throw new Mistake(start + marks[0].index, 'This "&" has no rule around it');
    let from = start;
    const pieces = marks.flatMap(({ index }) => [
      names(from, (from = start + index + 1) - 1),
      ...parent,
    ]);
    return [...pieces, names(from, end)];
  }

  #writeRule(head: Item, declarations: Item[], scope: Scope): Scope {
    const list = scope.selectors!.flatMap((pieces, index) => index ? [", ", ...pieces] : pieces);
    return this.#writeBlock(head, list, scope, (inner) => {
      for (const declaration of declarations) this.#writeDeclaration(declaration, inner);
    });
  }

  #writeNested(item: Item, scope: Scope): void {
    const text = this.#text(item), scheme = SCHEME_QUERY.exec(text)?.[1] as ColorScheme;
    if (!item.block) return this.#writeStatement(item, scope);
    if (KEYFRAMES.test(text)) return this.#writeKeyframes(item, scope);
    if (scheme && scope.scheme) throw new Mistake(item.start, "This is inside another @media");
    if (scheme) return this.writeItems(item, { ...scope, scheme });
    if (text.startsWith("@")) throw this.#unknownRule(item);
    const parts = this.#splitAtCommas(item);
    if (scope.selectors && parts.length * scope.selectors.length > MOST_SELECTORS) {
      throw new Mistake(
        item.start,
        `With the lists around it, this rule has more than ${MOST_SELECTORS} selectors. Nest fewer lists`,
      );
    }
    const selectors = parts
      .flatMap((part) => (scope.selectors ?? [undefined]).map((outer) => this.#nest(part, outer)));
    this.writeItems(item, { ...scope, selectors });
  }

  /** Writes what is in a block, in order: declarations after a nested rule get a rule again. */
  writeItems(head: Item, scope: Scope): void {
    const items = head.block!;
    const isDeclaration = (item?: Item) => item && !item.block && this.mask[item.start] !== "@";
    for (let at = 0; at < items.length;) {
      const first = at;
      while (isDeclaration(items[at])) at++;
      if (!scope.selectors && at > first) {
        throw new Mistake(items[first].start, "In a global sheet, a declaration needs a selector");
      }
      // Even an empty one, so that a mistake in a selector is found in its own place.
      if (scope.selectors && (at > first || first === 0)) {
        scope = this.#writeRule(head, items.slice(first, at), scope);
      }
      if (at < items.length) this.#writeNested(items[at++], scope);
    }
  }
}

/** Parses the text of `css` or of `globalCss`. Throws a `Mistake`. */
export function parse(text: string, isGlobal: boolean): Template {
  const { clean, mask } = scan(text), parser = new Parser(mask, isGlobal);
  const selectors = isGlobal ? undefined : [[`.${OWN_NAME}`]];
  parser.writeItems({ start: 0, end: 0, block: parser.readItems() }, { selectors });
  return { clean, mask, lines: parser.lines };
}
