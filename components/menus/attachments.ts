/** The place of elements that each add something to their parent, as an action does. */

import type { Place } from "../../reconciler/children/place.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";

/** What one such element keeps while it is in its parent. */
export interface Attachment {
  /** Is called at first, and after any change under the parent. */
  update(): void;
  dispose(): void;
}

export function attachments(attach: (node: Node, owner: Node) => Attachment): Place<object> {
  const attached = new WeakMap<Node, Attachment | undefined>();
  const detach = (node: Node) => {
    attached.get(node)?.dispose();
    attached.set(node, undefined);
  };
  return {
    isAside: true,
    isUnordered: true,
    remove: (_parent, _child, node) => detach(node),
    settle(_parent, entries, owner) {
      for (const node of entries) {
        try {
          // A parent that is unmounted with it does not remove it.
          if (!attached.has(node)) node.onDispose(() => detach(node));
          if (!attached.get(node)) attached.set(node, attach(node, owner));
          attached.get(node)!.update();
        } catch (error) {
          fault(node, error);
        }
      }
    },
  };
}
