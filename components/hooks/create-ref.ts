import { React } from "../../reconciler/react/load.ts";

interface Internals {
  /** The hooks of the component that is rendering. Outside one, all are the same function. */
  H: { useRef: unknown; useState: unknown } | null;
}

const internals: Internals = Reflect.get(
  React,
  "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE",
);

/**
 * Makes a ref. In the body of a function component it is `useRef(null)`: it keeps its target
 * across renders, and the rules of hooks apply. Anywhere else it is a plain ref.
 */
export function createRef<T>(): React.RefObject<T | null> {
  const hooks = internals.H, isRendering = hooks !== null && hooks.useRef !== hooks.useState;
  return isRendering ? React.useRef<T>(null) : React.createRef<T>();
}
