/** Text, tags, widgets and pictures as the children of a `GtkTextView`. */

import { mismatch } from "../../ffi/base/errors.ts";
import type * as Gdk from "../../ffi/generated/gdk.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import type * as Pango from "../../ffi/generated/pango.js";
import { keepFocus } from "../../reconciler/children/focus.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { freeFromWrapper } from "../../reconciler/children/property-slots.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { isSameValue } from "../../reconciler/props/writing.ts";
import { fault } from "../../reconciler/react/faults.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { markChildren } from "../../reconciler/tree/pending.ts";
import { under } from "../containers/ways.ts";
import { element, host } from "../elements/host.ts";
import type { ElementProps, Enum, Wrapper } from "../elements/types.ts";

const parents = "a <GtkTextView>";

/** GTK would not know that a line ends there. */
function checkReplacement(character: unknown): string | undefined {
  return checkAs("utf8")(character) ??
    (/^.$/u.test(character as string)
      ? undefined
      : mismatch("one character that is no line break", character));
}

defineVirtualElement("x.TextAnchor", {
  role: "group",
  parents,
  isSingle: true,
  props: { replacementChar: checkReplacement },
});
defineVirtualElement("x.TextPaintable", {
  role: "data",
  parents,
  required: ["paintable"],
  props: { paintable: checkAs("Gdk.Paintable") },
});

interface Anchored {
  readonly widget: Gtk.Widget;
  readonly replacement: string | undefined;
}

/** What takes up one position in a buffer: a character, a paintable or a widget. */
type Unit = string | Gdk.Paintable | Anchored;

interface Span {
  readonly node: Node;
  readonly start: number;
  end: number;
}

const anchors: Place<object, Gtk.Widget> = {
  remove(_parent, child) {
    const anchored = unitsOfWidgets.get(child)?.widget;
    (anchored?.getParent() as Gtk.TextView | null)?.remove(anchored!);
    freeFromWrapper(child);
  },
  settle: (_parent, _entries, owner) => content.settle!(owner.object!, [], owner),
};

const unitsOfWidgets = new WeakMap<Gtk.Widget, Anchored>();

/** A text view places its children anew while it paints, which would undo an animation. */
function shelter({ parent }: Node, widget: Gtk.Widget): Gtk.Widget {
  if (parent!.role !== "modifier" && parent!.parent!.role !== "modifier") return widget;
  const box = new Gtk.Box();
  freeFromWrapper(widget);
  box.append(widget);
  return box;
}

function unitOf(node: Node): Unit {
  const widget = node.object as Gtk.Widget;
  const unit = unitsOfWidgets.get(widget);
  const replacement = node.group?.applied.replacementChar as string | null ?? undefined;
  // One that has been taken out needs a new anchor, and so does one with another character.
  if (!unit?.widget.getParent()) {
    unitsOfWidgets.set(widget, { widget: shelter(node, widget), replacement });
  } else if (unit.replacement !== replacement) {
    unitsOfWidgets.set(widget, { ...unit, replacement });
  }
  return unitsOfWidgets.get(widget)!;
}

function read(parent: Node, units: Unit[], spans: Span[]): void {
  for (const node of parent.shownChildren()) {
    if (node.role === "group" || node.role === "modifier") {
      read(node, units, spans);
    } else if (node.place === anchors) {
      units.push(unitOf(node));
    } else if (node.role === "text" && parent.role !== "group") {
      for (const character of node.text) units.push(character);
    } else if (node.type === "x.TextPaintable" && node.place) {
      units.push(node.applied.paintable as Gdk.Paintable);
    } else if (node.type === "GtkTextTag" && node.place) {
      const span = { node, start: units.length, end: 0 };
      spans.push(span);
      read(node, units, spans);
      span.end = units.length;
    }
  }
}

function insert(view: Gtk.TextView, offset: number, units: Unit[]): void {
  const buffer = view.getBuffer();
  for (let at = 0; at < units.length;) {
    const unit = units[at], iter = buffer.getIterAtOffset(offset + at);
    let end = at + 1;
    if (typeof unit === "string") {
      while (typeof units[end] === "string") end++;
      buffer.insert(iter, units.slice(at, end).join(""));
    } else if ("widget" in unit) {
      if (unit.widget.getParent()) view.remove(unit.widget);
      const anchor = unit.replacement
        ? Gtk.TextChildAnchor.newWithReplacement(unit.replacement)
        : Gtk.TextChildAnchor.new();
      buffer.insertChildAnchor(iter, anchor);
      view.addChildAtAnchor(unit.widget, anchor);
    } else {
      buffer.insertPaintable(iter, unit);
    }
    at = end;
  }
}

const shown = new WeakMap<Gtk.TextView, { units: Unit[]; text: string }>();
const tables = new WeakMap<Gtk.TextTag, Gtk.TextTagTable>();

const sliceOf = (buffer: Gtk.TextBuffer) => buffer.getSlice(...buffer.getBounds(), true);

