/** Tells V8 how much C memory a small wrapper holds, so that dropped images are collected in time. */

import { wordFunction } from "../native/c-call.ts";
import { type Address, toPointer } from "../native/memory.ts";

const LEAST_SIZE = 1 << 14;
/** V8 lets about 700 MB of outside memory pile up before it collects, which is too much. */
const WEIGHT = 4;

const textureWidth = wordFunction("gtk", "gdk_texture_get_width", 1, "int");
const textureHeight = wordFunction("gtk", "gdk_texture_get_height", 1, "int");
const surfaceType = wordFunction("cairo", "cairo_surface_get_type", 1, "int");
const imageStride = wordFunction("cairo", "cairo_image_surface_get_stride", 1, "int");
const imageHeight = wordFunction("cairo", "cairo_image_surface_get_height", 1, "int");
const IMAGE_SURFACE = 0;

const SIZES = new Map<string, (address: Address) => number>([
  ["GLib.Bytes", wordFunction("glib", "g_bytes_get_size", 1, "word")],
  ["GdkPixbuf.Pixbuf", wordFunction("gdkpixbuf", "gdk_pixbuf_get_byte_length", 1, "word")],
  ["Gdk.Texture", (at) => 4 * textureWidth(at) * textureHeight(at)],
  [
    "cairo.Surface",
    (at) => surfaceType(at) === IMAGE_SURFACE ? imageStride(at) * imageHeight(at) : 0,
  ],
]);

const ballast = new WeakMap<object, ArrayBuffer>();

/** Weighs a new wrapper of the type with this name, if that type can be large. */
export function addBallast(wrapper: object, name: string, address: Address): void {
  const size = SIZES.get(name)?.(address) ?? 0;
  if (size < LEAST_SIZE) return;
  // V8 counts a view's length as memory in use. This one is never read, and allocates nothing.
  ballast.set(wrapper, Deno.UnsafePointerView.getArrayBuffer(toPointer(address), WEIGHT * size));
}
