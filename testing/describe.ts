/** What a user, or a screen reader, perceives of a widget. */

import { readAccessibleText, readAccessibleValue, readRelation } from "../ffi/gtk/accessible.ts";
import * as Gtk from "../ffi/generated/gtk.js";
import { isA, typeOfObject } from "../ffi/object/instance.ts";
import { findProperty } from "../ffi/classes/properties.ts";
import { childrenOf } from "./tree.ts";

const { AccessibleProperty: Property, AccessibleRelation: Relation, AccessibleState: State } = Gtk;

type Joined<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}${Joined<Tail>}` : Name;

/** A role as ARIA spells it, such as "button" or "menuitem". */
export type RoleName = Lowercase<Joined<keyof typeof Gtk.AccessibleRole>>;

export const ROLE_NAMES: ReadonlyMap<Gtk.AccessibleRole, string> = new Map(
  Object.entries(Gtk.AccessibleRole).filter(([, role]) => typeof role === "number")
    .map(([name, role]) => [role as number, name.toLowerCase().replaceAll("_", "")]),
);
const NAMED_BY_CONTENT =
  /^(.*button|.*cell|checkbox|.*header|heading|label|link|.*item.*|option|radio|row|switch|tab|tooltip)$/;

export const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Older versions of GTK, like ARIA, have no role of its own for a toggle button. */
export const plainRole = (name: string): string => name === "togglebutton" ? "button" : name;

export function roleOf(widget: Gtk.Widget): string {
  return plainRole(ROLE_NAMES.get(widget.getAccessibleRole()) ?? "generic");
}

/** The text that the user can edit in a widget. */
export function valueOf(widget: Gtk.Widget): string | undefined {
  if (widget instanceof Gtk.Editable) return widget.getText();
  if (!(widget instanceof Gtk.TextView)) return undefined;
  const buffer = widget.getBuffer();
  return buffer.getText(...buffer.getBounds(), false);
}

/** The text that a widget itself shows, without markup and mnemonics. */
function textOf(widget: Gtk.Widget): string | undefined {
  if (widget instanceof Gtk.Label || widget instanceof Gtk.Inscription) {
    return widget.getText() ?? "";
  }
  return widget instanceof Gtk.TextView && !widget.getEditable() ? valueOf(widget) : undefined;
}

/** The same, unless it is transparent, as one of the two titles of an entry row always is. */
export function shownTextOf(widget: Gtk.Widget): string | undefined {
  const text = textOf(widget);
  return text !== undefined && widget.getOpacity() > 0 ? text : undefined;
}

export function placeholderOf(widget: Gtk.Widget): string | undefined {
  const property = findProperty(typeOfObject(widget), "placeholderText");
  return property?.get(widget) as string | null ?? undefined;
}

function contentOf(widget: Gtk.Widget): string {
  const parts = childrenOf(widget)
    .filter((child) => child.getVisible() && child.getChildVisible() && !isA(child, "GtkPopover"))
    .map(contentOf);
  return shownTextOf(widget) ?? tidy(parts.join(" "));
}

const spoken = (widget: Gtk.Widget) =>
  textOf(widget) ?? (readAccessibleText(widget, Property.LABEL) || contentOf(widget));

function attribute(
  widget: Gtk.Widget,
  relation: Gtk.AccessibleRelation,
  property: Gtk.AccessibleProperty,
): string {
  const others = readRelation(widget, relation).filter((other) => other instanceof Gtk.Widget);
  return tidy(others.map(spoken).join(" ")) || tidy(readAccessibleText(widget, property));
}

/** The label that a widget has been given, or that another widget is for it. */
export function labelOf(widget: Gtk.Widget): string {
  const label = attribute(widget, Relation.LABELLED_BY, Property.LABEL);
  // GTK 4.8 copies a label to this property with its mnemonic and its markup.
  const own = findProperty(typeOfObject(widget), "label")?.get(widget);
  return typeof own === "string" && label === tidy(own) && tidy(contentOf(widget)) || label;
}

/** Its accessible name: its label, else the text in it where its role allows, else its tooltip. */
export function nameOf(widget: Gtk.Widget): string {
  return labelOf(widget) || tidy(
    (NAMED_BY_CONTENT.test(roleOf(widget)) && contentOf(widget)) ||
      (widget instanceof Gtk.Window && widget.getTitle()) ||
      widget.getTooltipText() || "",
  );
}

export function descriptionOf(widget: Gtk.Widget): string {
  return attribute(widget, Relation.DESCRIBED_BY, Property.DESCRIPTION);
}

export const STATES = {
  busy: State.BUSY,
  checked: State.CHECKED,
  expanded: State.EXPANDED,
  pressed: State.PRESSED,
  selected: State.SELECTED,
} as const;

export function stateOf(widget: Gtk.Widget, state: keyof typeof STATES): boolean | "mixed" {
  const value = readAccessibleValue(widget, "state", STATES[state]);
  return value === "mixed" ? value : value === "true";
}

export function levelOf(widget: Gtk.Widget): number {
  return Number(readAccessibleValue(widget, "property", Property.LEVEL));
}
