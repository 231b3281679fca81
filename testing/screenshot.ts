/** Pictures of what GTK draws. */

import { mismatch, valueError } from "../ffi/base/errors.ts";
import * as Gdk from "../ffi/generated/gdk.js";
import * as Gio from "../ffi/generated/gio.js";
import * as Graphene from "../ffi/generated/graphene.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { printWidget } from "./print.ts";
import type { Point } from "./reach.ts";
import { startSession } from "./session.ts";
import { walk } from "./tree.ts";
import { settle } from "./wait.ts";
import { activateFront } from "./windows.ts";

/** What `screenshot` takes. */
export interface ScreenshotOptions {
  /** By default, the front window. */
  widget?: Gtk.Widget;
  /** Where to save it too. GTK writes the file, so this needs no further permission. */
  path?: string;
}

/** Where a window or a popover has its origin, on the surface of the window. */
function originOf(native: Gtk.Native): Point {
  let [x, y] = native.getSurfaceTransform();
  for (let at = native.getSurface(); at instanceof Gdk.Popup; at = at.getParent()) {
    x += at.getPositionX();
    y += at.getPositionY();
  }
  return { x, y };
}

function areaOf(widget: Gtk.Widget): Graphene.Rect {
  const native = widget.getNative()!, { x, y } = originOf(native);
  return widget.computeBounds(native)[1].offsetR(x, y);
}

/**
 * A PNG of a widget as it shows in its window, with the popovers that are open over it. A picture
 * of a window grows to hold those that reach beyond it.
 */
export async function screenshot(options: ScreenshotOptions = {}): Promise<Uint8Array> {
  if (options instanceof Gtk.Widget || typeof options !== "object") {
    throw valueError("screenshot(): the options", mismatch("{ widget, path }", options));
  }
  startSession();
  await settle();
  const { widget = activateFront(), path } = options;
  if (!widget) throw new Error("screenshot(): no window is open.");
  if (!widget.getMapped()) throw new Error(`screenshot(): ${printWidget(widget)} is hidden.`);
  const window = widget.getRoot()!, snapshot = new Gtk.Snapshot();
  let area = areaOf(widget);
  for (const native of walk([window]).filter((one) => one instanceof Gtk.Native)) {
    const own = areaOf(native), { origin, size } = own;
    if (widget === window) area = area.union(own);
    snapshot.save();
    snapshot.translate(new Graphene.Point({ x: origin.x, y: origin.y }));
    Gtk.WidgetPaintable.new(native).snapshot(snapshot, size.width, size.height);
    snapshot.restore();
  }
  const node = snapshot.toNode();
  if (!node || area.getArea() === 0) {
    throw new Error(`screenshot(): ${printWidget(widget)} has drawn nothing.`);
  }
  const png = window.getRenderer()!.renderTexture(node, area).saveToPngBytes().getData()!;
  if (path !== undefined) {
    Gio.File.newForPath(path).replaceContents(png, null, false, Gio.FileCreateFlags.NONE);
  }
  return png;
}
