/** Widgets with an adjustment take its values as props of their own. */

import type * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits, Order, type PropRule } from "../reconciler/elements/traits.ts";
import { checkFinite } from "../reconciler/props/checks.ts";
import { followProperty } from "../reconciler/props/handlers.ts";
import type { Node, Props } from "../reconciler/tree/node.ts";
import type { Changed } from "./elements/types.ts";

type Ranged = Gtk.Widget & { getAdjustment(): Gtk.Adjustment };

const DEFAULTS = { lower: 0, upper: 100, stepIncrement: 1, pageIncrement: 10 };

function checkBound(value: unknown, props: Props): string | undefined {
  const lower = props.lower ?? DEFAULTS.lower, upper = props.upper ?? DEFAULTS.upper;
  return checkFinite(value) ??
    (lower > upper ? `makes "lower", ${lower}, greater than "upper", ${upper}` : undefined);
}

/** An adjustment that the app passes keeps the bounds that the props do not give. */
function configure(widget: Ranged, { applied }: Node, value: unknown): void {
  const adjustment = widget.getAdjustment(), base = applied.adjustment ? adjustment : DEFAULTS;
  const read = (name: keyof typeof DEFAULTS) => applied[name] as number ?? base[name];
  adjustment.configure(
    value as number ?? adjustment.getValue(),
    read("lower"),
    read("upper"),
    read("stepIncrement"),
    read("pageIncrement"),
    adjustment.getPageSize(),
  );
}

function boundRule(check: PropRule["check"]): PropRule<Ranged> {
  return {
    check,
    order: () => Order.AFTER_PROPS,
    write: (widget, _bound, node) => configure(widget, node, node.applied.value),
  };
}

defineTraits<Ranged>(
  ["GtkRange", "GtkScrollbar", "GtkSpinButton", "GtkScaleButton", "AdwSpinRow"],
  {
    props: {
      lower: boundRule(checkBound),
      upper: boundRule(checkBound),
      stepIncrement: boundRule(checkFinite),
      pageIncrement: boundRule(checkFinite),
      value: {
        replacesProperty: true,
        check: checkFinite,
        order: () => Order.AFTER_PROPS,
        controlledBy: ["onValueChanged"],
        read: (widget) => widget.getAdjustment().getValue(),
        write: (widget, value, node) => configure(widget, node, value ?? 0),
      },
    },
    handlers: {
      onValueChanged: (widget, fire, node) =>
        followProperty(
          node,
          "adjustment",
          "value-changed",
          () => fire(widget.getAdjustment().getValue()),
        ),
    },
  },
);

/** What a widget with an adjustment takes. */
export interface RangeProps<Self> {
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

/** The props that these rows add, by GType name. */
export interface RangeExtras<Self> {
  GtkRange: RangeProps<Self>;
  GtkScaleButton: RangeProps<Self>;
  GtkScrollbar: RangeProps<Self>;
  GtkSpinButton: RangeProps<Self>;
  AdwSpinRow: RangeProps<Self>;
}
