/** Takes a set of values to one target after another, while their widget is on screen. */

import * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { type Curve, curveOf, type State } from "./curves.ts";
import { comesBack, isEndless, NAMES, type Transition, type Values } from "./options.ts";

/** One animation. Its callbacks are called in a microtask, when GTK and React are not busy. */
export interface Move {
  readonly to: Values;
  readonly transition: Transition;
  /** It waits until the widget has been shown. */
  readonly isEntrance?: boolean;
  onStart(): void;
  onComplete(): void;
}

interface Run {
  readonly move: Move;
  readonly curve: Curve;
  readonly startTime: number;
}

/** Changes that come faster than this, in milliseconds, are a stream, such as a drag makes. */
const STREAM_INTERVAL = 100;
const FRAME_TIME = 16;

export class Motion implements State {
  readonly values: Values;
  readonly velocities: Values;
  #widget: Gtk.Widget | undefined;
  /** The latest move, until it is complete. */
  #move: Move | undefined;
  #from: Values;
  #hasStarted = false;
  #run: Run | undefined;
  #stopWaiting: (() => void) | undefined;
  #lastJump = -Infinity;

  /** `onChange` is called whenever `values` has changed. */
  constructor(values: Values, readonly onChange: () => void, velocities?: Values) {
    this.values = { ...values };
    this.#from = values;
    this.velocities = { ...velocities ?? values };
    if (!velocities) this.#rest();
  }

  /** Whether the widget has yet to make its entrance. */
  get isInWings(): boolean {
    return (this.#move?.isEntrance ?? false) && !this.#hasStarted;
  }

  /** Interrupts the move that is under way, if any, with another. */
  moveTo(move: Move): void {
    const run = this.#run, { transition } = move;
    if (!this.isInWings) this.#from = { ...this.values };
    this.#move = move;
    this.#hasStarted = false;
    // A new animation stands still for up to a frame. Starting it within one, from where the last
    // has got to by then, keeps a spring's motion smooth and lets a stream of changes get anywhere.
    const needsFlyingStart = run && transition.delay === 0 &&
      (run.move.transition.mode === "spring" ||
        performance.now() - run.startTime < STREAM_INTERVAL);
    if (needsFlyingStart) return;
    this.#halt();
    // What plays backwards shows its target first.
    if (move.isEntrance && transition.mode === "timed" && transition.reverse) this.#set(move.to);
    this.#schedule();
  }

  /** Call when the widget is another, or has been mapped or unmapped. */
  follow(widget: Gtk.Widget | undefined): void {
    this.#widget = widget;
    if (!this.#move) return;
    if (widget?.getMapped()) {
      if (!this.#run && !this.#stopWaiting) this.#schedule();
      return;
    }
    // Some containers take a child out to move it, and that must not end its animation.
    queueMicrotask(() => {
      if (this.#widget?.getMapped()) return;
      this.#halt();
      this.#schedule();
    });
  }

  /** Ends it where it is, without a word. */
  stop(): void {
    this.#halt();
    this.#move = this.#widget = undefined;
  }

  #rest(): void {
    for (const name of NAMES) this.velocities[name] = 0;
  }

  #set(values: Values): void {
    Object.assign(this.values, values);
    this.#rest();
    this.onChange();
  }

  #halt(): void {
    const run = this.#run;
    this.#stopWaiting?.();
    this.#run = this.#stopWaiting = undefined;
    run?.curve.animation.pause();
  }

  #schedule(): void {
    const move = this.#move, widget = this.#widget;
    if (!move) return;
    if (!widget?.getMapped()) {
      if (!this.isInWings && !isEndless(move.transition)) this.#jump();
    } else if (!Adw.getEnableAnimations(widget)) {
      this.#jump();
    } else if (this.isInWings) {
      this.#afterFirstFrame(widget.getRoot()!, () => this.#playAfterDelay());
    } else {
      this.#playAfterDelay();
    }
  }

  /** The first frame of a window can take longer than a whole animation. */
  #afterFirstFrame(window: Gtk.Widget, then: () => void): void {
    let ticks = 0;
    const id = window.addTickCallback(() => {
      if (++ticks < 2) return true;
      this.#stopWaiting = undefined;
      then();
      return false;
    });
    this.#stopWaiting = () => window.removeTickCallback(id);
  }

  #playAfterDelay(): void {
    const { delay } = this.#move!.transition;
    if (delay === 0 || this.#hasStarted) return this.#play();
    this.#rest();
    const timer = setTimeout(() => this.#play(), delay);
    this.#stopWaiting = () => clearTimeout(timer);
  }

  #announceStart(): void {
    if (!this.#hasStarted) queueMicrotask(this.#move!.onStart);
    this.#hasStarted = true;
  }

  #play(): void {
    this.#halt();
    const move = this.#move!, { to, transition } = move, widget = this.#widget;
    if (!widget?.getMapped()) return this.#schedule();
    if (transition.mode === "timed" && transition.duration === 0) return this.#jump();
    this.#announceStart();
    if (transition.mode === "timed") this.#rest();
    Object.assign(this.values, this.#from);
    const target = Adw.CallbackAnimationTarget.new(this.#stepper(move));
    // libadwaita ends an animation as soon as its widget is unmapped, so that is the window.
    const curve = curveOf(this, to, transition, { widget: widget.getRoot()!, target });
    const run = this.#run = { move, curve, startTime: performance.now() };
    curve.animation.connect("done", () => this.#run === run && this.#endRun());
    curve.animation.play();
  }

  // Apart from the above, so that the callback does not capture the animation that holds it.
  #stepper(move: Move): (value: number) => void {
    return (value) => {
      if (this.#run?.move !== move) return;
      const isOver = this.#run.curve.follow(value);
      this.onChange();
      if (isOver || this.#move !== move) this.#endRun();
    };
  }

  #endRun(): void {
    const { move } = this.#run!;
    this.#halt();
    if (this.#move !== move) {
      this.#from = { ...this.values };
      this.#schedule();
    } else if (!isEndless(move.transition) || this.#widget?.getMapped()) {
      queueMicrotask(this.#arrive().onComplete);
    }
  }

  #arrive(): Move {
    const move = this.#move!;
    this.#move = undefined;
    this.#set(comesBack(move.transition) ? this.#from : move.to);
    return move;
  }

  #jump(): void {
    this.#announceStart();
    const { onComplete } = this.#arrive(), now = performance.now();
    // An app that starts each animation when the last completes would otherwise never yield.
    if (now - this.#lastJump < FRAME_TIME) setTimeout(onComplete, FRAME_TIME);
    else queueMicrotask(onComplete);
    this.#lastJump = now;
  }
}
