/** Leads signals to the handler props. A new handler takes over without a call into GTK. */

import { connect, connectSignal, disconnect } from "../../ffi/classes/connections.ts";
import { getProperty } from "../../ffi/classes/properties.ts";
import type { Signal } from "../../ffi/classes/signals.ts";
import { share } from "../../ffi/object/instance.ts";
import type { HandlerRule } from "../elements/traits.ts";
import { discretely } from "../react/priority.ts";
import { type Node, nodes } from "../tree/node.ts";
import { noteMuted } from "./side-effects.ts";
import { restoreControlled } from "./writing.ts";

/** These tell of a widget's life, not of a change that the app asked for, so they always arrive. */
const LIFECYCLE = /^on(Realize|Unrealize|Map|Unmap|Show|Hide|Destroy|Resize|Draw)$/;

let quietNode: Node | undefined;
const unsettled = new Set<Node>();

/** Runs `action(node, argument)` without telling the node's handlers of the changes it makes. */
export function quietly<T>(node: Node, action: (node: Node, argument: T) => void, argument?: T) {
  const outer = quietNode;
  quietNode = node;
  try {
    action(node, argument as T);
  } finally {
    quietNode = outer;
  }
}

/** Whether a change to the node, now, is Mullion's own doing. */
export function isQuiet(node: Node): boolean {
  return quietNode === node;
}

/** A signal that asks the app for something, such as a value's text, is no echo. */
function isEcho(node: Node, name: string, asks: boolean): boolean {
  const echoed = node.kind!.rowOf("echoes", name);
  if (quietNode !== node) return echoed === "any writes";
  return echoed !== undefined || !(asks || LIFECYCLE.test(name));
}

function settleControlled(): void {
  for (const node of unsettled) {
    unsettled.delete(node);
    restoreControlled(node);
  }
}

/** Calls a handler prop with these arguments and then the object, unless it would be an echo. */
export function fire(node: Node, name: string, args: unknown[], asks = false): unknown {
  const handler = node.applied[name] as ((...args: unknown[]) => unknown) | undefined;
  if (!handler) return undefined;
  if (quietNode !== undefined && isEcho(node, name, asks)) return noteMuted(node, name, args);
  args.push(share(node.object!));
  try {
    return discretely(handler, args);
  } finally {
    // Queued after the microtask in which React commits what the handler set.
    if (node.kind!.controllingHandlers.has(name)) {
      unsettled.add(node);
      queueMicrotask(settleControlled);
    }
  }
}

/** Connects a handler prop, unless it has been before. */
export function connectOnce(node: Node, name: string, connect: (node: Node) => void): void {
  if (node.connected?.includes(name)) return;
  (node.connected ??= []).push(name);
  connect(node);
}

/** Makes what connects the prop `name` to a signal. All its elements share one function. */
export function signalConnector(name: string, signal: Signal): (node: Node) => void {
  const { asks } = signal.receiver;
  const dispatch = (self: unknown, ...args: unknown[]) =>
    fire(nodes.get(self as object)!, name, args, asks);
  return (node) => connectSignal(node.object!, signal, dispatch);
}

/** Makes what connects the prop `name` by a rule. */
export function ruleConnector(name: string, rule: HandlerRule): (node: Node) => void {
  return (node) => rule(node.object as never, (...args) => fire(node, name, args), node);
}

/** Connects to a signal of any object, until the node is unmounted or the result is called. */
export function listen(
  node: Node,
  object: object,
  signal: string,
  handler: (...args: never[]) => unknown,
  isAfter = false,
): () => void {
  const id = connect(object, signal, handler, isAfter);
  const stop = () => {
    const index = node.cleanups?.indexOf(stop) ?? -1;
    if (index >= 0) node.cleanups!.splice(index, 1);
    disconnect(object, id);
  };
  node.onDispose(stop);
  return stop;
}

/** As `listen`, to whichever object a property of the node's object holds. */
export function followProperty(
  node: Node,
  property: string,
  signal: string,
  handler: (...args: never[]) => unknown,
  isAfter = false,
): void {
  const object = node.object!;
  const follow = () => {
    const source = getProperty(object, property);
    return source ? listen(node, source, signal, handler, isAfter) : undefined;
  };
  let stop = follow();
  listen(node, object, `notify::${property}`, () => {
    stop?.();
    stop = follow();
  });
}
