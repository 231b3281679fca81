/** The members of `x` for containers that show one child at a time. */

import type { React } from "../reconciler/react/load.ts";
import { elementName } from "../reconciler/traits/groups.ts";
import type { Wrapper } from "./element-types.ts";
import { escapeMarkup } from "./escape-markup.ts";
import type {
  AdwNavigationPageProps,
  AdwNavigationSplitView,
  AdwNavigationView,
  AdwToggleProps,
} from "./generated/elements.js";
import { element, host } from "./host.ts";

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

/** One page of a `GtkNotebook`. */
export const NotebookPage: Wrapper<{ label?: string; tabExpand?: boolean; tabFill?: boolean }> =
  host("x.NotebookPage");

/** Inside an `x.NotebookPage`, the widget to show as its tab. */
export const NotebookPageTab: Wrapper = host("x.NotebookPageTab");

/** One tab of an `AdwTabView`. */
export const TabPage: Wrapper<{ title?: string; loading?: boolean; needsAttention?: boolean }> =
  host("x.TabPage");

/** The props of `x.NavigationPage`. */
export type NavigationPageProps =
  & Omit<AdwNavigationPageProps, "tag">
  & (
    | { for?: typeof AdwNavigationView; id: string }
    | { for: typeof AdwNavigationSplitView; id: "sidebar" | "content" }
  );

/** A page of an `AdwNavigationView`, or one side of an `AdwNavigationSplitView`. */
export function NavigationPage(
  { for: parent, id, ...props }: NavigationPageProps,
): React.ReactNode {
  const page = element("AdwNavigationPage", { title: id, ...props, tag: id }, id);
  return elementName(parent) === "AdwNavigationSplitView"
    ? element("x.Slot", { for: parent, id, children: page })
    : page;
}

/** The props of `x.Toggle`. */
export interface ToggleProps extends Omit<AdwToggleProps, "name"> {
  /** What the group's `activeName` and `onActiveNameChanged` call it. */
  id?: string;
}

/** One choice of an `AdwToggleGroup`. Its `tooltip` is plain text. */
export function Toggle({ id, tooltip, ...props }: ToggleProps): React.ReactNode {
  const markup = typeof tooltip === "string" ? escapeMarkup(tooltip) : tooltip;
  return element("AdwToggle", { ...props, name: id, tooltip: markup }, id);
}
