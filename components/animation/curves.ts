/** How the nine values follow one libadwaita animation. */

import * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { NAMES, type Spring, type Timed, type Transition, type Values } from "./options.ts";

/** The values now, and how fast each is changing, per second. */
export interface State {
  readonly values: Values;
  readonly velocities: Values;
}

/** One way from where the values are to their targets. */
export interface Curve {
  readonly animation: Adw.Animation;
  /** Updates the state for a value of the animation. Returns true if it is over before its time. */
  follow(value: number): boolean;
}

/** What drives an animation. */
export interface Drive {
  readonly widget: Gtk.Widget;
  readonly target: Adw.AnimationTarget;
}

function timedCurve({ values }: State, to: Values, options: Timed, drive: Drive): Curve {
  const { duration, easing, repeat, reverse, alternate } = options, from = { ...values };
  const names = NAMES.filter((name) => from[name] !== to[name]);
  const repeatCount = repeat === Infinity ? 0 : repeat + 1;
  const settings = { valueFrom: 0, valueTo: 1, duration, easing, repeatCount, reverse, alternate };
  return {
    animation: new Adw.TimedAnimation({ ...drive, ...settings }),
    follow(progress) {
      for (const name of names) values[name] = from[name] + (to[name] - from[name]) * progress;
      return false;
    },
  };
}

/** libadwaita's formula underflows before a spring with more damping than this has arrived. */
const MOST_DAMPING = 5;
/** Older versions of libadwaita get the velocity wrong at a damping ratio of exactly 1. */
const NEARLY_CRITICAL = 0.9999;

/** The damping ratio and angular frequency of a spring that libadwaita can solve and looks alike. */
function solvable({ damping, stiffness, mass }: Spring): [number, number] {
  const frequency = Math.sqrt(stiffness / mass);
  if (Math.abs(damping - 1) < 1 - NEARLY_CRITICAL) return [NEARLY_CRITICAL, frequency];
  if (damping <= MOST_DAMPING) return [damping, frequency];
  const slowness = (ratio: number) => ratio + Math.sqrt(ratio ** 2 - 1);
  return [MOST_DAMPING, frequency * slowness(MOST_DAMPING) / slowness(damping)];
}

/** Roughly how many pixels a change of 1 in a value comes to. */
const pixelsPerUnit = (name: string) => name === "opacity" || name.startsWith("scale") ? 200 : 1;

/**
 * A spring's motion is linear in its starting distance and velocity. So one spring, let go at
 * distance 1, gives that of every value: its position is the share of the distance that is left,
 * and its velocity, scaled, is the effect of a push.
 */
function springCurve(state: State, to: Values, options: Spring, drive: Drive): Curve {
  const { values, velocities } = state, [ratio, frequency] = solvable(options);
  const isMoving = NAMES.some((name) => velocities[name] !== 0);
  let parts = NAMES.map((name) => {
    const distance = values[name] - to[name];
    return {
      name,
      distance,
      push: isMoving ? velocities[name] : -distance * options.initialVelocity,
    };
  }).filter(({ distance, push }) => distance !== 0 || push !== 0);
  const reach = Math.max(
    ...parts.map(({ name, distance, push }) =>
      pixelsPerUnit(name) * (Math.abs(distance) + Math.abs(push) / frequency)
    ),
    1,
  );
  const animation = new Adw.SpringAnimation({
    ...drive,
    valueFrom: 1,
    valueTo: 0,
    springParams: Adw.SpringParams.new(ratio, 1, frequency ** 2),
    // The last step, to the target itself, must be too small to see.
    epsilon: Math.min(1e-3, Math.max(1e-5, 0.02 / reach)),
  });
  const follow = (left: number) => {
    const speed = animation.getVelocity(), kick = -speed / frequency ** 2;
    for (const { name, distance, push } of parts) {
      const offset = distance * left + push * kick;
      values[name] = to[name] + offset;
      velocities[name] = distance * speed + push * (left - 2 * ratio * frequency * kick);
      if (!options.clamp || offset * distance > 0) continue;
      values[name] = to[name];
      velocities[name] = 0;
      parts = parts.filter((part) => part.name !== name);
    }
    return parts.length === 0;
  };
  return { animation, follow };
}

export function curveOf(state: State, to: Values, transition: Transition, drive: Drive): Curve {
  return transition.mode === "timed"
    ? timedCurve(state, to, transition, drive)
    : springCurve(state, to, transition, drive);
}
