/** Props that are arrays of plain objects, such as a scale's marks. */

import { mismatch, suggestion } from "../ffi/base/errors.ts";
import type { Check } from "../reconciler/props/checks.ts";

type Fields = Readonly<Record<string, Check>>;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Compares checked arrays and objects by their content, as JSX makes new ones in each render. */
export function isSameContent(one: unknown, other: unknown): boolean {
  if (Object.is(one ?? undefined, other ?? undefined)) return true;
  if (!isPlain(one) || !isPlain(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSameContent(one[key], other[key]));
}

/** The value that a field's nick stands for, or else the field itself. */
export function resolved<Value>(check: Check, value: unknown): Value | undefined {
  return (check.spelling?.resolve(value) ?? value ?? undefined) as Value | undefined;
}

/** The check of an array, each of whose items must pass `check`. */
export function checkArray(expected: string, check: Check): Check {
  return (items) => {
    if (!Array.isArray(items)) return mismatch(`an array of ${expected}`, items);
    for (const [index, item] of items.entries()) {
      const problem = check(item);
      if (problem) return `has an item, at index ${index}, that ${problem}`;
    }
  };
}

/** The check of an array of objects with these fields. A field may be an enumeration's nick. */
export function checkRecords(required: Fields, optional: Fields = {}): Check {
  const fields = { ...required, ...optional };
  const names = Object.keys(fields);
  const shape = `{ ${names.map((name) => name in required ? name : `${name}?`).join(", ")} }`;
  return checkArray(shape, (item) => {
    if (!isPlain(item) || Array.isArray(item)) return mismatch(shape, item);
    const unknown = Object.keys(item).find((name) => !names.includes(name));
    if (unknown !== undefined) {
      return `has "${unknown}", which is not in ${shape}.${suggestion(unknown, names)}`
        .replace(/\.$/, "");
    }
    for (const name of names) {
      const value = resolved(fields[name], item[name]);
      const problem = (value != null || name in required) && fields[name](value);
      if (problem) return `has a field "${name}" that ${problem}`;
    }
  });
}
