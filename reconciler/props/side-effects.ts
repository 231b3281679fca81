/**
 * Tells the app when a commit has changed a controlled value that it did not mean to, as lowering a
 * scale's `upper` does to its `value`. That change was muted with the echoes, so it is told late.
 */

import type { Node, Props } from "../tree/node.ts";
import type { Prop } from "./definition.ts";
import { fire } from "./handlers.ts";
import { isPostponed, isSameValue } from "./writing.ts";

/** The latest muted call of each controlling handler, while a commit is under way. */
let muted: Map<Node, Map<string, unknown[]>> | undefined;

export function noteMuted(node: Node, name: string, args: unknown[]): void {
  // One that has no place yet is getting its first props.
  if (!muted || !node.place || !node.kind!.controllingHandlers.has(name)) return;
  muted.set(node, (muted.get(node) ?? new Map()).set(name, args));
}

/** Call as a commit starts to change GTK. */
export function watchSideEffects(): void {
  muted = new Map();
}

/** Whether the commit has left a controlled value other than the app has it, and by no fault of its. */
function hasDrifted(node: Node, prop: Prop, earlier: Props | undefined): boolean {
  const value = node.applied[prop.name];
  // A value that the app has just given may be waiting for another prop, or for a child.
  const isNew = earlier && !isSameValue(earlier[prop.name], value);
  return value != null && !isNew && !isPostponed(node, prop) &&
    !isSameValue(prop.read(node), value);
}

/** Call as it ends, with the props that the updated nodes had before it. */
export function tellSideEffects(earlier: ReadonlyMap<Node, Props>): void {
  const due = muted!;
  muted = undefined;
  for (const [node, calls] of due) {
    const drifted = node.kind!.controlledProps.filter((prop) =>
      hasDrifted(node, prop, earlier.get(node))
    );
    for (const name of drifted.flatMap(({ controlledBy }) => controlledBy)) {
      const args = calls.get(name);
      // Once React's commit is over, as a handler would be called.
      if (args) Promise.resolve().then(() => fire(node, name, args)).catch(reportError);
    }
  }
}
