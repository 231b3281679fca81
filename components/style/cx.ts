/** Joins class names. */

/** What `cx` takes. An object stands for those of its keys whose value is truthy. */
export type ClassValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | readonly ClassValue[]
  | { readonly [name: string]: unknown };

function namesOf(value: ClassValue): string[] {
  if (!value || value === true) return [];
  if (Array.isArray(value)) return value.flatMap(namesOf);
  if (typeof value !== "object") return [String(value)];
  return Object.entries(value).filter(([, isOn]) => isOn).map(([name]) => name);
}

/**
 * Joins class names into a string for `cssClasses`, and skips what is falsy.
 *
 * ```ts
 * import { cx } from "@mullion/ui";
 *
 * cx("pill", false, { flat: true }); // "pill flat"
 * ```
 */
export function cx(...classes: ClassValue[]): string {
  return namesOf(classes).join(" ");
}
