/**
 * Gives back the widgets and layout managers that the app made itself and passed as props. Each can
 * be in one place only, and an unmounted holder would keep it until the collector came.
 */

import { withArticle } from "../../ffi/base/errors.ts";
import type { Property } from "../../ffi/classes/properties.ts";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { HOLDING_PROPERTIES } from "../../ffi/gtk/guards/widgets.ts";
import { isA, typeOfObject } from "../../ffi/object/instance.ts";
import { freeFromWrapper } from "../children/property-slots.ts";
import { type Node, nodes } from "../tree/node.ts";

/** Whether a property can take an object for its widget alone. */
export function takesLoans({ valueType, isConstructOnly, refusesNull }: Property): boolean {
  return (valueType.isA("GtkWidget") || valueType.isA("GtkLayoutManager")) && !isConstructOnly &&
    !refusesNull;
}

/** The widgets that hold an object, nearest first. */
function holdersOf(loan: object): Gtk.Widget[] {
  const holders = [];
  let holder = isA(loan, "GtkWidget")
    ? (loan as Gtk.Widget).getParent()
    : (loan as Gtk.LayoutManager).getWidget();
  for (; holder; holder = holder.getParent()) holders.push(holder);
  return holders;
}

function giveBack(node: Node, property: Property, loan: object): void {
  node.loans!.delete(property);
  const holders = holdersOf(loan);
  // A prop may only point to a widget, as a label's "mnemonicWidget" does.
  if (!holders.includes(node.object as Gtk.Widget)) return;
  // A scrolled window answers with the viewport that it has put around its child.
  if (![loan, holders[0]].includes(property.get(node.object!) as object)) return;
  property.set(node.object!, null);
  if (isA(loan, "GtkWidget")) freeFromWrapper(loan as Gtk.Widget);
}

/**
 * Call before a node gets `loan`. Takes it from an element that is losing it in this commit. If
 * another widget goes on holding it, returns that problem as the end of a sentence.
 */
export function borrow(node: Node, property: Property, loan: object): string | undefined {
  for (const holder of holdersOf(loan)) {
    const former = nodes.get(holder);
    for (const [held, object] of former?.loans ?? []) {
      if (object === loan && former!.props[held.name] !== loan) giveBack(former!, held, loan);
    }
  }
  const holders = holdersOf(loan);
  if (holders.length === 0) return void (node.loans ??= new Map()).set(property, loan);
  if (!HOLDING_PROPERTIES.test(property.name) || holders.includes(node.object as Gtk.Widget)) {
    return;
  }
  return `has a widget that is in ${withArticle(typeOfObject(holders[0]).name)} already. ` +
    "A widget has one parent: write its element in this prop, and nowhere else";
}

/** Call as a node is unmounted. */
export function returnLoans(node: Node): void {
  for (const [property, loan] of node.loans!) giveBack(node, property, loan);
}
