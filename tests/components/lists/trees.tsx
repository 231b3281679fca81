import { GtkListView, type GtkListViewProps } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { childrenOf, findAll } from "../../support/widgets.ts";
import { rowNamed, rowWidgets, textOf, type View } from "./support.tsx";

export const partsOf = (row: Gtk.Widget) => childrenOf(findAll(row, Gtk.TreeExpander)[0]);
export const arrowOf = (row: Gtk.Widget) =>
  partsOf(row).find((part) => part.getCssName() === "expander");

/** Each row with a dot for each level, and then "+" if it is collapsed or "-" if it is expanded. */
export function outline(view: View): string[] {
  return rowWidgets(view).map((row) => {
    if (row.getCssName() === "header") return `# ${textOf(row)}`;
    if (findAll(row, Gtk.TreeExpander).length === 0) return textOf(row);
    const arrow = arrowOf(row),
      indents = partsOf(row).filter((part) => part.getCssName() === "indent");
    const sign = arrow ? (arrow.getStateFlags() & Gtk.StateFlags.CHECKED ? "-" : "+") : "";
    return ".".repeat(indents.length - Number(!arrow)) + textOf(row) + sign;
  });
}

export const toggle = (view: View, text: string) =>
  findAll(rowNamed(view, text), Gtk.TreeExpander)[0].activateAction("listitem.toggle-expand");

export const BRANCHES: Record<string, string[]> = { a: ["a2", "a1"], a1: ["a11"], b: [] };
export const Tree = (props: GtkListViewProps<string>) => (
  <GtkListView
    items={["a", "b"]}
    getChildren={(id) => BRANCHES[id]}
    {...props}
  />
);
