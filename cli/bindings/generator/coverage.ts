/** Counts the introspectable callables that have bindings, and keeps the reason for each gap. */

import { Gap } from "./corrections.ts";
import type { GirNode } from "./gir.ts";
import type { NamespaceModel } from "./model.ts";

const CALLABLE_TAGS = ["constructor", "method", "function"];

/** What the report calls each kind of thing, in its order. Functions come first, as "It". */
const SUBJECTS: Readonly<Record<string, string>> = {
  property: "A property that",
  "glib:signal": "A signal that",
  "virtual-method": "A virtual function that",
  field: "A field that",
  record: "A type that",
  union: "A type that",
  callback: "A callback type that",
  constant: "A constant that",
};

/** Structs that only C has a use for are no loss. */
const isInternal = ({ attributes, name }: GirNode) =>
  "glib:is-gtype-struct-for" in attributes || /Private$|^_/.test(name);

type Entry = [node: GirNode, gap: string | undefined];

/** What has no binding, and was never tried. */
function untried({ root, types }: NamespaceModel): Entry[] {
  const callables = [root, ...types.map(({ node }) => node)]
    .flatMap((owner) => owner.all(...CALLABLE_TAGS))
    .filter((node) => !node.isIntrospectable && !node.attributes["shadowed-by"])
    // In ours, these are the many conveniences for C.
    .filter(({ isForeign }) => isForeign);
  return callables.map((node) => [node, "is marked as not introspectable"]);
}

export class Coverage {
  readonly #gaps = new Map<GirNode, string | undefined>();
  /** What is left out and does not count in the share. */
  readonly #omissions = new Map<GirNode, string>();

  /** Records a callable as bound, or as left out because it `gap`, such as "is variadic". */
  add(callable: GirNode, gap?: string): void {
    // A finish function is bound if any one of its start functions is.
    if (!gap || !this.#gaps.has(callable)) this.#gaps.set(callable, gap);
  }

  /** Records why something that is no function is left out. */
  omit(node: GirNode, gap: string): void {
    if (!isInternal(node)) this.#omissions.set(node, gap);
  }

  /** The result of `bind`. If that throws a `Gap`, it is recorded as the reason to omit `node`. */
  attempt<T>(node: GirNode | undefined, bind: () => T): T | undefined {
    try {
      return bind();
    } catch (error) {
      if (!(error instanceof Gap)) throw error;
      if (node) this.omit(node, error.message);
    }
  }

  /** A Markdown table of each namespace's share. */
  summary(namespaces: readonly NamespaceModel[]): string {
    const rows = namespaces.flatMap(({ root }) => {
      const all = [...this.#gaps].filter(([node]) => node.namespace === root.namespace);
      const bound = all.filter(([, gap]) => !gap).length;
      const share = (100 * bound / all.length).toFixed(1);
      return all.length > 0 ? [`| ${root.name} | ${bound} | ${all.length} | ${share}% |`] : [];
    });
    return ["| Namespace | Bound | Introspectable | Share |", "|---|---|---|---|", ...rows].join(
      "\n",
    );
  }

  /** Every gap in Markdown, by namespace and reason. */
  gaps(namespaces: readonly NamespaceModel[], isOfInterest = (_node: GirNode) => true): string {
    const order = Object.keys(SUBJECTS);
    return namespaces.flatMap((namespace) => {
      const entries = [...new Map([...untried(namespace), ...this.#gaps, ...this.#omissions])]
        .filter(([node, gap]) => gap && node.namespace === namespace.root.namespace)
        .filter(([node]) => isOfInterest(node))
        .sort(([one], [other]) => order.indexOf(one.tag) - order.indexOf(other.tag));
      const groups = Map.groupBy(entries, ([{ tag }, gap]) => `${subjectOf(tag)} ${gap}`);
      const lines = [...groups].map(([reason, entries]) => {
        const titles = new Set(entries.map(([node]) => `\`${node.title}\``));
        return `- ${reason}: ${[...titles].join(", ")}`;
      });
      return lines.length > 0 ? [`## ${namespace.root.name}\n\n${lines.join("\n")}`] : [];
    }).join("\n\n");
  }
}

const subjectOf = (tag: string) => CALLABLE_TAGS.includes(tag) ? "It" : SUBJECTS[tag];
