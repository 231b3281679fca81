/** The limit on nesting. React, the reconciler and GTK all follow a tree by recursion. */

import type { Node } from "./node.ts";

export const MAX_DEPTH = 500;

export function tooDeepError({ type }: Node): Error {
  return new RangeError(
    `<${type}> is nested ${MAX_DEPTH} elements deep, which is the limit, so its children are ` +
      "left out. Look for a component that renders itself without end, or flatten the tree.",
  );
}
