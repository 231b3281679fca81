/** What `registerClass` is told, and the checks of its form. */

import { describe, mismatch, suggestion, valueError } from "../base/errors.ts";
import { camelCase, kebabCase } from "../base/names.ts";
import { codecFor } from "../marshal/codec-for.ts";
import { checkRange } from "../marshal/scalars.ts";
import { type ValueKind, valueKindOf, type ValueType } from "./value-kinds.ts";

/** A property of a subclass. */
export interface PropertyOptions {
  type: ValueType;
  /** Without one it starts as `""`, 0, false, `[]`, null or an enumeration's first member. */
  default?: unknown;
  min?: number;
  max?: number;
  /** It can be given only as the object is made. */
  constructOnly?: boolean;
}

/** A signal of a subclass. */
export interface SignalOptions {
  parameters?: readonly ValueType[];
  /** With "boolean", the first handler that returns true is the last to run. */
  result?: ValueType;
}

/** What a subclass has besides its overrides. */
export interface ClassOptions {
  /** The name of its GType, by which a UI file finds it. */
  name?: string;
  /** By their names in camelCase. A type alone stands for `{ type }`. */
  properties?: Readonly<Record<string, PropertyOptions | ValueType>>;
  signals?: Readonly<Record<string, SignalOptions>>;
  /** Interfaces, such as `Gio.ListModel`. */
  implements?: readonly object[];
  /** The name by which CSS selects a widget of this class. */
  cssName?: string;
}

export interface DeclaredProperty {
  /** In camelCase. */
  readonly name: string;
  readonly kind: ValueKind;
  readonly initial: unknown;
  readonly range: readonly [number, number] | undefined;
  readonly isConstructOnly: boolean;
}

export interface DeclaredSignal {
  /** In kebab-case. */
  readonly name: string;
  readonly parameters: readonly ValueKind[];
  readonly result: ValueKind | undefined;
}

/** The class that is being registered. */
interface Owner {
  readonly title: string;
  readonly target: object;
}

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value?.constructor === Object;

/** Throws unless `value` is a plain object, and has only these keys if any are given. */
export function requireOptions(value: unknown, subject: string, keys?: string[]): void {
  if (!isPlainObject(value)) throw valueError(subject, mismatch("a plain object", value));
  const stranger = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (!stranger) return;
  const hint = suggestion(stranger, keys) || ` It takes ${keys.join(", ")}.`;
  throw new TypeError(`${subject} has no option "${stranger}".${hint}`);
}

function requireName(name: string, subject: string): void {
  if (/^[a-z][a-zA-Z0-9]*([-_][a-z][a-z0-9]*)*$/.test(name)) return;
  throw new TypeError(`${subject} needs a name of letters and digits that begins in lower case.`);
}

function rangeOf(kind: ValueKind, { min, max }: PropertyOptions, subject: string) {
  if (!kind.range) {
    if (min === undefined && max === undefined) return undefined;
    throw new TypeError(`${subject} is no number, so it takes neither "min" nor "max".`);
  }
  const range = [min ?? kind.range[0], max ?? kind.range[1]] as const;
  const { check } = codecFor({ type: kind.spec });
  const problem = check(range[0]) ?? check(range[1]);
  if (problem) throw valueError(`${subject}: each of "min" and "max"`, problem);
  if (range[0] > range[1]) throw new RangeError(`${subject} has a "min" above its "max".`);
  return range;
}

export function declareProperty(given: string, entry: unknown, owner: Owner): DeclaredProperty {
  const subject = `${owner.title} property "${given}"`;
  requireName(given, subject);
  const isLong = isPlainObject(entry) && !Object.isFrozen(entry) ||
    Object.hasOwn(Object(entry), "type");
  const options = (isLong ? entry : { type: entry }) as PropertyOptions;
  requireOptions(options, subject, ["type", "default", "min", "max", "constructOnly"]);
  const kind = valueKindOf(options.type, owner.target, `The type of ${subject}`);
  const range = rangeOf(kind, options, subject);
  const zero = range ? Math.min(Math.max(0, range[0]), range[1]) : kind.zero;
  const initial = options.default ?? zero;
  if (kind.definition && initial !== null) {
    throw new TypeError(
      `${subject} cannot have ${describe(initial)} as its default, which all instances would ` +
        "share. Assign one in the constructor.",
    );
  }
  const problem = codecFor({ type: kind.spec, nullable: true }).check(initial) ??
    (range && checkRange(initial as number, ...range));
  if (problem) throw valueError(`The default of ${subject}`, problem);
  const name = camelCase(given);
  return { name, kind, initial, range, isConstructOnly: Boolean(options.constructOnly) };
}

export function declareSignal(given: string, entry: unknown, owner: Owner): DeclaredSignal {
  const subject = `${owner.title} signal "${given}"`;
  requireName(given, subject);
  requireOptions(entry, subject, ["parameters", "result"]);
  const { parameters = [], result } = entry as SignalOptions;
  if (!Array.isArray(parameters)) {
    throw valueError(`The parameters of ${subject}`, mismatch("an array of types", parameters));
  }
  return {
    name: kebabCase(given),
    parameters: parameters.map((type) =>
      valueKindOf(type, owner.target, `Each parameter of ${subject}`)
    ),
    result: result === undefined
      ? undefined
      : valueKindOf(result, owner.target, `The result of ${subject}`),
  };
}
