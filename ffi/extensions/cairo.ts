/**
 * After one mistake a Cairo object ignores every later call, and says nothing. So the usual
 * mistakes are refused before they reach it, and any other is thrown as it happens.
 */

import { mismatch, valueError } from "../base/errors.ts";
import type * as cairo from "../generated/cairo.js";
import { addGuards, addResultChecks } from "../marshal/guards.ts";
import { wordFunction } from "../native/c-call.ts";
import { bytesAt } from "../native/memory.ts";
import { readText } from "../native/text.ts";
import { extendClass } from "../classes/builder.ts";
import { constructStruct } from "../classes/structs.ts";
import { defineSize } from "../object/ballast.ts";
import { Struct } from "../object/struct.ts";
import { typeNamed } from "../object/registry.ts";

const IMAGE_SURFACE = 0, LINEAR_PATTERN = 2, RADIAL_PATTERN = 3;

const statusToString = wordFunction("cairo", "cairo_status_to_string", 1, "word");
const imageData = wordFunction("cairo", "cairo_image_surface_get_data", 1, "word");
const markDirty = wordFunction("cairo", "cairo_surface_mark_dirty", 1);
const surfaceType = wordFunction("cairo", "cairo_surface_get_type", 1, "int");
const imageStride = wordFunction("cairo", "cairo_image_surface_get_stride", 1, "int");
const imageHeight = wordFunction("cairo", "cairo_image_surface_get_height", 1, "int");
const STATUS_OF = new Map([
  ["cairo.Context", wordFunction("cairo", "cairo_status", 1, "int")],
  ["cairo.Pattern", wordFunction("cairo", "cairo_pattern_status", 1, "int")],
  ["cairo.Surface", wordFunction("cairo", "cairo_surface_status", 1, "int")],
]);

const explain = (status = 0) =>
  status !== 0 && `Cairo reports: ${readText(statusToString(status))}`;

addResultChecks(/^cairo_/, ({ parameters = [], returns }) => {
  if (returns?.type === "cairo.Status") return explain;
  const ofResult = STATUS_OF.get(returns?.type as string);
  if (ofResult) return (made: object) => explain(ofResult(Struct.addressOf(made)));
  const ofSelf = parameters[0]?.name === "this" && STATUS_OF.get(parameters[0].type as string);
  if (ofSelf) return (_: unknown, self: object) => explain(ofSelf(Struct.addressOf(self)));
});

addGuards(/^cairo_/, ({ parameters = [] }) => {
  const doubles = parameters.flatMap(({ type, direction }, at) =>
    type === "f64" && direction !== "out" ? [at] : []
  );
  if (doubles.length === 0) return undefined;
  return (...values: number[]) => {
    for (const at of doubles) {
      if (!Number.isFinite(values[at])) return `"${parameters[at].name}" must be finite`;
    }
  };
});

// What a context has saved, innermost last: each entry is the call that ends it.
const pending = new WeakMap<cairo.Context, string[]>();
const endingOf = (symbol: string) => symbol.includes("group") ? "popGroup" : "restore";

addGuards(/^cairo_(save|push_group\w*)$/, ({ symbol }) => (context: cairo.Context) => {
  if (!pending.has(context)) pending.set(context, []);
  return void pending.get(context)!.push(endingOf(symbol));
});
addGuards(/^cairo_(restore|pop_group\w*)$/, ({ symbol }) => (context: cairo.Context) => {
  const ending = endingOf(symbol), due = pending.get(context)?.at(-1);
  if (due === ending) return void pending.get(context)!.pop();
  if (due) return `${due}() must come first`;
  return `there is no matching ${ending === "restore" ? "save" : "pushGroup"}()`;
});

addGuards(
  /^cairo_rel_/,
  () => (context: cairo.Context) =>
    !context.hasCurrentPoint() && "there is no current point. Call moveTo() first",
);
addGuards(/^cairo_set_dash$/, () => (_: unknown, dashes: ArrayLike<number>) => {
  const lengths = Array.from(dashes);
  const isValid = lengths.every((length) => length >= 0 && length < Infinity) &&
    (lengths.length === 0 || lengths.some(Boolean));
  return !isValid && "dashes must not be negative or all zero. Pass [] for a solid line";
});
addGuards(
  /^cairo_pattern_add_color_stop_/,
  () => (pattern: cairo.Pattern) =>
    ![LINEAR_PATTERN, RADIAL_PATTERN].includes(pattern.getType()) &&
    "only a gradient has colour stops",
);

const determinant = ({ xx, yx, xy, yy }: cairo.Matrix) => xx * yy - yx * xy;
const checkInvertible = (product: number) =>
  (product === 0 || !Number.isFinite(product)) &&
  "the transform must be invertible, so no scale may be zero";

addGuards(
  /^cairo_scale$/,
  () => (context: cairo.Context, sx: number, sy: number) =>
    checkInvertible(determinant(context.getMatrix()) * sx * sy),
);
addGuards(
  /^cairo_transform$/,
  () => (context: cairo.Context, matrix: cairo.Matrix) =>
    checkInvertible(determinant(context.getMatrix()) * determinant(matrix)),
);
addGuards(
  /^cairo_(pattern_)?set_matrix$/,
  () => (_: unknown, matrix: cairo.Matrix) => checkInvertible(determinant(matrix)),
);
// Cairo asserts this one.
addGuards(
  /^cairo_surface_set_device_scale$/,
  () => (_: unknown, sx: number, sy: number) => checkInvertible(sx * sy),
);

addGuards(
  /^cairo_image_surface_get_/,
  () => (surface: cairo.Surface) =>
    surface.getType() !== IMAGE_SURFACE && "only an image surface has pixels",
);

defineSize(
  "CairoSurface",
  (surface) =>
    surfaceType(surface) === IMAGE_SURFACE ? imageStride(surface) * imageHeight(surface) : 0,
);

function pixelsOf(surface: cairo.Surface): Uint8Array {
  const size = surface.getStride() * surface.getHeight();
  surface.flush();
  return bytesAt(imageData(Struct.addressOf(surface)), size);
}

extendClass("cairo.Surface", {
  methods: {
    getData(this: cairo.Surface) {
      return pixelsOf(this).slice();
    },
    setData(this: cairo.Surface, data: unknown) {
      const pixels = pixelsOf(this);
      if (!(data instanceof Uint8Array) || data.length !== pixels.length) {
        const problem = mismatch(`a Uint8Array of ${pixels.length} bytes`, data);
        throw valueError('cairo.Surface.setData(): argument "data"', problem);
      }
      pixels.set(data);
      markDirty(Struct.addressOf(this));
    },
  },
});

// A matrix of zeros is of no use, so a new one starts as the identity.
extendClass("cairo.Matrix", {
  construct(fields: unknown = {}) {
    const given = fields?.constructor === Object ? { xx: 1, yy: 1, ...fields } : fields;
    return constructStruct(typeNamed("cairo.Matrix"), [given]);
  },
});
