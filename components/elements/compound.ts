/** Derives the compound spelling of a widget from the prefixed one. */

import { element } from "./host.ts";

/** A component that renders `root`, with `Root` and a member for each of `slotIds`. */
export function compound(root: unknown, slotIds: readonly string[]): object {
  const members: Record<string, unknown> = { Root: root };
  for (const id of slotIds) {
    members[id[0].toUpperCase() + id.slice(1)] = (props: object) =>
      element("x.Slot", { ...props, for: root, id });
  }
  return Object.assign((props: object) => element(root, props), members);
}
