/** Checks for values read from JSON. Each gives the value back, or throws with its key. */

import { suggestion } from "../../ffi/base/errors.ts";

/** Checks the value found at `key`, a path such as `mullion.actions[0].name`. */
export type Shape<T> = (value: unknown, key: string) => T;

export function refuse(key: string, wanted: string, value: unknown): never {
  if (value === undefined) throw new Error(`"${key}" is missing. It must be ${wanted}.`);
  throw new Error(`"${key}" must be ${wanted}; got ${JSON.stringify(value).slice(0, 120)}.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** XML cannot hold these, even escaped. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

export const text: Shape<string> = (value, key) => {
  if (typeof value !== "string" || !value.trim()) refuse(key, "a text that is not empty", value);
  const trimmed = value.replace(/\r\n?/g, "\n").trim();
  if (UNPRINTABLE.test(trimmed)) refuse(key, "a text with no control character", value);
  return trimmed;
};

export const flag: Shape<boolean> = (value, key) =>
  typeof value === "boolean" ? value : refuse(key, "true or false", value);

export function matching(rule: { test(value: string): boolean }, wanted: string): Shape<string> {
  return (value, key) =>
    typeof value === "string" && rule.test(value) ? text(value, key) : refuse(key, wanted, value);
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value, key) => value === undefined ? undefined : shape(value, key);
}

/** A list that is left out is empty. */
export function list<T>(item: Shape<T>): Shape<T[]> {
  return (value = [], key) => {
    if (!Array.isArray(value)) refuse(key, "a list, in [ ]", value);
    return value.map((each, index) => item(each, `${key}[${index}]`));
  };
}

/** An object with any keys. */
export function table<T>(item: Shape<T>): Shape<Record<string, T>> {
  return (value = {}, key) => {
    if (!isRecord(value)) refuse(key, "an object, in { }", value);
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, item(each, `${key}.${name}`)]),
    );
  };
}

/** An object with only these keys. One that is left out has none of them. */
export function record<T>(shapes: { [Name in keyof T]: Shape<T[Name]> }): Shape<T> {
  const names = Object.keys(shapes) as (keyof T & string)[];
  return (value = {}, key) => {
    if (!isRecord(value)) refuse(key, `an object with ${names.join(", ")}`, value);
    const unknown = Object.keys(value).find((name) => !Object.hasOwn(shapes, name));
    if (unknown !== undefined) {
      const cure = suggestion(unknown, names) || ` The keys are ${names.join(", ")}.`;
      throw new Error(`"${key}" has the unknown key ${JSON.stringify(unknown)}.${cure}`);
    }
    return Object.fromEntries(
      names.map((name) => [name, shapes[name](value[name], `${key}.${name}`)]),
    ) as T;
  };
}
