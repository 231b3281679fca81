/** What a user does with a mouse. */

import { mismatch, valueError } from "../ffi/base/errors.ts";
import * as Gdk from "../ffi/generated/gdk.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { makeEvent } from "../ffi/gtk/input-events.ts";
import { type Modifier, stateOfModifiers } from "./keys.ts";
import { aimAt, approach, controllersAt, type Point, refusal, type Spot } from "./reach.ts";
import { commit, settle } from "./wait.ts";
import { deliver, originOf } from "./windows.ts";

const { BUTTON_PRESS, BUTTON_RELEASE, MOTION_NOTIFY, SCROLL } = Gdk.EventType;
const DRAG_STEPS = 5;
const FAR_OUTSIDE = -10_000;

/** Where and how the pointer acts. */
export interface PointerOptions {
  /** 1, the default, is the primary button, 2 the middle one and 3 the secondary. */
  button?: number;
  /** The keys that are held. */
  modifiers?: readonly Modifier[];
  /** In the widget's own coordinates. By default, its middle, with a fraction of a pixel. */
  position?: Point;
}

const maskOf = (button: number) => button <= 5 ? Gdk.ModifierType.BUTTON1_MASK << (button - 1) : 0;

async function send(type: Gdk.EventType, spot: Spot, state: number, button?: number) {
  const { native } = spot;
  // The press may have closed it.
  if (!native.getMapped()) return;
  const [left, top] = native.getSurfaceTransform(), origin = originOf(type, native, "getPointer");
  const values = { state, x: spot.x + left, y: spot.y + top };
  deliver(
    button
      ? makeEvent("button", origin, { ...values, button })
      : makeEvent("motion", origin, values),
  );
  await commit();
}

/** Moves the pointer to a widget. */
async function moveTo(action: string, widget: Gtk.Widget, options: PointerOptions) {
  const { button = 1, modifiers = [], position } = options;
  if (!Number.isInteger(button) || button < 1 || button > 32) {
    throw valueError(
      `userEvent.${action}(): the button`,
      mismatch("a number from 1 to 32", button),
    );
  }
  const state = stateOfModifiers(modifiers), spot = await aimAt(action, widget, position);
  await send(MOTION_NOTIFY, spot, state);
  return { spot, state, button };
}

/** A test is faster than a hand, and its separate clicks must not add up to a double one. */
function forgetClicks(spot: Spot): void {
  for (const gesture of controllersAt(spot, Gtk.GestureClick)) gesture.reset();
}

export async function click(
  action: string,
  widget: Gtk.Widget,
  options: PointerOptions = {},
  count = 1,
): Promise<void> {
  const { spot, state, button } = await moveTo(action, widget, options);
  const longPresses = controllersAt(spot, Gtk.GestureLongPress);
  forgetClicks(spot);
  for (let done = 0; done < count; done++) {
    await send(BUTTON_PRESS, spot, state, button);
    await send(BUTTON_RELEASE, spot, state | maskOf(button), button);
  }
  // With no animation a back button is gone before it hears the release, and would open its menu.
  for (const gesture of longPresses) gesture.reset();
  await settle();
}

export async function hover(widget: Gtk.Widget, options: PointerOptions = {}): Promise<void> {
  await moveTo("hover", widget, options);
  await settle();
}

export async function unhover(widget: Gtk.Widget): Promise<void> {
  approach("unhover", widget);
  await send(MOTION_NOTIFY, { native: widget.getNative()!, x: FAR_OUTSIDE, y: FAR_OUTSIDE }, 0);
  await settle();
}

function distanceOf(action: string, by: Partial<Point>): Point {
  const { x = 0, y = 0 } = by ?? {};
  if (typeof by === "object" && Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  throw valueError(`userEvent.${action}(): the distance`, mismatch("{ x, y }", by));
}

export async function drag(
  widget: Gtk.Widget,
  by: Partial<Point>,
  options: PointerOptions = {},
): Promise<void> {
  const { x, y } = distanceOf("drag", by);
  const { spot, state, button } = await moveTo("drag", widget, options);
  // It would grab the display's own pointer, and wait for that to be released.
  if (controllersAt(spot, Gtk.DragSource).length > 0) {
    throw refusal("drag", widget, "has a drag source. Use userEvent.dragAndDrop()");
  }
  forgetClicks(spot);
  await send(BUTTON_PRESS, spot, state, button);
  const along = (part: number) => ({ ...spot, x: spot.x + x * part, y: spot.y + y * part });
  for (let step = 1; step <= DRAG_STEPS; step++) {
    await send(MOTION_NOTIFY, along(step / DRAG_STEPS), state | maskOf(button));
  }
  await send(BUTTON_RELEASE, along(1), state | maskOf(button), button);
  await settle();
}

export async function scroll(
  widget: Gtk.Widget,
  by: Partial<Point>,
  options: PointerOptions = {},
): Promise<void> {
  const { x, y } = distanceOf("scroll", by), { UP, DOWN, LEFT, RIGHT } = Gdk.ScrollDirection;
  const { spot, state } = await moveTo("scroll", widget, options);
  const origin = originOf(SCROLL, spot.native, "getPointer");
  const turn = async (notches: number, notch: Point & { direction: Gdk.ScrollDirection }) => {
    for (let done = 0; done < Math.abs(notches) && spot.native.getMapped(); done++) {
      deliver(makeEvent("scroll", origin, { state, ...notch }));
      await commit();
    }
  };
  await turn(x, { x: Math.sign(x), y: 0, direction: x < 0 ? LEFT : RIGHT });
  await turn(y, { x: 0, y: Math.sign(y), direction: y < 0 ? UP : DOWN });
  await settle();
}
