import * as cairo from "@mullion/ui/cairo";
import * as Gtk from "@mullion/ui/gtk";

/** Red, green, blue and alpha. */
export type Pixel = number[];

/** What a widget's window last painted. The result reads it, at a point of that widget. */
export function pixelsOf(widget: Gtk.Widget): (x: number, y: number) => Pixel {
  const window = widget.getRoot()!, snapshot = new Gtk.Snapshot();
  const { width, height } = window.computeBounds(window)[1].size;
  const { origin } = widget.computeBounds(window)[1];
  Gtk.WidgetPaintable.new(window).snapshot(snapshot, width, height);
  const surface = cairo.Surface.createImage(cairo.Format.ARGB32, width, height);
  snapshot.toNode()?.draw(new cairo.Context(surface));
  const data = surface.getData(), stride = surface.getStride();
  return (x, y) => {
    const at = Math.floor(origin.y + y) * stride + 4 * Math.floor(origin.x + x);
    return [data[at + 2], data[at + 1], data[at], data[at + 3]];
  };
}

/** Whether the window last painted this opaque colour at a point of a widget. */
export function shows(widget: Gtk.Widget, x: number, y: number, colour: Pixel): boolean {
  return widget.getWidth() > 0 && `${pixelsOf(widget)(x, y)}` === `${colour},255`;
}
