/** The register of what is special about each class. Each family in `components/` adds its rows. */

import type { Place } from "../children/place.ts";
import type { Spelling } from "../props/spelling.ts";
import type { Node, Props } from "../tree/node.ts";

/** When a prop is written, among the others of its element. */
export const Order = {
  /** With the props that were removed. */
  FIRST: 0,
  /** In the constructor, where that can be. */
  NORMAL: 1,
  AFTER_PROPS: 2,
  /** After even those. */
  LAST: 3,
  /** Once the children are in place, and again when they change. */
  AFTER_CHILDREN: 4,
} as const;

/** A prop that is not a plain GObject property, or that needs more care than one. */
export interface PropRule<Self = never> {
  /** What is wrong with a value, as the end of a sentence. It adds to a property's own check. */
  readonly check?: ((value: unknown, props: Props) => string | undefined) & {
    readonly spelling?: Spelling;
  };
  /** `check` alone decides, although there is a property of this name. */
  readonly replacesProperty?: boolean;
  /**
   * Writes a checked value; `undefined` for a removed prop. It may throw to refuse. A prop that
   * waits for the children is tried again when they change, if it throws or returns false.
   */
  write?(self: Self, value: never, node: Node, previous: never): unknown;
  /** The constructor can take it as a property, and `write` is for changes alone. */
  readonly isPlainAtFirst?: boolean;
  readonly order?: number | ((value: unknown) => number);
  /** Its value while it is not given, where that is not C's default. */
  readonly fallback?: unknown;
  /** The handlers that make it controlled, besides a property's own `on<Prop>Changed`. */
  readonly controlledBy?: readonly string[];
  /** Its value now, if it is controlled and no property. */
  read?(self: Self): unknown;
}

/** Props that constrain each other. A prop is in one joint at most. */
export interface Joint<Self = never> {
  /** In the order in which they are written, so that the later wins. */
  readonly names: readonly string[];
  /** Adjacent names that say one thing in different ways. Of these, the last to be set wins. */
  readonly rivals?: readonly string[];
  /**
   * Writes them all at once instead, when any has changed. If they contradict each other, it
   * writes none and returns why, as the end of a sentence about them.
   */
  write?(self: Self, props: Props, previous: Props, node: Node): string | undefined | void;
}

/** Calls the app's handler with these arguments and then the object, and gives its result. */
export type Fire = (...args: unknown[]) => unknown;

/** Connects a handler prop that is not a plain signal. It is called once for an element. */
export type HandlerRule<Self = never> = (self: Self, fire: Fire, node: Node) => void;

/** What is special about a class or interface. Its subclasses inherit it. */
export interface Traits<Self = never> {
  readonly props?: Readonly<Record<string, PropRule<Self>>>;
  readonly joints?: readonly Joint<Self>[];
  readonly handlers?: Readonly<Record<string, HandlerRule<Self>>>;
  /**
   * Handlers that are muted in more than the usual cases: one whose signal has a result and yet only
   * echoes a write, or one that also echoes a write to another element.
   */
  readonly echoes?: Readonly<Record<string, "own writes" | "any writes">>;
  /**
   * Where children go. A key is "children" for ordinary ones, "#text", the GType name of a special
   * kind of child, the name of an element such as "x.GridChild", or an id of `x.ContainerSlot`.
   * A dot and a property's name replace the usual way of filling that slot, or add a slot.
   * A string names the property that holds the child, and null means that it takes none.
   */
  readonly places?: Readonly<Record<string, Place<Self> | string | null>>;
  /** Is called when the object has its props, and no children yet. */
  created?(self: Self, node: Node): void;
  /** Is called when it is unmounted, after its children. */
  disposed?(self: Self, node: Node): void;
  /** For what GTK holds by itself, such as a window: ends it, and tells whether it has ended. */
  destroy?(self: Self): void;
  isDestroyed?(self: Self): boolean;
  /** Is called on the focused widget before a move. The result gives it back what it loses by one. */
  beforeMove?(self: Self): () => void;
  /** GTK goes on showing it for a moment after it is unmounted, so its children stay in it. */
  readonly fadesOut?: boolean;
}

const register = new Map<string, Traits[]>();

/** Adds to the traits of the types with these GType names. Do so before any is rendered. */
export function defineTraits<Self>(typeNames: string | string[], traits: Traits<Self>): void {
  for (const name of [typeNames].flat()) {
    register.set(name, [traits as Traits, ...register.get(name) ?? []]);
  }
}

/** The traits that were defined for exactly this type. */
export function traitsOf(typeName: string): readonly Traits[] {
  return register.get(typeName) ?? [];
}
