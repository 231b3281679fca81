/** The members of `x` that go inside a `GtkTextView`. */

import type * as Gdk from "../ffi/generated/gdk.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import type { React } from "../reconciler/react/load.ts";
import type { ElementProps, Wrapper } from "./element-types.ts";
import { element, host } from "./host.ts";

/** The props of `x.TextTag`: the properties of a `Gtk.TextTag`. */
export interface TextTagProps
  extends ElementProps<Gtk.TextTag, Omit<Gtk.TextTagProps, "name">, "GObject"> {
  /** Its name in the buffer's table of tags. */
  id?: string;
}

/** Styles the text inside it. Tags nest, and the inner one wins. */
export function TextTag({ id, ...props }: TextTagProps): React.ReactNode {
  return element("GtkTextTag", { ...props, name: id }, id);
}

/** Puts one widget in the flow of the text. */
export const TextAnchor: Wrapper = host("x.TextAnchor");

/** Puts a picture in the flow of the text. */
export const TextPaintable: (props: { paintable: Gdk.Paintable }) => React.ReactNode = host(
  "x.TextPaintable",
);
