/** A `GtkCssProvider` whose errors lead back to the templates. */

import * as Gtk from "../../ffi/generated/gtk.js";
import type { Line } from "./parse.ts";
import type { Output } from "./style.ts";

export class Provider {
  readonly gtk: Gtk.CssProvider = new Gtk.CssProvider();
  #lines: readonly Output[] = [];
  #text = "";
  readonly #faulty = new Set<Line>();

  constructor() {
    // With a handler, GTK logs nothing.
    this.gtk.connect("parsing-error", (_self, section, error) => {
      const isWarning = error.domain === "gtk-css-parser-warning-quark";
      if (isWarning && error.code === Gtk.CssParserWarning.DEPRECATED) return;
      const file = section.getFile(), { lines, lineChars } = section.getStartLocation();
      if (!file) return this.#report(this.#lines[lines], lineChars, error.message);
      const imports = this.#lines.filter(({ text }) => text.startsWith("@import"));
      const culprit = imports.find(({ text }) => text.includes(file.getBasename()!)) ?? imports[0];
      this.#report(culprit, 0, `${file.getUri()}:${lines + 1}:${lineChars + 1}: ${error.message}`);
    });
  }

  #report(output: Output | undefined, characters: number, problem: string): void {
    if (!output) return;
    // A mistake in a selector comes up again in each rule that is nested in its own.
    for (let line = output.line.within; line; line = line.within) {
      if (this.#faulty.has(line)) return;
    }
    this.#faulty.add(output.line);
    output.style.report(output, characters, problem);
  }

  /** Makes these its lines. GTK hears of it only if their text differs. */
  load(lines: readonly Output[]): void {
    const text = lines.map(({ text }) => text).join("\n");
    this.#lines = lines;
    if (text === this.#text) return;
    this.#faulty.clear();
    this.gtk.loadFromData(this.#text = text);
  }
}
