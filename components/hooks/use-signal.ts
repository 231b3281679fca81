import type { CallbackResult, SignalName, SignalOf } from "../../ffi/base/declared-types.ts";
import { mismatch, valueError } from "../../ffi/base/errors.ts";
import { connect, disconnect } from "../../ffi/classes/connections.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import { React } from "../../reconciler/react/load.ts";
import { discretely } from "../../reconciler/react/priority.ts";
import { follow, type ObjectSource } from "./source.ts";

/** A handler as the `on…` props take it: the signal's arguments, and then the object. */
export type Handler<Self, Signal> = Signal extends (...args: infer Args) => infer Result
  ? (...args: [...Args, self: Self]) => [Result] extends [void] ? unknown : CallbackResult<Result>
  : never;

/**
 * Calls `handler` for each emission of a signal, such as "changed" or "notify::title", while the
 * component is mounted. It gets the signal's arguments and then the object, and its result goes to
 * GTK. The handler of the latest render is the one called, so it needs no `useCallback`.
 */
export function useSignal<T extends GObject.Object, Name extends SignalName<T>>(
  source: ObjectSource<T>,
  name: Name,
  handler: NoInfer<Handler<T, SignalOf<T, Name>>>,
): void {
  if (typeof handler !== "function") {
    throw valueError("useSignal(): the handler", mismatch("a function", handler));
  }
  const latest = React.useRef<unknown>(handler);
  // Before this commit writes any prop, which may emit the signal.
  React.useInsertionEffect(() => void (latest.current = handler));
  React.useLayoutEffect(() =>
    follow(source, "useSignal", (object) => {
      if (!object) return;
      const relay = (self: unknown, ...args: unknown[]) =>
        discretely(latest.current as (...args: unknown[]) => unknown, [...args, self]);
      const id = connect(object, name, relay);
      return () => disconnect(object, id);
    }), [source, name]);
}
