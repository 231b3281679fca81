/** A place is one way in which a parent holds children. This file has its shape. */

import type { Node, Props } from "../tree/node.ts";

/** Each function gets the parent's object first. Any of them may throw to refuse a child. */
export interface Place<Parent = never, Child = never> {
  /** The GType name of what it takes. The default is "GtkWidget". */
  readonly accepts?: string;
  /** How many children it takes, if that is limited. */
  readonly capacity?: number;
  /** A prop of the children's groups that must differ between them. A change adds a child anew. */
  readonly identity?: string;
  /** Its children are not laid out in the parent, so that a slot around them does not claim them. */
  readonly isAside?: boolean;
  /** Its children show apart from the parent, and must be taken down when the parent goes. */
  readonly isFloating?: boolean;
  /** Their order means nothing. */
  readonly isUnordered?: boolean;
  /** It takes text as it is, and not as labels. */
  readonly isTextual?: boolean;

  /** Adds a child after the others. `settings` are the props of its group. */
  add?(parent: Parent, child: Child, settings: Props, node: Node): void;
  remove?(parent: Parent, child: Child, node: Node): void;
  /**
   * Puts a child right after `previous` or, without that, right before `first`. A place that
   * cannot has the children after a change removed and added again.
   */
  move?(parent: Parent, child: Child, previous: Child | undefined, first: Child): void;
  /** Applies a group's props, after `add` and whenever they change. */
  configure?(parent: Parent, child: Child, settings: Props): void;
  /** Is called with all its nodes after any change under the parent. */
  settle?(parent: Parent, entries: readonly Node[], owner: Node): void;
}
