/**
 * React's JSX runtime, for `"jsxImportSource": "@mullion/ui"`. As the first import of every `.tsx`
 * file, it loads React in a way that needs no permission but `--allow-ffi`.
 *
 * @module
 */

import { withSlots } from "./components/elements/element-props.ts";
import type { AnyWidgetComponent } from "./components/elements/types.ts";
import type { WebHabits } from "./components/elements/web-habits.ts";
import { jsxRuntime, type React } from "./reconciler/react/load.ts";

/** Makes an element. The compiler calls it. */
export const jsx: typeof jsxRuntime.jsx = (type, props, key) =>
  withSlots(jsxRuntime.jsx(type, props, key));
/** Makes an element with several children. The compiler calls it. */
export const jsxs: typeof jsxRuntime.jsxs = (type, props, key) =>
  withSlots(jsxRuntime.jsxs(type, props, key));
/** What `<>…</>` stands for. */
export const Fragment: typeof React.Fragment = jsxRuntime.Fragment;

/** React's types for JSX, without the elements of HTML. */
// deno-lint-ignore no-namespace
export namespace JSX {
  /** What a tag may be. */
  export type ElementType = React.JSXElementConstructor<never>;
  /** What a JSX expression gives. */
  export type Element = React.JSX.Element;
  /** What an instance of a class component is. */
  export type ElementClass = React.JSX.ElementClass;
  /** Names the member that holds a class component's props. */
  export type ElementAttributesProperty = React.JSX.ElementAttributesProperty;
  /** Names the prop that holds the children. */
  export type ElementChildrenAttribute = React.JSX.ElementChildrenAttribute;
  /** A component's props as a tag takes them. */
  export type LibraryManagedAttributes<C, P> = C extends AnyWidgetComponent ? P & WebHabits
    : React.JSX.LibraryManagedAttributes<C, P>;
  /** What every tag takes. */
  export type IntrinsicAttributes = React.JSX.IntrinsicAttributes;
  /** What the tag of a class component takes. */
  export type IntrinsicClassAttributes<T> = React.JSX.IntrinsicClassAttributes<T>;
  /** There are no lower-case tags. */
  export type IntrinsicElements = Record<never, never>;
}
