/** Cairo's PDF and SVG surfaces, which write a file that is whole only once they are finished. */

import { atEnd, Stage } from "../base/ending.ts";
import { reportError } from "../base/errors.ts";
import type * as cairo from "../generated/cairo.js";
import { addGuards, addResultChecks } from "../marshal/guards.ts";
import { g_malloc0 } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { Struct } from "../object/struct.ts";

const PDF_SURFACE = 1;
const SVG_SURFACE = 10;
const WRITE_ERROR = 11;

const statusOf = wordFunction("cairo", "cairo_surface_status", 1, "int");
const targetOf = wordFunction("cairo", "cairo_get_target", 1, "word");
const getUserData = wordFunction("cairo", "cairo_surface_get_user_data", 2, "word");
const setUserData = wordFunction("cairo", "cairo_surface_set_user_data", 4);

/** The key of the user data that a finished surface has. */
let finishedMark: Address = 0;

/** By address, as a surface can have several wrappers. */
const unfinished = new Map<Address, cairo.Surface>();

function finishAll(): void {
  for (const surface of unfinished.values()) {
    try {
      surface.finish();
    } catch (error) {
      reportError(error);
    }
  }
}

addGuards(
  /^cairo_(pdf|svg)_surface_(create|set_size)$/,
  () => (_: unknown, width: number, height: number) =>
    !(width > 0 && height > 0) && `a page must have a size; got ${width} by ${height}`,
);

addResultChecks(
  /^cairo_(pdf|svg)_surface_create$/,
  () => (surface: cairo.Surface, _class: unknown, path: string) => {
    const status = statusOf(Struct.addressOf(surface));
    if (status === WRITE_ERROR) {
      return `cannot write to ${JSON.stringify(path)}. Its folder must exist and be writable`;
    }
    if (status !== 0) return undefined;
    unfinished.set(Struct.addressOf(surface), surface);
    atEnd(Stage.LIBRARIES, finishAll);
  },
);

// A finished image has no pixels, which those who are given it do not check.
addGuards(/^cairo_surface_finish$/, () => (surface: cairo.Surface) => {
  if (![PDF_SURFACE, SVG_SURFACE].includes(surface.getType())) {
    return "only a PDF or SVG surface needs finishing. Leave this call out";
  }
  unfinished.delete(Struct.addressOf(surface));
  finishedMark ||= g_malloc0(1);
  setUserData(Struct.addressOf(surface), finishedMark, finishedMark, 0);
});

const checkUnfinished = (surface: Address) =>
  getUserData(surface, finishedMark) !== 0 && "the surface has been finished";

// Cairo itself reports the other uses of a finished surface. Text it leaves out, and says nothing.
addGuards(
  /^(cairo_show_text|pango_cairo_show_\w+)$/,
  () => (context: cairo.Context) =>
    finishedMark !== 0 && checkUnfinished(targetOf(Struct.addressOf(context))),
);
addGuards(
  /^cairo_surface_create_similar$/,
  () => (surface: cairo.Surface) => checkUnfinished(Struct.addressOf(surface)),
);

addGuards(
  /^cairo_pdf_surface_set_size$/,
  () => (surface: cairo.Surface) =>
    surface.getType() !== PDF_SURFACE && "only the pages of a PDF surface can change their size",
);
