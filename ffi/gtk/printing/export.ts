/**
 * Exports a print operation to PDF without a loop in C. GTK has no such form of that action, but a
 * preview lets its caller choose the surface and draw the pages one at a time.
 */

import type { CallableSpec, ParameterSpec } from "../../base/schema.ts";
import type * as cairo from "../../generated/cairo.js";
import type * as Gtk from "../../generated/gtk.js";
import { bindCallable } from "../../marshal/callable.ts";
import { GLibError } from "../../marshal/glib-error.ts";
import { addGuards } from "../../marshal/guards.ts";
import { classes } from "../../object/class-source.ts";
import { typeNamed } from "../../object/registry.ts";

const PREVIEW_ACTION = 2;
const POINTS = 1;
const POINTS_PER_INCH = 72;
/** What GTK's own export takes no notice of. */
const PRINTERS_KEYS = ["print-pages", "page-ranges", "page-set", "reverse", "scale", "number-up"];

const SURFACE: ParameterSpec = { name: "this", type: "cairo.Surface" };
const SIZE: ParameterSpec[] = [{ name: "width", type: "f64" }, { name: "height", type: "f64" }];

/** GTK has no getter for this, and in a preview looks at it only at the end. */
const cancelled = new WeakSet<Gtk.PrintOperation>();

addGuards(
  /^gtk_print_operation_cancel$/,
  () => (operation: Gtk.PrintOperation) => void cancelled.add(operation),
);

/** Binds a function of Cairo that the bindings do not have. */
const bindCairo = (spec: CallableSpec) =>
  bindCallable(spec, "cairo", "Gtk.PrintOperation.runAsync");

function createPdf(file: string): cairo.Surface {
  const create = bindCairo({
    symbol: "cairo_pdf_surface_create",
    parameters: [{ name: "file", type: "filename" }, ...SIZE],
    returns: { type: "cairo.Surface", transfer: "full" },
  });
  try {
    // Each page sets its own size.
    return create(file, 1, 1) as cairo.Surface;
  } catch (error) {
    const message = `Could not export to ${file}. ${(error as Error).message}`;
    throw new GLibError("gtk-print-error-quark", 0, message);
  }
}

async function drawPages(operation: Gtk.PrintOperation, surface: cairo.Surface): Promise<void> {
  for (let page = 0; page < operation.nPages; page++) {
    await new Promise((resolve) => setTimeout(resolve));
    if (cancelled.has(operation)) break;
    operation.renderPage(page);
  }
  bindCairo({ symbol: "cairo_surface_finish", parameters: [SURFACE] }).call(surface);
  operation.endPreview();
}

/** Starts the export, which ends with the "done" signal, or else by `onFailure`. */
export function exportAsPreview(
  operation: Gtk.PrintOperation,
  parent: Gtk.Window | null | undefined,
  onFailure: (failure: Promise<never>) => void,
): void {
  const surface = createPdf(operation.exportFilename!);
  const setSize = bindCairo({
    symbol: "cairo_pdf_surface_set_size",
    parameters: [SURFACE, ...SIZE],
  });
  operation.connect("preview", (_self, _preview, context) => {
    const Context = classes.builtClass(typeNamed("cairo.Context"));
    context.setCairoContext(
      new Context(surface) as cairo.Context,
      POINTS_PER_INCH,
      POINTS_PER_INCH,
    );
    return true;
  });
  operation.connect("got-page-size", (_self, _context, setup) => {
    setSize.call(surface, setup.getPaperWidth(POINTS), setup.getPaperHeight(POINTS));
  });
  operation.connect("ready", () => {
    drawPages(operation, surface).catch((error) => onFailure(Promise.reject(error)));
  });
  const settings = operation.getPrintSettings();
  const plain = settings?.copy() ?? null;
  for (const key of PRINTERS_KEYS) plain?.unset(key);
  operation.setPrintSettings(plain);
  operation.run(PREVIEW_ACTION, parent);
  if (settings) operation.setPrintSettings(settings);
}