/** Replaces only the stretch that differs, so that the selection and the scroll position stay. */
function writeUnits(view: Gtk.TextView, units: Unit[]): void {
  const buffer = view.getBuffer(), before = shown.get(view);
  if (isSameValue(units, before?.units)) return;
  // The user may have edited it.
  const old = before?.text === sliceOf(buffer) ? before.units : [];
  const shortest = Math.min(old.length, units.length);
  let head = 0, tail = 0;
  while (head < shortest && old[head] === units[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === units.at(-1 - tail)) tail++;
  buffer.beginIrreversibleAction();
  try {
    const end = buffer.getCharCount() - tail;
    buffer.delete(buffer.getIterAtOffset(head), buffer.getIterAtOffset(end));
    insert(view, head, units.slice(head, units.length - tail));
  } finally {
    buffer.endIrreversibleAction();
  }
  shown.set(view, { units, text: sliceOf(buffer) });
}

const priorityOf = ({ node }: Span) => node.applied.priority as number ?? 0;

function writeTags(buffer: Gtk.TextBuffer, spans: Span[]): void {
  const table = buffer.getTagTable();
  spans.sort((one, other) => priorityOf(one) - priorityOf(other));
  for (const { node, start, end } of spans) {
    const tag = node.object as Gtk.TextTag;
    if (!tables.has(tag)) {
      if (tag.name && table.lookup(tag.name)) {
        fault(node, new Error(`Two of <x.TextTag> have the id "${tag.name}". Make each unique.`));
        continue;
      }
      table.add(tag);
      tables.set(tag, table);
    }
    // Of equal priorities, an inner tag comes later, and so wins over the one around it.
    tag.setPriority(table.getSize() - 1);
    buffer.removeTag(tag, ...buffer.getBounds());
    buffer.applyTag(tag, buffer.getIterAtOffset(start), buffer.getIterAtOffset(end));
  }
}

const content: Place<object, Gtk.TextTag | undefined> = {
  accepts: "GtkTextTag",
  isTextual: true,
  remove(_parent, tag) {
    if (tag) forget(tag);
  },
  settle(parent, _entries, owner) {
    if (owner.type === "GtkTextTag") return markChildren(owner.parent);
    const view = parent as Gtk.TextView, units: Unit[] = [], spans: Span[] = [];
    read(owner, units, spans);
    keepFocus(owner);
    writeUnits(view, units);
    writeTags(view.getBuffer(), spans);
  },
};

function forget(tag: Gtk.TextTag): void {
  tables.get(tag)?.remove(tag);
  tables.delete(tag);
}

const places = {
  ...under(["#text", "GtkTextTag", "x.TextPaintable"], content),
  "x.TextAnchor": anchors,
};

defineTraits("GtkTextView", { places });
defineTraits("GtkTextTag", {
  places,
  props: {
    // GTK's priority is a position in the table, which shifts as other tags come and go.
    priority: {
      check: checkAs("i32"),
      write: (_tag, _priority, node) => markChildren(node.owner),
    },
  },
  disposed: forget,
});

/** The properties of a tag that are enumerations. */
interface TagEnums {
  direction: Enum<Gtk.TextDirection, typeof Gtk.TextDirection>;
  justification: Enum<Gtk.Justification, typeof Gtk.Justification>;
  overline: Enum<Pango.Overline, typeof Pango.Overline>;
  stretch: Enum<Pango.Stretch, typeof Pango.Stretch>;
  style: Enum<Pango.Style, typeof Pango.Style>;
  textTransform: Enum<Pango.TextTransform, typeof Pango.TextTransform>;
  underline: Enum<Pango.Underline, typeof Pango.Underline>;
  variant: Enum<Pango.Variant, typeof Pango.Variant>;
  wrapMode: Enum<Gtk.WrapMode, typeof Gtk.WrapMode>;
  showSpaces: Enum<Pango.ShowFlags, typeof Pango.ShowFlags>;
}

type TagProperties = Omit<Gtk.TextTagProps, "name" | keyof TagEnums> & TagEnums;

/** The props of `x.TextTag`: the properties of a `Gtk.TextTag`. */
export interface TextTagProps extends ElementProps<Gtk.TextTag, TagProperties, "GObject"> {
  /** Its name in the buffer's table of tags. */
  id?: string;
  /** Where tags overlap the highest wins, and of equals the inner one. 0 by default. */
  priority?: number | null;
}

/** Styles the text inside it. Tags nest, and the inner one wins. */
export function TextTag({ id, ...props }: TextTagProps): React.ReactNode {
  return element("GtkTextTag", { ...props, name: id }, id);
}

/** Puts one widget in the flow of the text. */
export const TextAnchor: Wrapper<{
  /** The one character that stands for the widget in the text, as when that is copied. */
  replacementChar?: string | null;
}> = host("x.TextAnchor");

/** Puts a picture in the flow of the text. */
export const TextPaintable: (props: { paintable: Gdk.Paintable }) => React.ReactNode = host(
  "x.TextPaintable",
);
