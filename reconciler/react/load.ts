/** Loads every part of React that looks at NODE_ENV, so that they all agree on one build. */

// This is the first module of an app to be evaluated.
import "../../ffi/native/preload.ts";
import { checkReactVersion } from "./version.ts";
import { hideEnv, restoreEnv } from "./hide-env.ts";
// @ts-types="@types/react"
import React from "react";
// @ts-types="@types/react/jsx-runtime"
import * as jsxRuntime from "react/jsx-runtime";
// @ts-types="@types/react/jsx-dev-runtime"
import * as jsxDevRuntime from "react/jsx-dev-runtime";
// @ts-types="./reconciler-types.d.ts"
import Reconciler from "react-reconciler";

restoreEnv();
checkReactVersion(React.version);

/** Makes the reconciler, which loads React's scheduler as it starts. */
export function createReconciler(hostConfig: object): ReturnType<typeof Reconciler> {
  hideEnv();
  try {
    return Reconciler(hostConfig);
  } finally {
    restoreEnv();
  }
}

export { jsxDevRuntime, jsxRuntime, React };
