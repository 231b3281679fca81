/**
 * The runtime for `"jsx": "react-jsxdev"`.
 *
 * @module
 */

import { jsxDevRuntime, jsxRuntime } from "./reconciler/react/load.ts";

export { Fragment, type JSX } from "./jsx-runtime.ts";

/** Makes an element. React's production build has no function of this name. */
export const jsxDEV: typeof jsxDevRuntime.jsxDEV = jsxDevRuntime.jsxDEV ?? jsxRuntime.jsx;
