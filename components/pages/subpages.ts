/** The subpages of a preferences dialog, which the `subpages` prop opens over its own pages. */

import type * as Adw from "../../ffi/generated/adw.js";
import { isA } from "../../ffi/object/instance.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order } from "../../reconciler/elements/traits.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { isSameValue, propError } from "../../reconciler/props/writing.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import type { Changed } from "../elements/types.ts";
import { checkHistory, removePage, stackOf } from "./navigation.ts";
import { isAway } from "./paging.ts";

/** The dialog's own methods can only push and pop, and tell nobody when the user goes back. */
function viewOf(dialog: Adw.PreferencesDialog): Adw.NavigationView {
  const view = (dialog.getChild() as Adw.ToastOverlay).getChild();
  if (isA(view, "AdwNavigationView")) return view as Adw.NavigationView;
  throw new Error("Mullion cannot find the subpages in this version of AdwPreferencesDialog.");
}

const openIn = (dialog: Adw.PreferencesDialog) =>
  stackOf(viewOf(dialog)).slice(1).map((page) => page.getTag() ?? "");

const subpages: Place<Adw.PreferencesDialog, Adw.NavigationPage> = {
  accepts: "AdwNavigationPage",
  isUnordered: true,
  add(dialog, page) {
    const id = page.getTag();
    if (!id || viewOf(dialog).findPage(id)) {
      const fault = id ? `Two subpages have the id "${id}"` : "A subpage has no id";
      throw new Error(
        `${fault} in an <AdwPreferencesDialog>. Give each <x.NavigationPage> its own.`,
      );
    }
    viewOf(dialog).add(page);
  },
  remove: (dialog, page) => removePage(viewOf(dialog), page),
};

function writeSubpages(dialog: Adw.PreferencesDialog, ids: string[] = [], node: Node) {
  const view = viewOf(dialog);
  const missing = ids.find((id) => !view.findPage(id));
  if (missing !== undefined) {
    if (isAway(node, "tag", missing)) return false;
    const known = node.placed?.get(subpages as Place)?.map(({ applied }) => `"${applied.tag}"`);
    const cure = known?.length ? `It has ${known.join(", ")}` : "Give it an <x.NavigationPage>";
    throw propError(node, "subpages", `has "${missing}", which is the id of no subpage. ${cure}`);
  }
  const stack = stackOf(view);
  const wanted = [stack[0], ...ids.map((id) => view.findPage(id)!)];
  if (isSameValue(wanted, stack)) return;
  if (isSameValue(wanted.slice(0, -1), stack)) view.push(wanted.at(-1)!);
  else if (isSameValue(wanted, stack.slice(0, wanted.length))) view.popToPage(wanted.at(-1)!);
  else view.replace(wanted);
}

defineTraits<Adw.PreferencesDialog>("AdwPreferencesDialog", {
  props: {
    subpages: {
      check: checkHistory,
      order: Order.AFTER_CHILDREN,
      controlledBy: ["onSubpagesChanged"],
      read: openIn,
      write: writeSubpages,
    },
  },
  handlers: {
    onSubpagesChanged(dialog, fire, node) {
      const stack = viewOf(dialog).getNavigationStack();
      listen(node, stack, "items-changed", () => fire(openIn(dialog)));
    },
  },
  places: { AdwNavigationPage: subpages },
});

/** The props that these rows add, by GType name. */
export interface SubpageExtras<Self> {
  AdwPreferencesDialog: {
    /** The ids of those of its `x.NavigationPage` children that are open. The last one shows. */
    subpages: readonly string[];
    onSubpagesChanged: Changed<string[], Self>;
  };
}
