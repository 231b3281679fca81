/**
 * The runtime for `"jsx": "react-jsxdev"`.
 *
 * @module
 */

import { withSlots } from "./components/elements/element-props.ts";
import { jsxDevRuntime, jsxRuntime } from "./reconciler/react/load.ts";

export { Fragment, type JSX } from "./jsx-runtime.ts";

// React's production build has no function of this name.
const make: typeof jsxDevRuntime.jsxDEV = jsxDevRuntime.jsxDEV ?? jsxRuntime.jsx;

/** Makes an element. */
export const jsxDEV: typeof jsxDevRuntime.jsxDEV = (...args) => withSlots(make(...args));
