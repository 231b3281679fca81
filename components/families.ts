/** Every family of widgets. Loading one gives the reconciler its rows. */

import "./accessibility/attributes.ts";
import "./buttons.ts";
import "./calendars.ts";
import "./containers/placeholders.ts";
import "./containers/positioned.ts";
import "./containers/revealing.ts";
import "./containers/rows.ts";
import "./containers/scrolling.ts";
import "./containers/slots.ts";
import "./drawing.ts";
import "./images.ts";
import "./input/controllers.ts";
import "./level-bars.ts";
import "./menus/actionables.ts";
import "./menus/actions.ts";
import "./menus/context-menus.ts";
import "./menus/menus.ts";
import "./menus/shortcuts.ts";
import "./pages/carousels.ts";
import "./pages/plain-pages.ts";
import "./pages/navigation.ts";
import "./pages/notebooks.ts";
import "./pages/stacks.ts";
import "./pages/subpages.ts";
import "./pages/tabs/finding.ts";
import "./pages/tabs/view.ts";
import "./pages/toggle-groups.ts";
import "./ranges.ts";
import "./style/inline.ts";
import "./text/buffers.ts";
import "./text/entries.ts";
import "./text/labels.ts";
import "./text/markup.ts";
import "./text/rich-text.ts";
import "./text/scrolling.ts";
import "./text/text-views.ts";
import "./tooltips.ts";
import "./widget.ts";
import "./windows/about-sections.ts";
import "./windows/breakpoints.ts";
import "./windows/dialog-buttons.ts";
import "./windows/dialogs.ts";
import "./windows/popovers.ts";
import "./windows/stock-dialogs.ts";
import "./windows/windows.ts";

import type { AccessibleProps } from "./accessibility/types.ts";
import type { CalendarExtras } from "./calendars.ts";
import type { PlaceholderExtras } from "./containers/placeholders.ts";
import type { DrawingExtras } from "./drawing.ts";
import type { ControllerExtras } from "./input/controllers.ts";
import type { LevelBarExtras } from "./level-bars.ts";
import type { CarouselExtras } from "./pages/carousels.ts";
import type { ActionableExtras } from "./menus/actionables.ts";
import type { NavigationExtras } from "./pages/navigation.ts";
import type { NotebookExtras } from "./pages/notebooks.ts";
import type { StackExtras } from "./pages/stacks.ts";
import type { SubpageExtras } from "./pages/subpages.ts";
import type { TabExtras } from "./pages/tabs/view.ts";
import type { ToggleGroupExtras } from "./pages/toggle-groups.ts";
import type { RangeExtras } from "./ranges.ts";
import type { StyleExtras } from "./style/inline.ts";
import type { TextViewExtras } from "./text/text-views.ts";
import type { TooltipExtras } from "./tooltips.ts";
import type { WidgetExtras } from "./widget.ts";
import type { AboutExtras } from "./windows/about-sections.ts";
import type { BreakpointExtras } from "./windows/breakpoints.ts";
import type { DialogButtonExtras } from "./windows/dialog-buttons.ts";
import type { PopoverExtras } from "./windows/popovers.ts";
import type { WindowExtras } from "./windows/windows.ts";

/** The added props, by GType name. A class has those of its ancestors and interfaces too. */
export type ExtraProps<Self> =
  & { GObject: Record<never, never>; GtkWidget: AccessibleProps }
  & CalendarExtras
  & PlaceholderExtras
  & DrawingExtras<Self>
  & ControllerExtras<Self>
  & LevelBarExtras
  & CarouselExtras
  & ActionableExtras
  & NavigationExtras<Self>
  & NotebookExtras<Self>
  & StackExtras<Self>
  & SubpageExtras<Self>
  & TabExtras<Self>
  & ToggleGroupExtras<Self>
  & RangeExtras<Self>
  & StyleExtras
  & TextViewExtras<Self>
  & TooltipExtras
  & WidgetExtras
  & AboutExtras
  & BreakpointExtras
  & DialogButtonExtras
  & PopoverExtras
  & WindowExtras<Self>;
