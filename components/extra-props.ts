/** The types of the props that Mullion adds to a class, or takes in its own way. */

import type * as Adw from "../ffi/generated/adw.js";
import type * as cairo from "../ffi/generated/cairo.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import type { AccessibleProps } from "./accessible-props.ts";
import type { DragSourceExtras, DropTargetExtras } from "./drag-props.ts";

/** A handler that gets a new value. With it, the prop of that value is controlled. */
type Changed<Value, Self> = (value: Value, self: Self) => unknown;

/** What every widget takes. */
export interface WidgetExtras extends AccessibleProps {
  /** Added to the classes that the widget has by itself. Falsy items are skipped. */
  cssClasses: readonly (string | false | null | undefined)[];
  /** Takes the keyboard focus when it is first shown. */
  autoFocus: boolean;
}

/** What a widget with an adjustment takes. */
export interface RangeExtras<Self> {
  value: number;
  /** 0 by default. */
  lower: number;
  /** 100 by default. */
  upper: number;
  /** 1 by default. */
  stepIncrement: number;
  /** 10 by default. */
  pageIncrement: number;
  onValueChanged: Changed<number, Self>;
}

/** What a stack takes. */
export interface StackExtras<Self> {
  /** The id of the page that shows. */
  page: string;
  onPageChanged: Changed<string, Self>;
}

/** The added props, by GType name. A class has those of its ancestors and interfaces too. */
export interface ExtraProps<Self> {
  GObject: Record<never, never>;
  GtkWidget: WidgetExtras;
  GtkWindow: {
    /** The user asked to close it. It stays open until you unmount it. */
    onClose: (self: Self) => unknown;
  };
  GtkPopover: {
    /** The widget to pop up at. Null waits for one; without this prop it is the JSX parent. */
    pointing: Gtk.Widget;
  };

  GtkDragSource: DragSourceExtras<Self>;
  GtkDropTarget: DropTargetExtras<Self>;

  GtkDrawingArea: {
    /** Paints it, and again whenever this is a new function. `cr` is valid only during the call. */
    onDraw: (cr: cairo.Context, width: number, height: number, self: Self) => void;
  };
  GtkTextView: {
    /** All of its text. Give either this or children. */
    text: string;
    onTextChanged: Changed<string, Self>;
  };
  AdwBreakpoint: {
    /** Such as "max-width: 500sp". */
    condition: string | Adw.BreakpointCondition;
  };

  GtkNotebook: { onPageChanged: Changed<number, Self> };
  GtkStack: StackExtras<Self>;
  AdwViewStack: StackExtras<Self>;
  AdwNavigationView: {
    /** The ids of the pages that the user has gone through. The last one shows. */
    history: readonly string[];
    onHistoryChanged: Changed<string[], Self>;
  };

  GtkRange: RangeExtras<Self>;
  GtkScaleButton: RangeExtras<Self>;
  GtkScrollbar: RangeExtras<Self>;
  GtkSpinButton: RangeExtras<Self>;
  AdwSpinRow: RangeExtras<Self>;

  GtkCheckButton: { onActiveChanged: Changed<boolean, Self> };
  GtkExpander: { onExpandedChanged: Changed<boolean, Self> };
  GtkSearchBar: { onSearchModeEnabledChanged: Changed<boolean, Self> };
  GtkSwitch: { onActiveChanged: Changed<boolean, Self> };
  GtkToggleButton: { onActiveChanged: Changed<boolean, Self> };
  AdwBottomSheet: { onOpenChanged: Changed<boolean, Self> };
  AdwExpanderRow: { onExpandedChanged: Changed<boolean, Self> };
  AdwNavigationSplitView: { onShowContentChanged: Changed<boolean, Self> };
  AdwOverlaySplitView: { onShowSidebarChanged: Changed<boolean, Self> };
  AdwSwitchRow: { onActiveChanged: Changed<boolean, Self> };
  AdwToggleGroup: {
    onActiveChanged: Changed<number, Self>;
    onActiveNameChanged: Changed<string | null, Self>;
  };
}
