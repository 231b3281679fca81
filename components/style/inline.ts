/** The `style` prop: a class that is made from an object, with the escaping of `css`. */

import { mismatch } from "../../ffi/base/errors.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { offerClass, onClassChange } from "./classes.ts";
import { Site, type Style } from "./style.ts";
import { HOLE } from "./tokens.ts";
import { type CssValue, writeHole } from "./values.ts";

/** CSS properties, in camelCase or as CSS spells them. A number that is a length is in pixels. */
export type InlineStyle = { readonly [property: string]: CssValue | false | null | undefined };

const PROPERTY = /^-{0,2}[A-Za-z][\w-]*$/;
const UNITLESS = /^(--.*|opacity|font-weight|line-height|animation-iteration-count)$/;

const sites = new Map<string, Site>();
const current = new WeakMap<Node, Style>();

const isLeftOut = (value: unknown) => value == null || value === false || value === "";

function declarationsOf(style: InlineStyle): [property: string, value: unknown][] {
  return Object.entries(style).filter(([, value]) => !isLeftOut(value)).map(([key, value]) => {
    const name = key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
    const isLength = Number.isFinite(value) && value !== 0 && !UNITLESS.test(name);
    return [name, isLength ? `${value}px` : value];
  });
}

function checkStyle(style: unknown): string | undefined {
  if (typeof style !== "object" || Array.isArray(style)) {
    return mismatch('an object of CSS properties, such as { color: "red" }', style);
  }
  for (const [key, value] of Object.entries(style!)) {
    if (!PROPERTY.test(key)) {
      return `has a key that ${mismatch("the name of a CSS property", key)}. For rules, use css`;
    }
    const written = isLeftOut(value) ? "" : writeHole(value, "value");
    if (typeof written !== "string") return `has a value for "${key}" that ${written.problem}`;
  }
}

function styleFor(node: Node, style: InlineStyle): Style | undefined {
  const declarations = declarationsOf(style);
  if (declarations.length === 0) return undefined;
  // The class counts three times, to outweigh a class of `css` that has a state or a parent.
  const text = `&&& {\n${declarations.map(([name]) => `${name}: ${HOLE};\n`).join("")}}`;
  const key = node.type + text;
  if (!sites.has(key)) sites.set(key, new Site(text, false, `<${node.type}> prop "style"`));
  return sites.get(key)!.styleOf(declarations.map(([, value]) => value));
}

function writeStyle(widget: Gtk.Widget, given: InlineStyle = {}, node: Node): void {
  const previous = current.get(node);
  const style = styleFor(node, given);
  if (style === previous) return;
  current.delete(node);
  if (style) {
    current.set(node, style);
    widget.addCssClass(offerClass(style));
    onClassChange(node, style.name, true);
  }
  if (previous) {
    widget.removeCssClass(previous.name);
    onClassChange(node, previous.name, false);
  }
}

defineTraits<Gtk.Widget>("GtkWidget", {
  props: { style: { check: checkStyle, write: writeStyle } },
});

/** The props that these rows add, by GType name. */
export interface StyleExtras {
  GtkWidget: {
    /** CSS properties for this widget. They win over those of its classes. */
    style: InlineStyle;
  };
}
