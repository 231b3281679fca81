/** The lasting record of each host element, and the tree of those records. */

import type { Property } from "../../ffi/classes/properties.ts";
import { Instance } from "../../ffi/object/instance.ts";
import type { Place } from "../children/place.ts";
import type { ObjectKind } from "../elements/catalogue.ts";
import type { VirtualElement } from "../elements/virtual.ts";
import type { Version } from "./versions.ts";

export type Props = Readonly<Record<string, unknown>>;

export const NO_PROPS: Props = Object.freeze({});

/**
 * - `object`: has a GObject.
 * - `text`: a string or a number.
 * - `group`: says where in its parent its children go, as `x.Slot` does.
 * - `modifier`: acts on its child, which is placed as it would be without it, as `x.Animation` does.
 * - `data`: is read by its parent, as `x.MenuItem` is.
 * - `portal`: sends its children to another parent.
 */
export type Role = "object" | "text" | "group" | "modifier" | "data" | "portal";

/** What the nodes of one React root share. */
export interface Tree {
  /** Stands for the application. */
  readonly top: Node;
  /** Takes a mistake in an element that has no error boundary above it. */
  onFault(error: unknown): void;
  /** While no window has been asked for, what would show each node. */
  readonly withheld: Map<Node, () => void> | undefined;
  /** Shows what has been withheld. */
  reveal(): void;
}

export class Node {
  parent: Node | undefined = undefined;
  first: Node | undefined = undefined;
  last: Node | undefined = undefined;
  previous: Node | undefined = undefined;
  next: Node | undefined = undefined;

  /** What React last committed. */
  version: Version | undefined = undefined;
  /** It has children, and is too deep to get them. */
  isTooDeep = false;

  /** Made at commit, so that a render that React abandons costs GTK nothing. */
  object: object | undefined = undefined;
  kind: ObjectKind | undefined = undefined;
  /** The props that have passed their checks and taken effect. Replaced when one changes. */
  applied: Props = NO_PROPS;
  /** The handler props that have been connected. */
  connected: string[] | undefined = undefined;
  cleanups: (() => void)[] | undefined = undefined;
  /** Is called as it is unmounted, while its handlers are still heard. */
  onUnmount: (() => void) | undefined = undefined;
  /** The app's own objects that its props have brought in. */
  loans: Map<Property, object> | undefined = undefined;

  /** Where it now is in GTK: in `place` of `owner`, put there by `group` with `settings`. */
  owner: Node | undefined = undefined;
  place: Place | undefined = undefined;
  group: Node | undefined = undefined;
  settings: Props = NO_PROPS;
  /** Scratch space for ordering its siblings. */
  index = 0;

  /** What is now in each of its own places, in order. */
  placed: Map<Place, Node[]> | undefined = undefined;
  /** The portals that lead to it. */
  guests: Set<Node> | undefined = undefined;
  /** Where a portal leads. */
  target: Node | undefined = undefined;
  text = "";
  /** A text node's text, joined with that of the text nodes right after it. */
  run = "";

  /** Suspense or Activity hides it. */
  isHidden = false;
  /** React has removed it, and it stays until its exit is over. */
  isLeaving = false;
  isDisposed = false;
  lastFault: string | undefined = undefined;

  constructor(
    /** Such as "GtkLabel" or "x.Slot". */
    readonly type: string,
    readonly role: Role,
    public props: Props,
    readonly tree: Tree,
    /** React's own record, which leads to the error boundaries above. */
    public fiber?: object,
    readonly virtual?: VirtualElement,
  ) {}

  /** Makes `child` the child before `before`, or else the last. */
  insert(child: Node, before?: Node): void {
    child.unlink();
    const previous = before ? before.previous : this.last;
    child.parent = this;
    child.previous = previous;
    child.next = before;
    if (previous) previous.next = child;
    else this.first = child;
    if (before) before.previous = child;
    else this.last = child;
  }

  /** Takes it out of its parent's children. */
  unlink(): void {
    const { parent, previous, next } = this;
    if (!parent) return;
    if (previous) previous.next = next;
    else parent.first = next;
    if (next) next.previous = previous;
    else parent.last = previous;
    this.parent = this.previous = this.next = undefined;
  }

  /** A wrapper that the app still holds leads to its unmounted node, and must lead no further. */
  dropLinks(): void {
    this.parent = this.first = this.last = undefined;
    this.previous = this.next = undefined;
    this.owner = this.group = this.placed = undefined;
    this.object = this.fiber = this.version = undefined;
  }

  /** Its children, except the hidden ones. */
  shownChildren(): Node[] {
    const children = [];
    for (let child = this.first; child; child = child.next) {
      if (!child.isHidden) children.push(child);
    }
    return children;
  }

  /** What a group tells its place about its children. A slot only chooses the place. */
  get groupSettings(): Props {
    return this.virtual?.placeIn ? NO_PROPS : this.applied;
  }

  /** Whether it or an ancestor is hidden. */
  get isConcealed(): boolean {
    return this.isHidden || (this.parent?.isConcealed ?? false);
  }

  /** Runs `cleanup` when it is unmounted, while its object is still whole. */
  onDispose(cleanup: () => void): void {
    (this.cleanups ??= []).push(cleanup);
  }
}

/** The node of each object that has one. That of an unmounted object says so. */
export const nodes = {
  get: Instance.tagOf as (object: object) => Node | undefined,
  has: (object: object): boolean => Instance.tagOf(object) !== undefined,
  set: Instance.setTag as (object: object, node: Node) => void,
};
