/** Makes a slot of each prop whose value is an element. React renders nothing but children. */

import { jsxRuntime, React } from "../../reconciler/react/load.ts";
import type { Props } from "../../reconciler/tree/node.ts";

const isElement = (value: unknown): value is React.ReactElement<Props> =>
  typeof value === "object" && React.isValidElement(value);

function hasElementProp(props: Props): boolean {
  for (const name in props) if (name !== "children" && isElement(props[name])) return true;
  return false;
}

/** The children as React lists them, so that none is mounted anew when a slot comes or goes. */
function listed(children: unknown): Iterable<unknown> {
  const isBareFragment = isElement(children) && children.type === React.Fragment &&
    children.key === null && children.props.ref === undefined;
  const content = isBareFragment ? children.props.children : children;
  const isList = typeof content === "object" && content !== null && Symbol.iterator in content;
  return isList ? content as Iterable<unknown> : [content];
}

function slotFor(id: string, content: React.ReactElement): React.ReactElement {
  return jsxRuntime.jsx("x.Slot" as "a", { id, isProp: true, children: content }, `=${id}`);
}

/** The element itself, or one like it whose element-valued props have become slots. */
export function withSlots(element: React.ReactElement): React.ReactElement {
  const { type, key, props } = element as React.ReactElement<Props>;
  // The `x` elements have no slots, and the value of a list's item may be anything.
  if (typeof type !== "string" || !hasElementProp(props) || type.startsWith("x.")) return element;
  const children = [...listed(props.children)];
  const rest: Record<string, unknown> = { children };
  for (const [id, value] of Object.entries(props)) {
    if (id === "children") continue;
    if (isElement(value)) children.push(slotFor(id, value));
    else rest[id] = value;
  }
  return jsxRuntime.jsx(type as "a", rest, key ?? undefined);
}

/** React's `createElement`, which the compiler calls for a tag with a `key` after a spread. */
export const createElement: typeof React.createElement =
  ((...args: Parameters<typeof React.createElement>) =>
    withSlots(React.createElement(...args))) as typeof React.createElement;
