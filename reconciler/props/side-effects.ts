/**
 * Tells the app when a commit has changed a controlled value that it did not mean to, as lowering a
 * scale's `upper` does to its `value`. That change was muted with the echoes, so it is told late.
 */

import { immediateResult } from "../../ffi/base/errors.ts";
import type { Node, Props } from "../tree/node.ts";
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

function tell(node: Node, calls: Map<string, unknown[]>, earlier: Props | undefined): void {
  for (const prop of node.kind!.controlledProps) {
    const value = node.applied[prop.name];
    // A value that the app has just given may be waiting for another prop, or for a child.
    const isNew = earlier && !isSameValue(earlier[prop.name], value);
    if (value == null || isNew || isPostponed(node, prop)) continue;
    if (isSameValue(prop.read(node), value)) continue;
    for (const name of prop.rule.controlledBy!) {
      if (calls.has(name)) immediateResult(fire(node, name, calls.get(name)!));
    }
  }
}

/** Call as it ends, with the props that the updated nodes had before it. */
export function tellSideEffects(earlier: ReadonlyMap<Node, Props>): void {
  const due = muted!;
  muted = undefined;
  for (const [node, calls] of due) {
    const props = earlier.get(node);
    Promise.resolve().then(() => tell(node, calls, props)).catch(reportError);
  }
}
