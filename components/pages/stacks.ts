/** GTK's stack and Adwaita's view stack. */

import type * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { dropFocusIn } from "../../reconciler/children/focus.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits, Order, type PropRule } from "../../reconciler/elements/traits.ts";
import { defineVirtualElement } from "../../reconciler/elements/virtual.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { whenChanged } from "../../reconciler/props/watching.ts";
import { propError } from "../../reconciler/props/writing.ts";
import { under } from "../containers/ways.ts";
import { host } from "../elements/host.ts";
import type { Changed, Wrapper } from "../elements/types.ts";
import { assignPage, isAway, keepingCurrent } from "./paging.ts";

const text = checkAs("utf8"), flag = checkAs("boolean");

type Stack = Gtk.Stack | Adw.ViewStack;

defineVirtualElement("x.StackPage", {
  role: "group",
  parents: "a <GtkStack> or an <AdwViewStack>",
  isSingle: true,
  props: {
    id: text,
    title: text,
    iconName: text,
    needsAttention: flag,
    visible: flag,
    useUnderline: flag,
    badgeNumber: checkAs("u32"),
  },
});

const STACK_PAGE = {
  title: null,
  iconName: null,
  needsAttention: false,
  visible: true,
  useUnderline: false,
  badgeNumber: 0,
};

const canShow = (stack: Stack, child: Gtk.Widget) =>
  child.getVisible() && stack.getPage(child).getVisible();

const stackPages = keepingCurrent<Stack, Gtk.Widget>(
  {
    identity: "id",
    add: (stack, child, { id }) => stack.addNamed(child, id as string | undefined),
    remove(stack, child) {
      // This has another page show. Without it, libadwaita 1.7 also goes on using the freed page.
      stack.getPage(child).setVisible(false);
      dropFocusIn(child);
      stack.remove(child);
    },
    configure: (stack, child, settings) => assignPage(stack.getPage(child), STACK_PAGE, settings),
  },
  {
    current: (stack) => stack.getVisibleChild(),
    select: (stack, child) => canShow(stack, child) && stack.setVisibleChild(child),
  },
);

function pageRule(name: string): PropRule<Stack> {
  return {
    replacesProperty: true,
    check: text,
    order: Order.AFTER_CHILDREN,
    controlledBy: ["onPageChanged"],
    read: (stack) => stack.getVisibleChildName(),
    write(stack, id: string | undefined, node) {
      if (id === undefined) return true;
      const child = stack.getChildByName(id);
      if (child) return void (canShow(stack, child) && stack.setVisibleChild(child));
      const ids = (node.placed?.get(stackPages as Place) ?? []).map(({ settings }) => settings.id);
      if (ids.length === 0 || isAway(node, "id", id)) return false;
      throw propError(node, name, `is "${id}", and the pages are ${JSON.stringify(ids)}`);
    },
  };
}

const afterChildren: PropRule = { order: Order.AFTER_CHILDREN };
const stack = {
  props: {
    page: pageRule("page"),
    visibleChildName: pageRule("visibleChildName"),
    visibleChild: afterChildren,
  },
  handlers: { onPageChanged: whenChanged("visibleChildName") },
};
const STACK_KEYS = ["children", "x.StackPage", "addNamed"];

defineTraits("GtkStack", { ...stack, places: under([...STACK_KEYS, "addChild"], stackPages) });
defineTraits("AdwViewStack", { ...stack, places: under([...STACK_KEYS, "add"], stackPages) });

/** One page of a `GtkStack` or an `AdwViewStack`. */
export const StackPage: Wrapper<{
  /** What the stack's `page` and `onPageChanged` call it. */
  id?: string;
  title?: string;
  iconName?: string;
  needsAttention?: boolean;
  visible?: boolean;
  useUnderline?: boolean;
  /** Only an `AdwViewStack` has badges. */
  badgeNumber?: number;
}> = host("x.StackPage");

/** What a stack takes. */
export interface StackProps<Self> {
  /** The id of the page that shows. */
  page: string;
  onPageChanged: Changed<string, Self>;
}

/** The props that these rows add, by GType name. */
export interface StackExtras<Self> {
  GtkStack: StackProps<Self>;
  AdwViewStack: StackProps<Self>;
}
