/** Loads every part of React that looks at NODE_ENV, so that they all agree on one build. */

// This is the first module of an app to be evaluated.
import "../../ffi/native/preload.ts";
import { checkReactVersion } from "./version.ts";
import "./node-env.ts";
// @ts-types="@types/react"
import React from "react";
// @ts-types="@types/react/jsx-runtime"
import * as jsxRuntime from "react/jsx-runtime";
// @ts-types="@types/react/jsx-dev-runtime"
import * as jsxDevRuntime from "react/jsx-dev-runtime";
// @ts-types="./reconciler-types.d.ts"
import createReconciler from "react-reconciler";

checkReactVersion(React.version);

export { createReconciler, jsxDevRuntime, jsxRuntime, React };
