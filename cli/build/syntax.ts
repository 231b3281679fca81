/** Reads and edits a module's source for the bundler. */

import type { Edits, Rolldown, Source, Syntax } from "./tools.ts";

export function parse(rolldown: Rolldown, id: string, code: string, lang: string): Syntax {
  return rolldown.parseSync(id, code, { lang, preserveParens: false }).program;
}

/** Each node, with those above it, the nearest first. It does not look inside one that `isLeaf`. */
export function* walk(
  node: unknown,
  isLeaf?: (node: Syntax) => boolean,
  above: Syntax[] = [],
): Generator<[node: Syntax, above: Syntax[]]> {
  if (typeof node !== "object" || node === null) return;
  if ("type" in node) {
    yield [node as Syntax, above];
    if (isLeaf?.(node as Syntax)) return;
    above = [node as Syntax, ...above];
  }
  for (const child of Object.values(node)) yield* walk(child, isLeaf, above);
}

/** What a plugin returns for its edits. */
export function changes(edits: Edits): Source | null {
  if (!edits.hasChanged()) return null;
  return { code: edits.toString(), map: edits.generateMap({ hires: "boundary" }).toString() };
}
