/** What the containers that show one child at a time share. */

import { findProperty } from "../../ffi/classes/properties.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { isA, typeOfObject } from "../../ffi/object/instance.ts";
import { dropFocusIn } from "../../reconciler/children/focus.ts";
import type { Place } from "../../reconciler/children/place.ts";
import type { Node, Props } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { type Lineage, lineageOf, Seat } from "./seats.ts";

/** How a container tells and changes the page that shows. */
export interface Paging<Parent, Child> {
  current(parent: Parent): unknown;
  select(parent: Parent, child: Child): void;
}

/** What stays the same about a page when its widget gives way to another. */
class PageIdentity {
  readonly #id: unknown;
  readonly #group: Node | undefined;

  constructor(readonly node: Node) {
    this.#id = idOf(node);
    this.#group = node.group?.virtual?.isSingle ? node.group : undefined;
  }

  matches(other: Node): boolean {
    if (other === this.node) return true;
    if (this.#id != null && this.#id === idOf(other)) return true;
    return this.#group !== undefined && this.#group === other.group;
  }

  /** Whether it is only without a widget for now, as while it is suspended. */
  get mayReturn(): boolean {
    return !(this.#group ?? this.node).isDisposed;
  }

  get isAnonymous(): boolean {
    return this.#id == null;
  }
}

/** A page has its id from the group around it, or else as its own tag or name. */
const idOf = ({ settings, applied }: Node) => settings.id ?? applied.tag ?? applied.name;

/** The new entry that has taken the very position of an old one, between the same neighbours. */
function replacementOf(old: Node, before: readonly Node[], now: readonly Node[]): Node | undefined {
  const stays = new Set(before).intersection(new Set(now));
  const gapAfter = (entries: readonly Node[], anchor: Node | undefined) => {
    const rest = entries.slice(entries.indexOf(anchor!) + 1);
    const end = rest.findIndex((entry) => stays.has(entry));
    return end < 0 ? rest : rest.slice(0, end);
  };
  const anchor = before.slice(0, before.indexOf(old)).findLast((entry) => stays.has(entry));
  const [gone, come] = [gapAfter(before, anchor), gapAfter(now, anchor)];
  return gone.length === come.length ? come[gone.indexOf(old)] : undefined;
}

/** Whether a page that is being taken out is still in the JSX. */
const isOnlyPassing = ({ group, parent }: Node) => group ? !group.isDisposed : parent !== undefined;

const TAB_FORWARD = 0;

/** GTK would hand the focus to the page that shows in between, and so select all of an entry there. */
function holdFocusBack(page: Gtk.Widget, top: Node, current: () => unknown): void {
  const root = page.getRoot();
  if (!root?.getFocus()) return;
  dropFocusIn(page);
  if (root.getFocus()) return;
  afterPlacement(top, () => {
    if (!root.getFocus()) (current() as Gtk.Widget | null)?.childFocus(TAB_FORWARD);
  });
}

/** A page that the user was on. One with no id is also known by its seat. */
interface Visit {
  readonly identity: PageIdentity;
  readonly seat?: Seat;
}

/** A container's entries, in order. */
type Entries = ReadonlyMap<Node, Lineage>;

function visitTo(node: Node, entries: Entries): Visit {
  const identity = new PageIdentity(node);
  if (!identity.isAnonymous) return { identity };
  const own = entries.get(node)!;
  return { identity, seat: new Seat(own, [...entries.values()].filter((other) => other !== own)) };
}

function pageFor({ identity, seat }: Visit, entries: Entries): Node | undefined {
  return entries.keys().find((entry) => identity.matches(entry)) ??
    entries.keys().find((entry) => seat?.holds(entries.get(entry)!));
}

interface Memory {
  /** As the last commit left them. */
  entries: Entries;
  /** The page that showed as this commit began. */
  page?: Visit;
  /** The user's page while it is away, and what was left showing in its place. */
  awaited?: Visit;
  standIn?: unknown;
  isChanging?: boolean;
}

/**
 * Keeps the user on their page: when it has to be taken out and added again, when its widget gives
 * way to another, and when it comes back from being suspended, unless they have chosen another since.
 */
export function keepingCurrent<Parent extends object, Child>(
  place: Place<Parent, Child>,
  { current, select }: Paging<Parent, Child>,
): Place<Parent, Child> {
  const memories = new WeakMap<Parent, Memory>();

  function beforeChange(parent: Parent): void {
    const memory = memories.get(parent);
    if (!memory || memory.isChanging) return;
    memory.isChanging = true;
    const shown = current(parent) ?? null;
    const mayReturn = memory.awaited?.identity.mayReturn || memory.awaited?.seat?.isMounted;
    if (!mayReturn || memory.standIn !== shown) memory.awaited = undefined;
    const node = memory.entries.keys().find(({ object }) => object === shown);
    memory.page = node && visitTo(node, memory.entries);
  }

  function afterChange(parent: Parent, memory: Memory, now: Entries): void {
    const { page, awaited, entries } = memory;
    const returned = awaited && pageFor(awaited, now);
    const same = returned ?? (page && pageFor(page, now));
    const successor = same ??
      (page?.seat && replacementOf(page.identity.node, [...entries.keys()], [...now.keys()]));
    if (successor) select(parent, successor.object as Child);
    if (returned) memory.awaited = undefined;
    else if (!same) memory.awaited ??= page;
  }

  return {
    ...place,
    add(parent, ...rest) {
      beforeChange(parent);
      place.add!(parent, ...rest);
    },
    move: place.move && ((parent, ...rest) => {
      beforeChange(parent);
      place.move!(parent, ...rest);
    }),
    remove(parent, child, node) {
      beforeChange(parent);
      if (isA(child, "GtkWidget") && isOnlyPassing(node)) {
        holdFocusBack(child as Gtk.Widget, node.tree.top, () => current(parent));
      }
      place.remove!(parent, child, node);
    },
    settle(parent, entries, owner) {
      const memory: Memory = memories.get(parent) ?? { entries: new Map() };
      const now = new Map(
        entries.map((entry) => [entry, memory.entries.get(entry) ?? lineageOf(entry, owner)]),
      );
      if (memory.isChanging) afterChange(parent, memory, now);
      place.settle?.(parent, entries, owner);
      const { awaited, isChanging } = memory;
      const standIn = awaited && isChanging ? current(parent) ?? null : memory.standIn;
      memories.set(parent, { entries: now, awaited, standIn });
    },
  };
}

/** Whether a parent has a child with this value of a prop, although that shows nothing now. */
export function isAway(parent: Node, name: string, value: unknown): boolean {
  for (let child = parent.first; child; child = child.next) {
    if (child.props[name] === value) return true;
  }
  return false;
}

/** Sets a page's properties from its group's props, or to these defaults. */
export function assignPage(page: object, defaults: Props, settings: Props): void {
  const type = typeOfObject(page);
  for (const name in defaults) {
    findProperty(type, name)?.set(page, settings[name] ?? defaults[name]);
  }
}
