import { connect, disconnect } from "../../ffi/classes/connections.ts";
import { getProperty } from "../../ffi/classes/properties.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import { React } from "../../reconciler/react/load.ts";
import { isRef } from "../../reconciler/react/refs.ts";
import { follow, objectIn, type ObjectSource } from "./source.ts";

/** The names of an object's properties. A few, such as `isActive`, share theirs with a getter. */
export type PropertyName<T> =
  & string
  & {
    [Name in keyof T]: T[Name] extends (...args: never[]) => unknown
      ? Name extends `${"is" | "has"}${string}` ? T[Name] extends () => boolean ? Name : never
      : never
      : Name;
  }[keyof T];

/** The type of an object's property. */
export type PropertyValue<T, Name extends keyof T> = T[Name] extends () => infer Value ? Value
  : T[Name];

function watchProperty(source: unknown, name: string) {
  const read = (object: object | null) => object ? getProperty(object, name) : undefined;
  // Kept between changes, because each read of a struct or an array makes a new one.
  let value = read(isRef(source) ? null : objectIn(source, "useProperty"));
  return {
    snapshot: () => value,
    subscribe: (onChange: () => void) =>
      follow(source, "useProperty", (object) => {
        const refresh = () => {
          value = read(object);
          onChange();
        };
        refresh();
        if (!object) return;
        const id = connect(object, `notify::${name}`, refresh);
        return () => disconnect(object, id);
      }),
  };
}

/** The value of an object's property. The component renders again when it changes. */
export function useProperty<T extends GObject.Object, Name extends PropertyName<T>>(
  object: T,
  name: Name,
): PropertyValue<T, Name>;
/** The same for a ref, or an object that may be missing. It is `undefined` while there is none. */
export function useProperty<T extends GObject.Object, Name extends PropertyName<T>>(
  source: ObjectSource<T>,
  name: Name,
): PropertyValue<T, Name> | undefined;
export function useProperty(source: unknown, name: string): unknown {
  const { subscribe, snapshot } = React.useMemo(() => watchProperty(source, name), [source, name]);
  return React.useSyncExternalStore(subscribe, snapshot);
}
