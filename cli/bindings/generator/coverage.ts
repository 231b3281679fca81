/** Counts the introspectable callables that have bindings, and keeps the reason for each gap. */

import type { GirNode } from "./gir.ts";

export class Coverage {
  readonly #gaps = new Map<GirNode, string | undefined>();

  /** Records a callable as bound, or as left out because it `gap`, such as "is variadic". */
  add(callable: GirNode, gap?: string): void {
    // A finish function is bound if any one of its start functions is.
    if (!gap || !this.#gaps.has(callable)) this.#gaps.set(callable, gap);
  }

  #of(namespace: string): [GirNode, string | undefined][] {
    return [...this.#gaps].filter(([node]) => node.namespace.name === namespace);
  }

  /** A Markdown table of each namespace's share. */
  summary(namespaces: readonly string[]): string {
    const rows = namespaces.flatMap((name) => {
      const all = this.#of(name), bound = all.filter(([, gap]) => !gap).length;
      const share = (100 * bound / all.length).toFixed(1);
      return all.length > 0 ? [`| ${name} | ${bound} | ${all.length} | ${share}% |`] : [];
    });
    return ["| Namespace | Bound | Introspectable | Share |", "|---|---|---|---|", ...rows].join(
      "\n",
    );
  }

  /** Every gap in Markdown, by namespace and reason. */
  gaps(namespaces: readonly string[]): string {
    return namespaces.flatMap((name) => {
      const groups = Map.groupBy(this.#of(name).filter(([, gap]) => gap), ([, gap]) => gap);
      const lines = [...groups].map(([reason, entries]) => {
        const symbols = new Set(entries.map(([node]) => `\`${node.attributes["c:identifier"]}\``));
        return `- It ${reason}: ${[...symbols].join(", ")}`;
      });
      return lines.length > 0 ? [`## ${name}\n\n${lines.join("\n")}`] : [];
    }).join("\n\n");
  }
}
