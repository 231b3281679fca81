/** Whether a user could get at a widget, and where the pointer must be to do so. */

import { mismatch, valueError } from "../ffi/base/errors.ts";
import * as Graphene from "../ffi/generated/graphene.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { hasVersion } from "../ffi/native/versions.ts";
import { isA } from "../ffi/object/instance.ts";
import { nodes } from "../reconciler/tree/node.ts";
import { printWidget } from "./print.ts";
import { startSession, throwFailures } from "./session.ts";
import { controllersOf, isInside, lineOf, walk } from "./tree.ts";
import { settle } from "./wait.ts";
import { modalOver, raise } from "./windows.ts";

/** A point or a distance, in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A point in the coordinates of the window or popover that it is in. */
export interface Spot extends Point {
  readonly native: Gtk.Native;
}

export function refusal(action: string, widget: Gtk.Widget, reason: string): Error {
  return new Error(`userEvent.${action}(): ${printWidget(widget)} ${reason}.`);
}

/** The innermost open popover that takes all of its window's input. */
export function grabbingPopover(window: Gtk.Widget): Gtk.Popover | undefined {
  return walk([window]).filter((one) => one instanceof Gtk.Popover)
    .findLast((popover) => popover.getAutohide());
}

function obstacleTo(widget: Gtk.Widget): string | undefined {
  const window = widget.getRoot();
  if (!(window instanceof Gtk.Window)) return "is in no window. Was it unmounted? Query it again";
  if (!widget.getMapped()) return "is hidden";
  if (!widget.isSensitive()) return "is insensitive";
  const hasDialogs = isA(window, "AdwWindow") || isA(window, "AdwApplicationWindow");
  const sheet = hasDialogs && hasVersion("adw", "1.5") &&
    window.getProperty("visibleDialog") as Gtk.Widget | null;
  const dialog = modalOver(window) ?? (sheet && !isInside(widget, sheet) && sheet);
  if (dialog) return `is behind the modal ${printWidget(dialog)}`;
  const popover = grabbingPopover(window);
  // The items of a menu stay in reach while one of its submenus is open.
  const outermost = popover && lineOf(popover).findLast((one) => one instanceof Gtk.Popover);
  if (outermost && !isInside(widget, outermost)) {
    return `is behind the open ${printWidget(outermost)}. Press {Escape} to close that`;
  }
}

/** Throws unless a user could act on the widget, and brings its window to the front. */
export function approach(action: string, widget: Gtk.Widget): void {
  if (!isA(widget, "GtkWidget")) {
    const cure = (widget as unknown) instanceof Promise ? ". Await it" : "";
    throw valueError(`userEvent.${action}(): the target`, mismatch("a widget", widget) + cure);
  }
  startSession();
  throwFailures();
  const obstacle = obstacleTo(widget);
  if (obstacle) throw refusal(action, widget, obstacle);
  raise(widget.getRoot() as Gtk.Window);
}

export function translate(from: Gtk.Widget, to: Gtk.Widget, { x, y }: Point): Point {
  const [, point] = from.computePoint(to, new Graphene.Point({ x, y }));
  return { x: point.x, y: point.y };
}

/** A point as fractions of the widget's size. */
function pointIn(widget: Gtk.Widget, across: number, down: number): Point {
  const { origin, size } = widget.computeBounds(widget)[1];
  return { x: origin.x + size.width * across, y: origin.y + size.height * down };
}

async function scrollTo(widget: Gtk.Widget, point: () => Point): Promise<void> {
  const native = widget.getNative();
  for (const scroller of lineOf(widget).slice(1)) {
    if (!(scroller instanceof Gtk.ScrolledWindow) || scroller.getNative() !== native) continue;
    const { x, y } = translate(widget, scroller, point());
    const moves = [
      [scroller.getHadjustment(), x, scroller.getWidth()],
      [scroller.getVadjustment(), y, scroller.getHeight()],
    ] as const;
    const due = moves.filter(([, at, size]) => at < 0 || at >= size);
    for (const [adjustment, at, size] of due) adjustment.value += at - size / 2;
    if (due.length > 0) await settle();
  }
}

/** The middle of an expander is its content, and a user clicks its title. */
function handleOf(widget: Gtk.Widget): Gtk.Widget {
  if (widget instanceof Gtk.Expander) return widget.getFirstChild()!.getFirstChild()!;
  if (!isA(widget, "AdwExpanderRow")) return widget;
  return walk([widget]).find((one) => isA(one, "AdwActionRow")) ?? widget;
}

/** Whether `hit` belongs to a control that the app put in a widget, as a button in a row. */
function isControlIn(widget: Gtk.Widget, hit: Gtk.Widget): boolean {
  const between = lineOf(hit).filter((one) => one.isAncestor(widget));
  const control = between.findIndex((one) => one.getFocusable());
  return control >= 0 && between.slice(control).some((one) => nodes.has(one));
}

/** A real pointer is seldom at a whole pixel, and code that needs one should fail in a test too. */
const offGrid = ({ x, y }: Point): Point => ({ x: Math.floor(x) + 0.25, y: Math.floor(y) + 0.25 });

const FRACTIONS = [0.5, 0.25, 0.75, 0.05, 0.95];

/** Scrolls a widget into view, and finds a point at which the pointer is over it. */
export async function aimAt(action: string, widget: Gtk.Widget, position?: Point): Promise<Spot> {
  approach(action, widget);
  if (position && ![position.x, position.y].every(Number.isFinite)) {
    throw valueError(`userEvent.${action}(): the position`, mismatch("{ x, y }", position));
  }
  // It may have come since the last frame.
  if (widget.getWidth() + widget.getHeight() === 0) await settle();
  const handle = position ? widget : handleOf(widget);
  await scrollTo(handle, () => position ?? pointIn(handle, 0.5, 0.5));
  approach(action, widget);
  const native = widget.getNative()!;
  const points = position
    ? [position]
    : FRACTIONS.flatMap((down) => FRACTIONS.map((across) => pointIn(handle, across, down)));
  const tries = points.map((point) => translate(handle, native, point))
    .map((point) => position ? point : offGrid(point))
    .map((point) => ({ point, hit: native.pick(point.x, point.y, Gtk.PickFlags.DEFAULT) }));
  const hits = tries.filter(({ hit }) => hit && isInside(hit, widget));
  // One that takes no input itself, such as the switch of a row, leaves the click to what holds it.
  const passesOn = lineOf(widget).some((one) => !one.getCanTarget());
  const chosen = hits.find(({ hit }) => !isControlIn(handle, hit!)) ?? hits[0] ??
    tries.find(({ hit }) => passesOn && hit && widget.isAncestor(hit));
  if (chosen) return { native, ...chosen.point };
  const { hit } = tries[0], isCovered = hit && !widget.isAncestor(hit);
  throw refusal(action, widget, isCovered ? `is under ${printWidget(hit)}` : "is out of sight");
}

/** The controllers of one class that hear the pointer at a spot, from the innermost out. */
export function controllersAt<T>({ native, x, y }: Spot, type: new () => T): T[] {
  return lineOf(native.pick(x, y, Gtk.PickFlags.DEFAULT) ?? native)
    .flatMap(controllersOf)
    .filter((controller) => controller instanceof type) as T[];
}
