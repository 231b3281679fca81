/** Which branches of a tree are open: as the props say, and as the user has changed it since. */

import { isSameValue } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Expansion } from "./arrange.ts";
import { MOST_LEVELS, MOST_SEARCHED_ITEMS, tooLongSearchError } from "./limits.ts";
import type { Rows } from "./rows.ts";
import type { Source } from "./source.ts";

export class Branches {
  /** Replaced when it changes. */
  current: Expansion = { isAutomatic: false, toggled: new Set() };
  #given: readonly unknown[] | undefined;

  constructor(readonly node: Node) {}

  get isControlled(): boolean {
    const { expanded, onExpandedChanged } = this.node.applied;
    return expanded != null && onExpandedChanged != null;
  }

  /** Starts again from the props if they have changed, or if they alone decide. */
  adoptProps(): void {
    const given = this.node.applied.expanded as unknown[] | null ?? undefined;
    const isAutomatic = !given && Boolean(this.node.applied.autoexpand);
    const isKept = isAutomatic === this.current.isAutomatic &&
      isSameValue(given, this.#given) &&
      (!this.isControlled || isSameValue([...new Set(given)], [...this.current.toggled]));
    this.#given = given;
    if (!isKept) this.current = { isAutomatic, toggled: new Set(given) };
  }

  isOpen(id: unknown): boolean {
    return this.current.isAutomatic !== this.current.toggled.has(id);
  }

  /** What it would be with these branches opened, or closed. */
  with(ids: readonly unknown[], isOpen: boolean): Expansion {
    const { isAutomatic } = this.current;
    const toggled = new Set(this.current.toggled);
    for (const id of ids) {
      if (isOpen === isAutomatic) toggled.delete(id);
      else toggled.add(id);
    }
    return { isAutomatic, toggled };
  }
}

/** The ids of the open branches. Where they open by themselves, only those in `rows` are known. */
export function openIds({ isAutomatic, toggled }: Expansion, rows: Rows): unknown[] {
  if (!isAutomatic) return [...toggled];
  return rows.values.flatMap((_value, at) => rows.isExpandedAt(at) ? [rows.idAt(at)] : []);
}

interface Branch {
  readonly id: unknown;
  readonly parent: Branch | undefined;
}

function idsDownTo(branch: Branch | undefined): unknown[] {
  const ids = [];
  for (; branch; branch = branch.parent) ids.push(branch.id);
  return ids.reverse();
}

/** The ids of the branches above an item. It goes level by level, as a tree may have no end. */
export function ancestorsOf(list: Node, source: Source, id: unknown): unknown[] | undefined {
  const seen = new Set<unknown>();
  let level: [Branch | undefined, readonly unknown[]][] = [[undefined, source.roots]];
  let searched = 0;
  for (let depth = 0; depth < MOST_LEVELS && level.length > 0; depth++) {
    for (const [parent, values] of level) {
      if (values.some((value) => source.idOf(value) === id)) return idsDownTo(parent);
    }
    const next: typeof level = [];
    for (const [parent, values] of level) {
      for (const value of values) {
        const children = source.childrenOf!(value);
        if (!children?.length) continue;
        const branch = { id: source.idOf(value), parent };
        if (seen.size === seen.add(branch.id).size) continue;
        searched += children.length;
        if (searched > MOST_SEARCHED_ITEMS) throw tooLongSearchError(list);
        next.push([branch, children]);
      }
    }
    level = next;
  }
}
