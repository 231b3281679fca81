/** Checks the values and the transition, and fills in their defaults. */

import { mismatch, outOfRange, suggestion } from "../../ffi/base/errors.ts";
import { findProperty } from "../../ffi/classes/properties.ts";
import * as Adw from "../../ffi/generated/adw.js";
import { runtimeType } from "../../ffi/object/gtype.ts";
import { type Check, checkAs, checkFinite } from "../../reconciler/props/checks.ts";
import type { AnimatableProperties, SpringTransition, TimedTransition } from "./types.ts";

export type Values = Required<AnimatableProperties>;
export type Timed = Required<TimedTransition>;
export type Spring = Required<SpringTransition>;
export type Transition = Timed | Spring;

const DEFAULT_VALUES: Readonly<Values> = {
  opacity: 1,
  translateX: 0,
  translateY: 0,
  scale: 1,
  scaleX: 1,
  scaleY: 1,
  rotate: 0,
  skewX: 0,
  skewY: 0,
};

export const NAMES = Object.keys(DEFAULT_VALUES) as (keyof Values)[];

/** What timers and libadwaita can count to, in milliseconds. */
const LONGEST_TIME = 2 ** 31 - 1;
/** GTK's transforms are floats, which beyond this no longer tell pixels apart. */
const LARGEST = 1e7;

function checkThat(expected: string, test: (value: number) => boolean): Check {
  return (value) =>
    checkFinite(value) ?? (test(value as number) ? undefined : outOfRange(expected, value));
}

const between = (least: number, most: number) =>
  checkThat(`from ${least} to ${most}`, (value) => value >= least && value <= most);

const checkAmount = between(-LARGEST, LARGEST), checkTime = between(0, LONGEST_TIME);
const checkSkew = checkThat("above -90 and below 90", (value) => Math.abs(value) < 90);
const checkPositive: Check = (value) =>
  checkThat("above 0", (value) => value > 0)(value) ?? between(1 / LARGEST, LARGEST)(value);
const checkCount = checkThat(
  "a whole number from 0, or Infinity or -1 for no end",
  (value) => Number.isInteger(value) && value >= -1,
);

const VALUE_CHECKS: Record<string, Check> = {
  ...Object.fromEntries(NAMES.map((name) => [name, checkAmount])),
  opacity: between(0, 1),
  skewX: checkSkew,
  skewY: checkSkew,
};

const OPTION_CHECKS: Record<Transition["mode"], Record<string, Check>> = {
  timed: {
    duration: checkTime,
    // The property knows which easings the installed libadwaita has.
    easing: (value) => findProperty(runtimeType(Adw.TimedAnimation.gtype), "easing")!.check(value),
    delay: checkTime,
    repeat: (value) => value === Infinity ? undefined : checkCount(value),
    reverse: checkAs("boolean"),
    alternate: checkAs("boolean"),
  },
  spring: {
    damping: between(0, LARGEST),
    stiffness: checkPositive,
    mass: checkPositive,
    initialVelocity: checkAmount,
    clamp: checkAs("boolean"),
    delay: checkTime,
  },
};

function checkEntries(
  entries: object,
  checks: Record<string, Check>,
  describeUnknown: (name: string) => string,
): string | undefined {
  for (const [name, value] of Object.entries(entries)) {
    if (value == null) continue;
    if (!Object.hasOwn(checks, name)) return describeUnknown(name);
    const problem = checks[name](value);
    if (problem) return `has "${name}", which ${problem}`;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !Array.isArray(value);

const unknownName = (name: string, kind: string, choices: string[]) =>
  `has an unknown ${kind} "${name}".${suggestion(name, choices)} It takes ${choices.join(", ")}`;

export const checkValues: Check = (values) =>
  isRecord(values)
    ? checkEntries(values, VALUE_CHECKS, (name) => unknownName(name, "value", NAMES))
    : mismatch("an object such as { opacity: 0 }", values);

export const checkTransition: Check = (transition) => {
  if (!isRecord(transition)) return mismatch("an object such as { duration: 200 }", transition);
  const { mode: given, ...options } = transition, mode = given ?? "timed";
  if (mode !== "timed" && mode !== "spring") {
    return `has "mode", which ${mismatch('"timed" or "spring"', mode)}`;
  }
  const other = mode === "timed" ? "spring" : "timed";
  return checkEntries(
    options,
    OPTION_CHECKS[mode],
    (name) =>
      Object.hasOwn(OPTION_CHECKS[other], name)
        ? `has "${name}", which needs mode: "${other}"`
        : unknownName(name, "option", ["mode", ...Object.keys(OPTION_CHECKS[mode])]),
  );
};

function withDefaults<T extends object>(given: Partial<T> | null | undefined, defaults: T): T {
  const result = { ...defaults };
  for (const name in defaults) result[name] = given?.[name] ?? defaults[name];
  return result;
}

/** Checked values, with `others` for those that are left out. */
export function valuesOf(given?: AnimatableProperties | null, others = DEFAULT_VALUES): Values {
  return withDefaults(given, others);
}

/** A checked transition in full. A `repeat` without end is `Infinity`. */
export function transitionOf(given?: TimedTransition | SpringTransition | null): Transition {
  if (given?.mode === "spring") {
    const defaults = { damping: 1, stiffness: 100, mass: 1, initialVelocity: 0, clamp: false };
    return withDefaults<Spring>(given, { mode: "spring", delay: 0, ...defaults });
  }
  const timed = withDefaults<Timed>(given, {
    mode: "timed",
    duration: 300,
    easing: Adw.Easing.EASE_OUT_CUBIC,
    delay: 0,
    repeat: 0,
    reverse: false,
    alternate: false,
  });
  timed.duration = Math.round(timed.duration);
  if (timed.repeat < 0 || timed.repeat * timed.duration >= LONGEST_TIME) timed.repeat = Infinity;
  return timed;
}

export function isEndless(transition: Transition): boolean {
  return transition.mode === "timed"
    ? transition.repeat === Infinity
    : transition.damping === 0 && !transition.clamp;
}

/** Whether a transition ends where it began. */
export function comesBack(transition: Transition): boolean {
  if (transition.mode === "spring" || isEndless(transition)) return false;
  return transition.reverse !== (transition.alternate && transition.repeat % 2 === 1);
}

/** A transition that plays once, forwards, and ends: a widget must not stay on after its exit. */
export function playedOnce(transition: Transition): Transition {
  return transition.mode === "timed"
    ? { ...transition, repeat: 0, reverse: false }
    : { ...transition, clamp: transition.clamp || isEndless(transition) };
}
