/** What `x.Animation` takes. */

import type * as Adw from "../../ffi/generated/adw.js";
import type { React } from "../../reconciler/react/load.ts";

/** What can be animated. Transforms apply about the centre: translate, scale, rotate, skew. */
export interface AnimatableProperties {
  /** From 0 to 1, the default. It multiplies the widget's own. */
  opacity?: number;
  /** In pixels. */
  translateX?: number;
  /** In pixels. */
  translateY?: number;
  /** 1 by default. It multiplies `scaleX` and `scaleY`. */
  scale?: number;
  scaleX?: number;
  scaleY?: number;
  /** In degrees, clockwise. */
  rotate?: number;
  /** In degrees, between -90 and 90. */
  skewX?: number;
  /** In degrees, between -90 and 90. */
  skewY?: number;
}

/** Moves along an easing curve, for a fixed time. */
export interface TimedTransition {
  mode?: "timed";
  /** Of one play, in milliseconds. 300 by default. */
  duration?: number;
  /** `EASE_OUT_CUBIC` by default. */
  easing?: Adw.Easing;
  /** Milliseconds to wait first. */
  delay?: number;
  /** How many further plays. `Infinity` or -1 never ends. */
  repeat?: number;
  /** Plays from the target back to the start. */
  reverse?: boolean;
  /** Every other play goes the other way. */
  alternate?: boolean;
}

/** Moves as a mass on a spring, until it comes to rest. */
export interface SpringTransition {
  mode: "spring";
  /** A ratio. Below 1, the default, the spring overshoots. */
  damping?: number;
  /** 100 by default. */
  stiffness?: number;
  /** 1 by default. */
  mass?: number;
  /** From rest, in whole distances per second. */
  initialVelocity?: number;
  /** Stops on reaching the target. */
  clamp?: boolean;
  /** Milliseconds to wait first. */
  delay?: number;
}

/** The props of `x.Animation`. */
export interface AnimationProps {
  /** The values that it starts with. `false` starts at `animate`, with no mount animation. */
  initial?: AnimatableProperties | false | null;
  /** The values to move to whenever they change. One that is left out goes to its default. */
  animate?: AnimatableProperties | null;
  /** The values to move to after it is unmounted. The widget stays until it has. */
  exit?: AnimatableProperties | null;
  transition?: TimedTransition | SpringTransition | null;
  /** Moves from `initial` to `animate` when the widget is first shown. */
  animateOnMount?: boolean | null;
  /** The values begin to move, after any delay. */
  onAnimationStart?: (() => unknown) | null;
  /** The values have arrived. An animation that is interrupted never calls this. */
  onAnimationComplete?: (() => unknown) | null;
  /** One widget. */
  children?: React.ReactNode;
}
