/** Widgets in words, for errors. */

import type * as Gtk from "../ffi/generated/gtk.js";
import { typeOfObject } from "../ffi/object/instance.ts";
import { nameOf, roleOf, shownTextOf, stateOf, STATES, valueOf } from "./describe.ts";
import { childrenOf, shownWindows } from "./tree.ts";

const MOST_LINES = 300, LONGEST_TEXT = 80;
const SILENT_ROLES = /^(generic|group|none|presentation|widget|img|label|separator|scrollbar)$/;

const quote = (text: string) =>
  JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

function detailsOf(widget: Gtk.Widget): string[] {
  const role = roleOf(widget),
    name = nameOf(widget) || shownTextOf(widget),
    value = valueOf(widget);
  const states = Object.keys(STATES) as (keyof typeof STATES)[];
  return [
    (!SILENT_ROLES.test(role) || (name && role !== "label")) && role,
    name && quote(name),
    widget.name && `#${widget.name}`,
    value !== undefined && `value=${quote(value)}`,
    ...states.filter((state) => stateOf(widget, state)),
    !widget.getSensitive() && "insensitive",
  ].filter((detail) => typeof detail === "string" && detail !== "") as string[];
}

/** Such as `<GtkButton button "Save">`. */
export function printWidget(widget: Gtk.Widget): string {
  return `<${[typeOfObject(widget).name, ...detailsOf(widget)].join(" ")}>`;
}

function linesOf(widget: Gtk.Widget, depth: number, withHidden: boolean): string[] {
  const isMapped = widget.getMapped();
  if (!isMapped && !withHidden && depth > 0) return [];
  const isWorthALine = depth === 0 || detailsOf(widget).length > 0;
  const inner = childrenOf(widget)
    .flatMap((child) => linesOf(child, depth + Number(isWorthALine), withHidden));
  const line = `${"  ".repeat(depth)}${printWidget(widget)}${isMapped ? "" : " (hidden)"}`;
  return isWorthALine ? [line, ...inner] : inner;
}

export function printWidgets(tops: readonly Gtk.Widget[], withHidden = false): string {
  const lines = tops.flatMap((top) => linesOf(top, 0, withHidden));
  const rest = lines.splice(MOST_LINES).length;
  return [...lines, ...rest ? [`… and ${rest} more`] : []].join("\n") || "No window is open.";
}

/**
 * What is on screen in a widget, or in every window, as an outline: each widget's class, role,
 * name and states. Those that only lay others out are left out.
 */
export function prettyTree(widget?: Gtk.Widget): string {
  return printWidgets(widget ? [widget] : shownWindows());
}
