/** Widgets with an adjustment take its values as props of their own. */

import type * as Gtk from "../../ffi/generated/gtk.js";
import { checkFinite } from "../checks.ts";
import { followProperty } from "../handlers.ts";
import type { Node, Props } from "../node.ts";
import { defineTraits, Order, type PropRule } from "../traits.ts";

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
