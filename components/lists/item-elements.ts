/** `x.ListItem` and `x.ListSection`, and how a list reads them. */

import { suggestion, valueError } from "../../ffi/base/errors.ts";
import { hasVersion, tooOldError } from "../../ffi/native/versions.ts";
import { dataChildren, defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { type Check, checkAs, checkNothing } from "../../reconciler/props/checks.ts";
import type { React } from "../../reconciler/react/load.ts";
import { Node, type Props } from "../../reconciler/tree/node.ts";
import { element } from "../elements/host.ts";
import { MOST_LEVELS, tooDeepError } from "./limits.ts";
import { claimId, type ExpanderOptions, itemSource, type Section, type Source } from "./source.ts";

export const ITEM = "x.ListItem";
export const SECTION = "x.ListSection";
/** Stands for an array of the other two. See `packItems`. */
export const ITEM_ARRAY = "x.ListItem[]";

const ITEM_PARENTS = "a <GtkListView>, <GtkGridView>, <GtkColumnView>, <GtkDropDown> or " +
  "<AdwComboRow>";
const checkFlag = checkAs("boolean");
const PROPS: Record<string, Record<string, Check>> = {
  [ITEM]: {
    id: checkNothing,
    value: checkNothing,
    item: checkNothing,
    accessibleLabel: checkAs("utf8"),
    hideExpander: checkFlag,
    indentForDepth: checkFlag,
    indentForIcon: checkFlag,
  },
  [SECTION]: { id: checkNothing, value: checkNothing },
};
/** The version of GTK that a prop needs. */
const SINCE: Record<string, string> = {
  accessibleLabel: "4.12",
  hideExpander: "4.10",
  indentForDepth: "4.10",
};

/** What a kind of list can show beyond plain rows. */
export interface Shape {
  readonly hasTrees: boolean;
  readonly hasSections: boolean;
}

const SECTION_PARENTS = "a <GtkListView>, <GtkColumnView>, <GtkDropDown> or <AdwComboRow>";

defineVirtualElement(ITEM, { role: "data", parents: ITEM_PARENTS, props: PROPS[ITEM] });
defineVirtualElement(SECTION, {
  role: "data",
  parents: SECTION_PARENTS,
  props: PROPS[SECTION],
});
defineVirtualElement(ITEM_ARRAY, { role: "data", props: { elements: checkNothing } });

/** What an element and its node have in common. */
interface Tag {
  readonly type: unknown;
  readonly props: Props;
}

/** Whether children are only items and sections, at every depth, with no component among them. */
function isPlainData(child: unknown, level = 0): boolean {
  if (child == null || typeof child === "boolean") return true;
  if (Array.isArray(child)) return child.every((each) => isPlainData(each, level));
  // Too deep, even with a section above. The reader refuses it, and React must not go down there.
  if (level > MOST_LEVELS) return true;
  const { type, props } = child as Tag;
  return (type === ITEM || type === SECTION) && isPlainData(props.children, level + 1);
}

/**
 * Replaces each array or branch of plain items with one element, so that React has no fiber for each.
 * It would take quadratic time to add or move many of them under a parent that is already mounted.
 */
export function packItems(children: React.ReactNode, key = "items"): React.ReactNode {
  if (!Array.isArray(children)) {
    const isBranch = (children as Tag | undefined)?.props?.children != null &&
      isPlainData(children);
    return isBranch ? element(ITEM_ARRAY, { elements: children }, key) : children;
  }
  return children.some(Boolean) && isPlainData(children)
    ? element(ITEM_ARRAY, { elements: children }, key)
    : children.map((child, index) => packItems(child, `${ITEM_ARRAY}${index}`));
}

interface Entry {
  readonly id: unknown;
  readonly item: unknown;
  readonly section: Section | undefined;
  /** Those of its element, if it has one. */
  readonly props?: ExpanderOptions & { readonly accessibleLabel?: string };
  children: Entry[] | undefined;
}

const NO_SECTION: Section = { id: undefined, value: undefined };
const itemOf = (entry: Entry) => entry.item;
const childrenOfTag = (tag: Tag) => tag instanceof Node ? dataChildren(tag) : tag.props.children;

/** React never sees a packed element, so nothing else has checked it. */
function checkProp(type: string, name: string, value: unknown): void {
  const checks = PROPS[type];
  if (!Object.hasOwn(checks, name)) {
    throw new TypeError(`<${type}> has no prop "${name}".${suggestion(name, Object.keys(checks))}`);
  }
  if (value == null || checks[name] === checkNothing) return;
  const subject = `<${type}> prop "${name}"`;
  const problem = checks[name](value);
  if (problem) throw valueError(subject, problem);
  const since = SINCE[name];
  if (since && !hasVersion("gtk", since)) throw tooOldError(subject, "gtk", since);
}

class Reader {
  isTree = false;
  hasSections = false;
  hasNames = false;
  readonly #ids = new Set<unknown>();
  #level = 0;

  constructor(readonly list: Node, readonly items: Source, readonly shape: Shape) {}

  read(child: unknown, into: Entry[], parent?: string, section?: Section): Entry[] {
    if (Array.isArray(child)) {
      for (const each of child) this.read(each, into, parent, section);
    } else if (child && child !== true) {
      const tag = child as Tag;
      if (tag.type === ITEM_ARRAY) return this.read(tag.props.elements, into, parent, section);
      this.#check(tag, parent);
      if (tag.type === ITEM) into.push(this.#readItem(tag, section));
      else this.#readSection(tag, into);
    }
    return into;
  }

  #check({ type, props }: Tag, parent: string | undefined): void {
    const list = `<${this.list.type}>`;
    if (type !== ITEM && (type !== SECTION || parent)) {
      const child = type === "#text" ? "text" : `<${type}>`;
      throw new TypeError(
        `<${parent}> cannot take ${child}. Only <${ITEM}> can go there; ${list} renders its rows.`,
      );
    }
    if (type === SECTION && !this.shape.hasSections) {
      throw new TypeError(
        `${list} cannot take <${SECTION}>. Only ${SECTION_PARENTS} has sections.`,
      );
    }
    if (parent === ITEM && !this.shape.hasTrees) {
      throw new TypeError(
        `${list} cannot take nested <${ITEM}>. Only a <GtkListView> or <GtkColumnView> has trees.`,
      );
    }
    for (const name in props) if (name !== "children") checkProp(type, name, props[name]);
  }

  #readItem(tag: Tag, section: Section | undefined): Entry {
    const { props } = tag, item = props.value ?? props.item ?? props.id;
    if (item == null) throw new TypeError(`<${ITEM}> needs a "value", an "item" or an "id".`);
    const id = props.id ?? this.items.idOf(item);
    claimId(this.list, this.#ids, id);
    if (++this.#level > MOST_LEVELS) throw tooDeepError(this.list, `Nest fewer <${ITEM}>.`);
    const nested = childrenOfTag(tag), children = nested ? this.read(nested, [], ITEM) : undefined;
    this.#level--;
    if (props.accessibleLabel != null) this.hasNames = true;
    if (!children?.length) return { id, item, section, props, children: undefined };
    this.isTree = true;
    return { id, item, section, props, children };
  }

  #readSection(tag: Tag, into: Entry[]): void {
    const { id, value = id } = tag.props;
    if (id == null) throw new TypeError(`<${SECTION}> prop "id" is required.`);
    this.hasSections = true;
    this.read(childrenOfTag(tag), into, SECTION, { id, value });
  }
}

/** The source of a list's data children. */
export function childSource(list: Node, children: readonly Node[], shape: Shape): Source<Entry> {
  const items = itemSource(list, []), reader = new Reader(list, items, shape);
  const roots = reader.read(children, []);
  const childrenOf = (entry: Entry) =>
    entry.children ??= items.childrenOf?.(entry.item)
      ?.map((item) => ({ id: items.idOf(item), item, section: undefined, children: undefined }));
  const sectionOf = (entry: Entry) => entry.section ?? items.sectionOf?.(entry.item) ?? NO_SECTION;
  const accessibleLabelOf = (entry: Entry) =>
    entry.props?.accessibleLabel ?? items.accessibleLabelOf?.(entry.item);
  return {
    roots,
    idOf: (entry) => entry.id,
    itemOf,
    expanderOf: (entry) => entry.props,
    ...(reader.hasNames || items.accessibleLabelOf) && { accessibleLabelOf },
    ...(reader.isTree || items.childrenOf) && { childrenOf },
    ...(reader.hasSections || items.sectionOf) &&
      { sectionOf, sectionIdOf: (entry) => sectionOf(entry).id },
  };
}
