/** A list's data, read the same way whether it came as `items` or as children. */

import { describe, mismatch } from "../../ffi/base/errors.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";

/** A run of adjacent rows under one header. */
export interface Section {
  readonly id: unknown;
  /** What `renderHeader` gets. */
  readonly value: unknown;
}

/** The props of `x.ListItem` that go to its row's `GtkTreeExpander`. */
export interface ExpanderOptions {
  readonly hideExpander?: boolean | undefined;
  readonly indentForDepth?: boolean | undefined;
  readonly indentForIcon?: boolean | undefined;
}

/** A value stands for one row: it is the app's own item, or the record of an `x.ListItem`. */
export interface Source<Value = unknown> {
  readonly roots: readonly Value[];
  idOf(value: Value): unknown;
  itemOf(value: Value): unknown;
  /** Only a list whose rows have names has this. */
  accessibleLabelOf?(value: Value): string | undefined;
  expanderOf?(value: Value): ExpanderOptions | undefined;
  /** Only a tree has this. */
  childrenOf?(value: Value): readonly Value[] | undefined;
  /** Whether a row is a branch even while it has no children. */
  isBranch?(value: Value): boolean;
  /** Only a list with sections has these. */
  sectionIdOf?(value: Value): unknown;
  sectionOf?(value: Value): Section;
}

/** The props that say how to read items. */
interface Readers {
  getItemId?(item: unknown): unknown;
  getChildren?(item: unknown): unknown;
  isExpandable?(item: unknown): unknown;
  getSection?(item: unknown): unknown;
  getAccessibleLabel?(item: unknown): unknown;
}

const checkText = checkAs("utf8");
const itself = (value: unknown) => value;
const ownId = (item: unknown) => (item as { id?: unknown } | null | undefined)?.id ?? item;

/** The source of an array of items. It reads none of them. */
export function itemSource(node: Node, items: readonly unknown[]): Source {
  const { getItemId, getChildren, isExpandable, getSection, getAccessibleLabel } = node
    .applied as Readers;
  const idOf = (item: unknown) => {
    const id = getItemId!(item);
    if (id != null) return id;
    throw propError(node, "getItemId", `must return an id; got ${id} for ${describe(item)}`);
  };
  const childrenOf = (item: unknown) => {
    const children = getChildren!(item) ?? undefined;
    if (children === undefined || Array.isArray(children)) return children;
    throw propError(node, "getChildren", `has a result that ${mismatch("an array", children)}`);
  };
  const sectionOf = (item: unknown) => {
    const value = getSection!(item);
    return { id: value, value };
  };
  const accessibleLabelOf = (item: unknown) => {
    const label = getAccessibleLabel!(item) ?? undefined;
    const problem = label === undefined ? undefined : checkText(label);
    if (problem) throw propError(node, "getAccessibleLabel", `has a result that ${problem}`);
    return label as string | undefined;
  };
  return {
    roots: items,
    idOf: getItemId ? idOf : ownId,
    itemOf: itself,
    ...getAccessibleLabel && { accessibleLabelOf },
    ...getChildren && { childrenOf },
    ...getChildren && isExpandable && { isBranch: (item) => Boolean(isExpandable(item)) },
    ...getSection && { sectionIdOf: getSection, sectionOf },
  };
}

function duplicateError(node: Node, id: unknown): Error {
  const shown = typeof id === "string" ? JSON.stringify(id) : describe(id);
  return new Error(
    `<${node.type}> has two items with the id ${shown}. ` +
      "Give each its own id, or pass a getItemId that tells them apart.",
  );
}

/** Adds an id to those of a list, and throws if it is among them. */
export function claimId(node: Node, ids: Set<unknown>, id: unknown): void {
  if (ids.size === ids.add(id).size) throw duplicateError(node, id);
}

/** The text for an item that has no renderer. `cure` names the prop that would do better. */
export function textOf(node: Node, item: unknown, cure: string): string {
  if (typeof item !== "object" && typeof item !== "function") return String(item ?? "");
  if (item === null) return "";
  throw propError(node, cure, `is required to show ${describe(item)}`);
}
