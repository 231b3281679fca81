/**
 * Reads the arguments of the last `gtk_widget_allocate` on a widget.
 *
 * GTK keeps them in the widget's private struct and has no getter: what it tells is the box that is
 * left after margins and alignment, from which they cannot be worked out. So their offset is found
 * by allocating one widget with known values, and holds for whichever GTK is installed.
 */

import * as Gtk from "../generated/gtk.js";
import { wordFunction } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readI32, readWord } from "../native/memory.ts";
import { Instance } from "../object/instance.ts";
import { installedVersion } from "../native/versions.ts";

/** Of `priv` in the public GtkWidget struct. */
const PRIV_OFFSET = 24;

/** Takes the widget, a width, a height, a baseline, and over a transform. */
export const allocate = wordFunction("gtk", "gtk_widget_allocate", 5);
export const newTransform = wordFunction("gtk", "gsk_transform_new", 0, "word");

let offset: number | undefined;

/** A live view of what a widget's parent, or anyone after it, last gave it. */
export class Allocation {
  constructor(readonly address: Address) {}

  get transform(): Address {
    return readWord(this.address);
  }

  get width(): number {
    return readI32(this.address + 8);
  }

  get height(): number {
    return readI32(this.address + 12);
  }

  get baseline(): number {
    return readI32(this.address + 16);
  }
}

function findOffset(): number {
  // With margins, its own size differs from the one that it is given.
  const probe = new Gtk.Box({ marginStart: 1, marginTop: 1 }), widget = Instance.addressOf(probe);
  const transform = newTransform(), width = 12345, height = 23456, baseline = 321;
  probe.measure(Gtk.Orientation.HORIZONTAL, -1);
  allocate(widget, width, height, baseline, transform);
  // GLib puts an instance's private structs right before it.
  const start = readWord(widget + PRIV_OFFSET);
  for (let at = start; at < widget; at += POINTER_SIZE) {
    const found = new Allocation(at);
    const hasSize = found.width === width && found.height === height && found.baseline === baseline;
    if (hasSize && found.transform === transform) return at - start;
  }
  throw new Error(`Mullion cannot transform widgets on GTK ${installedVersion("gtk")}.`);
}

/** Valid for as long as the widget is. */
export function allocationOf(widget: Address): Allocation {
  offset ??= findOffset();
  return new Allocation(readWord(widget + PRIV_OFFSET) + offset);
}
