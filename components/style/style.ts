/** A template in the app's source, and what it gives for one set of values. */

import { describe, reportError } from "../../ffi/base/errors.ts";
import { type Line, OWN_NAME, parse, type Piece, type Template } from "./parse.ts";
import { placeOf } from "./source.ts";
import { HOLE, Mistake, TEXT_HOLE } from "./tokens.ts";
import { writeHole } from "./values.ts";

const LONGEST_QUOTE = 80;

let nextId = 1;

/** Equal only for values that give the same CSS, or the same error. */
const keyOf = (values: readonly unknown[]) =>
  values.map((each) => typeof each === "string" ? `${each.length}:${each}` : `(${describe(each)})`)
    .join();

/** A template, parsed once however many values it is given. */
export class Site {
  readonly id: number = nextId++;
  /** By their values. */
  readonly #styles = new Map<string, Style>();
  readonly template: Template = { clean: "", mask: "", lines: [] };
  /** The index of the value for each offset at which there is a hole. */
  readonly holes: Map<number, number> = new Map();
  readonly #reported = new Set<string>();

  /** `origin` holds the stack of the template's call, or names the `style` prop that it is. */
  constructor(readonly text: string, readonly isGlobal: boolean, readonly origin: object | string) {
    for (const { index } of text.matchAll(/\0/g)) this.holes.set(index, this.holes.size);
    try {
      this.template = parse(text, isGlobal);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const rest = text.slice(error.offset).split("\n")[0];
      this.report(error.offset, error.message, rest);
    }
  }

  get isInline(): boolean {
    return typeof this.origin === "string";
  }

  styleOf(values: unknown[]): Style {
    const key = keyOf(values);
    if (!this.#styles.has(key)) this.#styles.set(key, new Style(this, values));
    return this.#styles.get(key)!;
  }

  forget(style: Style): void {
    this.#styles.delete(keyOf(style.values));
  }

  /** Reports a mistake, unless it has been. */
  report(offset: number, problem: string, quote: string): void {
    const key = `${offset} ${problem}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    const shown = quote.replaceAll(HOLE, "${…}").replace(/\s+/g, " ").trim();
    const cut = shown.length > LONGEST_QUOTE ? `${shown.slice(0, LONGEST_QUOTE)}…` : shown;
    const { origin } = this;
    const place = typeof origin === "string" ? origin : placeOf(origin, this.text, offset);
    const error = new SyntaxError(`CSS at ${place}, in "${cut}": ${problem.replace(/\.?$/, ".")}`);
    // The stack at this moment shows only Mullion.
    error.stack = `${error}\n    at ${place}`;
    reportError(error);
  }
}

/** A line as GTK gets it. */
export interface Output {
  readonly text: string;
  readonly line: Line;
  readonly style: Style;
}

/** A template with its values. It holds no CSS text, as there can be very many. */
export class Style {
  readonly id: number = nextId++;
  readonly name: string = `css-${this.id}`;
  /** How many elements have the class, or how many callers want the global sheet. */
  users = 0;
  isChecked = false;

  constructor(readonly site: Site, readonly values: readonly unknown[]) {}

  /** The CSS for the character or the hole at an offset. Throws a `Mistake` for a bad value. */
  #at(offset: number, takes: "name" | "value"): string {
    const { template: { clean, mask }, holes } = this.site;
    if (clean[offset] !== HOLE) return clean[offset];
    const value = this.values[holes.get(offset)!];
    const written = writeHole(value, mask[offset] === TEXT_HOLE ? "text" : takes);
    if (typeof written === "string") return written;
    throw new Mistake(offset, `The interpolated value ${written.problem}`);
  }

  #write(piece: Piece): string {
    if (typeof piece === "string") return piece.replace(OWN_NAME, this.name);
    const plain = this.site.template.clean.slice(piece.start, piece.end);
    return plain.replaceAll(HOLE, (_hole, index) => this.#at(piece.start + index, piece.takes));
  }

  /** Its lines. One with a bad value is reported and left out, with all that is inside it. */
  output(): Output[] {
    const output: Output[] = [], dropped = new Set<Line | undefined>(), { site } = this;
    for (const line of site.template.lines) {
      try {
        if (dropped.has(line.within)) dropped.add(line);
        else {
          output.push({
            text: line.pieces.map((p) => this.#write(p)).join(""),
            line,
            style: this,
          });
        }
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        site.report(error.offset, error.message, site.text.slice(line.start, line.end));
        dropped.add(line);
      }
    }
    return output;
  }

  /** The offset in the template of what GTK has in a column of one of its lines. */
  #offsetOf(line: Line, column: number): number {
    for (const piece of line.pieces) {
      if (typeof piece === "string") {
        column -= this.#write(piece).length;
        continue;
      }
      for (let offset = piece.start; offset < piece.end; offset++) {
        column -= this.#at(offset, piece.takes).length;
        if (column < 0 && offset >= line.start) return offset;
      }
    }
    return line.start;
  }

  /** Reports what GTK objects to in a line, after so many characters of it. */
  report({ text, line }: Output, characters: number, problem: string): void {
    const column = [...text].slice(0, characters).join("").length;
    const quote = text.endsWith(";") ? text : this.site.text.slice(line.start, line.end);
    this.site.report(this.#offsetOf(line, column), problem, quote);
  }
}
