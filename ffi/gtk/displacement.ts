/**
 * Moves, scales, turns and skews a widget where it is, with no widget around it and no CSS.
 *
 * Its parent lays it out as ever. Before each paint it is then allocated again, at the same size
 * and with another transform, which GTK uses for drawing and for hit testing alike. That involves
 * no other widget.
 */

import { allocate, type Allocation, allocationOf, newTransform } from "./allocation.ts";
import { beforePaint } from "./before-paint.ts";
import type * as Gtk from "../generated/gtk.js";
import { callC, callInterface, Frame, requireSymbol, wordFunction } from "../native/c-call.ts";
import {
  type Address,
  POINTER_SIZE,
  readF32,
  readWord,
  staticMemory,
  toPointer,
  writeF32,
  writeWord,
} from "../native/memory.ts";
import { Instance } from "../object/instance.ts";
import { gtk_widget_get_mapped, gtk_widget_get_parent } from "./c-api.ts";

/** Applies about the widget's centre, in this order. Angles are in degrees. */
export interface Pose {
  readonly translateX: number;
  readonly translateY: number;
  readonly scale: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly rotate: number;
  readonly skewX: number;
  readonly skewY: number;
}

/** GTK and Cairo must be able to invert a transform. */
const LEAST_SCALE = 1e-4;

const clockOf = wordFunction("gtk", "gtk_widget_get_frame_clock", 1, "word");
const queueDraw = wordFunction("gtk", "gtk_widget_queue_draw", 1);
const computeBounds = wordFunction("gtk", "gtk_widget_compute_bounds", 3, "int");
const ref = wordFunction("gtk", "gsk_transform_ref", 1, "word");
const unref = wordFunction("gtk", "gsk_transform_unref", 1);
const append = wordFunction("gtk", "gsk_transform_transform", 2, "word");
const translateBy = wordFunction("gtk", "gsk_transform_translate", 2, "word");

let frame: Frame | undefined;
/** Room for a graphene_rect_t or a graphene_point_t. */
let scratch: Address = 0;

/** Binds a step of a transform that takes floats. The bindings would make a wrapper for each. */
function step(symbol: string, count: number) {
  let cif: Deno.PointerObject, code: Deno.PointerObject | undefined;
  return (transform: Address, first: number, second = 0): Address => {
    if (!code) {
      cif = toPointer(callInterface("pointer", ["pointer", ...new Array(count).fill("float")]));
      code = toPointer(requireSymbol("gtk", symbol));
    }
    frame ??= new Frame();
    writeWord(frame.arguments, transform);
    writeF32(frame.arguments + POINTER_SIZE, first);
    writeF32(frame.arguments + 2 * POINTER_SIZE, second);
    callC(frame, cif, code);
    return readWord(frame.result);
  };
}

const scale = step("gsk_transform_scale", 2);
const rotate = step("gsk_transform_rotate", 1);
const skew = step("gsk_transform_skew", 2);

function translate(transform: Address, x: number, y: number): Address {
  writeF32(scratch, x);
  writeF32(scratch + 4, y);
  return translateBy(transform, scratch);
}

const invertible = (factor: number) => Math.abs(factor) < LEAST_SCALE ? LEAST_SCALE : factor;

const isReshaped = (pose: Pose) =>
  pose.scale * pose.scaleX !== 1 || pose.scale * pose.scaleY !== 1 || pose.rotate % 360 !== 0 ||
  pose.skewX !== 0 || pose.skewY !== 0;

const isDisplaced = (pose: Pose) =>
  pose.translateX !== 0 || pose.translateY !== 0 || isReshaped(pose);

function addPose(transform: Address, pose: Pose, x: number, y: number): Address {
  if (!isReshaped(pose)) return translate(transform, pose.translateX, pose.translateY);
  transform = translate(transform, x + pose.translateX, y + pose.translateY);
  const scaleX = pose.scale * pose.scaleX, scaleY = pose.scale * pose.scaleY;
  transform = scale(transform, invertible(scaleX), invertible(scaleY));
  if (pose.rotate !== 0) transform = rotate(transform, pose.rotate % 360);
  if (pose.skewX !== 0) transform = skew(transform, pose.skewX, 0);
  if (pose.skewY !== 0) transform = skew(transform, 0, pose.skewY);
  return translate(transform, -x, -y);
}

const active = new Set<Displacement>();
let stopPainting: (() => void) | undefined;

function applyAll(clock: Address): void {
  for (const displacement of active) displacement.apply(clock);
}

/** The poses of one widget. Call `release` before the widget is freed. */
export class Displacement {
  readonly #widget: Address;
  #allocation: Allocation | undefined;
  #poses: readonly Pose[] = [];
  #isDue = false;
  /** The parent's transform for it, and the one in its place. It has a reference to each. */
  #base: Address = 0;
  #applied: Address = 0;
  #centreX = 0;
  #centreY = 0;

  constructor(widget: Gtk.Widget) {
    this.#widget = Instance.addressOf(widget);
  }

  /** Has the next frame show these poses, the outermost first, as they are by then. */
  show(poses: readonly Pose[]): void {
    this.#poses = poses;
    if (!active.has(this)) {
      if (!poses.some(isDisplaced)) return;
      this.#allocation ??= allocationOf(this.#widget);
      scratch ||= staticMemory(16);
      stopPainting ??= beforePaint(applyAll);
      active.add(this);
    }
    this.#isDue = true;
    queueDraw(gtk_widget_get_parent(this.#widget) || this.#widget);
  }

  /** Takes what the parent has just allocated as the place to be displaced from. */
  #rebase(): void {
    unref(this.#base);
    this.#base = ref(this.#allocation!.transform);
    computeBounds(this.#widget, gtk_widget_get_parent(this.#widget), scratch);
    this.#centreX = readF32(scratch) + readF32(scratch + 8) / 2;
    this.#centreY = readF32(scratch + 4) + readF32(scratch + 12) / 2;
  }

  #compose(): Address {
    let transform = 0;
    for (const pose of this.#poses) {
      transform = addPose(transform, pose, this.#centreX, this.#centreY);
    }
    // It is told from the parent's by its address, so it cannot be NULL, the usual identity.
    return append(transform, this.#base) || newTransform();
  }

  /** Does its work if the widget is about to be painted by this clock. */
  apply(clock: Address): void {
    const widget = this.#widget, allocation = this.#allocation!;
    const isLaidOutAnew = this.#applied === 0 || allocation.transform !== this.#applied;
    if (!isLaidOutAnew && !this.#isDue) return;
    const { width, height, baseline } = allocation;
    if (width + height === 0 || !gtk_widget_get_mapped(widget) || clockOf(widget) !== clock) return;
    this.#isDue = false;
    if (isLaidOutAnew) this.#rebase();
    if (!this.#poses.some(isDisplaced)) {
      allocate(widget, width, height, baseline, ref(this.#base));
      return this.release();
    }
    unref(this.#applied);
    this.#applied = this.#compose();
    allocate(widget, width, height, baseline, ref(this.#applied));
  }

  /** Leaves the widget as it is until its parent next lays it out. */
  release(): void {
    if (!active.delete(this)) return;
    unref(this.#base);
    unref(this.#applied);
    this.#base = this.#applied = 0;
    if (active.size > 0) return;
    stopPainting!();
    stopPainting = undefined;
  }
}
