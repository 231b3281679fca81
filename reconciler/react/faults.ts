/**
 * Reports a mistake in an element. Throwing it to React would unmount the whole app when there is
 * no error boundary, so the element is left as it was and the boundary, if any, is told directly.
 */

import type { Node } from "../tree/node.ts";
import type { Fiber as ReactFiber } from "./fiber.ts";

type Fiber = ReactFiber<
  null | {
    setState?(state: object | null | undefined, callback: () => void): void;
    componentDidCatch?(error: unknown, info: { componentStack: string }): void;
  }
>;

function componentStack(fiber: Fiber | null): string {
  let stack = "";
  for (; fiber; fiber = fiber.return) {
    const name = typeof fiber.type === "string" ? fiber.type : fiber.type?.name;
    if (name) stack += `\n    in ${name}`;
  }
  return stack;
}

function tellBoundary(from: Fiber | null, error: unknown): boolean {
  for (let fiber = from; fiber; fiber = fiber.return) {
    const { type, stateNode: instance } = fiber;
    if (typeof type === "string" || !instance?.setState) continue;
    if (!type?.getDerivedStateFromError && !instance.componentDidCatch) continue;
    const info = { componentStack: componentStack(from) };
    instance.setState(
      type?.getDerivedStateFromError?.(error) ?? {},
      () => instance.componentDidCatch?.(error, info),
    );
    return true;
  }
  return false;
}

/** Sends an error to the nearest boundary above a node, or else reports it. */
export function fault(node: Node, error: unknown): void {
  // A mistake that stays in the JSX is met again at each change near it.
  if (node.lastFault === String(error)) return;
  node.lastFault = String(error);
  const fiber = node.fiber as Fiber | undefined ?? null;
  if (tellBoundary(fiber, error)) return;
  // The stack of an error made during a commit shows only Mullion. This shows the element.
  if (error instanceof Error && fiber && Object.isExtensible(error)) {
    const [head, ...frames] = (error.stack ?? String(error)).split(/(?=\n {4}at )/);
    error.stack = head + componentStack(fiber) + frames.join("");
  }
  node.tree.onFault(error);
}
