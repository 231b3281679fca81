/** Tables of stated facts that notice an entry which applies to nothing. */

const tables: Facts<unknown>[] = [];

/** Facts by key. A key is an exact name, or a pattern over names. */
export class Facts<Fact> {
  readonly #exact = new Map<string, Fact>();
  readonly #patterns = new Map<RegExp, Fact>();
  readonly #unused = new Set<string | RegExp>();

  constructor(entries: Iterable<readonly [string | RegExp, Fact]>) {
    for (const [key, fact] of entries) {
      if (typeof key === "string") this.#exact.set(key, fact);
      else this.#patterns.set(key, fact);
      this.#unused.add(key);
    }
    tables.push(this);
  }

  static of<Fact>(facts: Record<string, Fact>): Facts<Fact> {
    return new Facts(Object.entries(facts));
  }

  get(name: string): Fact | undefined {
    this.#unused.delete(name);
    if (this.#exact.has(name)) return this.#exact.get(name);
    for (const [pattern, fact] of this.#patterns) {
      if (!pattern.test(name)) continue;
      this.#unused.delete(pattern);
      return fact;
    }
  }

  /** Throws if any table has a fact that was never asked for: a typo, or a renamed function. */
  static requireAllUsed(): void {
    const unused = tables.flatMap((table) => [...table.#unused]);
    if (unused.length === 0) return;
    throw new Error(
      `These corrections match nothing in the GIR files. Update or remove them:\n${
        unused.join("\n")
      }`,
    );
  }
}
