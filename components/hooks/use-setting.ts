import type * as Gio from "../../ffi/generated/gio.js";
import { React } from "../../reconciler/react/load.ts";
import { settingsOf, type SettingsSource, writeSetting } from "./settings.ts";
import { fromVariant } from "./variants.ts";

/** The JavaScript type for a GVariant type string. */
export type SettingValue<Type extends string> = Type extends "b" ? boolean
  : Type extends "s" | "o" | "g" ? string
  : Type extends "y" | "n" | "q" | "i" | "u" | "d" ? number
  : Type extends "x" | "t" ? number | bigint
  : Type extends "ay" ? Uint8Array
  : Type extends `a{s${infer Item}}` ? Record<string, SettingValue<Item>>
  : Type extends `a{${string}` ? unknown
  : Type extends `a${infer Item}` ? SettingValue<Item>[]
  : Type extends `m${infer Item}` ? SettingValue<Item> | null
  : Type extends `(${infer Items})` ? SettingTuple<Items>
  : unknown;

/** The items of a tuple, typed up to the first that is a container. */
export type SettingTuple<Items extends string> = Items extends "" ? []
  : Items extends `${"a" | "m" | "("}${string}` ? unknown[]
  : Items extends `${infer First}${infer Rest}` ? [SettingValue<First>, ...SettingTuple<Rest>]
  : unknown[];

/** A setting's value, and the function that stores another. */
export type Setting<T> = [value: T, setValue: (next: T | ((current: T) => T)) => void];

function watchSetting(settings: Gio.Settings, key: string, type: string | undefined) {
  let variant = settings.getValue(key), value = fromVariant(variant);
  if (type !== undefined && type !== variant.getTypeString()) {
    throw new TypeError(
      `useSetting(): the key "${key}" has the type "${variant.getTypeString()}", not "${type}".`,
    );
  }
  const read = () => {
    const now = settings.getValue(key);
    if (!now.equal(variant)) [variant, value] = [now, fromVariant(now)];
    return value;
  };
  return {
    snapshot: () => value,
    subscribe(onChange: () => void) {
      const id = settings.connect(`changed::${key}`, () => (read(), onChange()));
      // GSettings tells only of keys that have been read since a handler was connected.
      read();
      return () => settings.disconnect(id);
    },
    set: (next: unknown) =>
      writeSetting(settings, key, typeof next === "function" ? next(read()) : next),
  };
}

/**
 * A GSettings key as state. The component renders again when any program changes it. A missing
 * schema or key throws, and so does setting a value of the wrong type or out of the key's range.
 *
 * @param type The key's type in the schema, such as "b" or "as". It is checked, and types the value.
 */
export function useSetting<Type extends string>(
  source: SettingsSource,
  key: string,
  type: Type,
): Setting<SettingValue<Type>>;
/** The same, with the type of the value taken on trust. */
export function useSetting<T = unknown>(source: SettingsSource, key: string): Setting<T>;
export function useSetting(source: SettingsSource, key: string, type?: string): Setting<unknown> {
  const settings = settingsOf(source);
  const store = React.useMemo(() => watchSetting(settings, key, type), [settings, key, type]);
  return [React.useSyncExternalStore(store.subscribe, store.snapshot), store.set];
}
