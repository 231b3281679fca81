/** Widgets with a value between two bounds. Those with an adjustment take its values as props. */

import { outOfRange } from "../ffi/base/errors.ts";
import * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits, Order } from "../reconciler/elements/traits.ts";
import { checkAs, checkFinite } from "../reconciler/props/checks.ts";
import { followProperty, quietly } from "../reconciler/props/handlers.ts";
import { isSameValue } from "../reconciler/props/writing.ts";
import { NO_PROPS, type Node, type Props } from "../reconciler/tree/node.ts";
import type { Changed, Enum } from "./elements/types.ts";
import { checkRecords, isSameContent, resolved } from "./records.ts";
import { escapeMarkup } from "./text/markup.ts";

type Ranged = Gtk.Widget & { getAdjustment(): Gtk.Adjustment };

type Bounds = Record<"lower" | "upper" | "stepIncrement" | "pageIncrement" | "pageSize", number>;

const DEFAULTS: Bounds = { lower: 0, upper: 100, stepIncrement: 1, pageIncrement: 10, pageSize: 0 };
/** GTK's own, which a volume button has until it gets one of these props. */
const VOLUME: Bounds = { lower: 0, upper: 1, stepIncrement: 0.02, pageIncrement: 0.2, pageSize: 0 };
const NAMES = ["adjustment", ...Object.keys(DEFAULTS), "value"];

/** These move the value as they are written, so they come before it. */
const MOVERS = ["adjustment", "fillLevel", "restrictToFillLevel", "snapToTicks"];
const JOINED = [...new Set([...MOVERS, ...NAMES])];

const hasNone = (props: Props) => NAMES.every((name) => props[name] == null);

function checkBound(value: unknown, props: Props): string | undefined {
  // The other bound of an adjustment that the app passes is the app's to change.
  const lower = props.lower ?? (props.adjustment ? -Infinity : DEFAULTS.lower);
  const upper = props.upper ?? (props.adjustment ? Infinity : DEFAULTS.upper);
  return checkFinite(value) ??
    (lower > upper ? `makes "lower", ${lower}, greater than "upper", ${upper}` : undefined);
}

const checkPageSize = (size: unknown) =>
  checkFinite(size) ?? (size as number < 0 ? outOfRange("0 or more", size) : undefined);

/** Whether an adjustment has `value`, or as much of it as its bounds allow. */
function holds(adjustment: Gtk.Adjustment, value: number): boolean {
  const most = adjustment.getUpper() - adjustment.getPageSize();
  return adjustment.getValue() === Math.max(adjustment.getLower(), Math.min(value, most));
}

/** The value to go with new bounds, or nothing to leave it where the user has put it. */
function dueValue(widget: Ranged, props: Props, changed: string[]): number | undefined {
  const value = props.value as number | null | undefined;
  if (changed.includes("value")) return value ?? 0;
  if (value == null && props.adjustment) return undefined;
  const isDue = changed.includes("adjustment") || (value != null && props.onValueChanged) ||
    holds(widget.getAdjustment(), value ?? 0);
  return isDue ? value ?? 0 : undefined;
}

function defaultsFor({ kind }: Node, props: Props): Bounds {
  return hasNone(props) && kind!.type.isA("GtkVolumeButton") ? VOLUME : DEFAULTS;
}

function configure(widget: Ranged, props: Props, previous: Props, node: Node): void {
  const changed = JOINED.filter((name) => !isSameValue(props[name], previous[name]));
  const value = dueValue(widget, props, changed);
  const defaults = defaultsFor(node, props);
  const isAnew = previous === NO_PROPS || changed.includes("adjustment") ||
    defaults !== defaultsFor(node, previous);
  if (!isAnew && changed.every((name) => name === "value")) {
    return widget.getAdjustment().setValue(value!);
  }
  for (const name of changed) {
    if (MOVERS.includes(name)) node.kind!.prop(name).write(node, props[name] ?? undefined);
  }
  const adjustment = widget.getAdjustment();
  const bound = (name: keyof Bounds) => {
    // What the app has set itself, in its own adjustment or through a ref, stays.
    const isOurs = !props.adjustment && (isAnew || changed.includes(name));
    return props[name] as number ?? (isOurs ? defaults : adjustment)[name];
  };
  adjustment.configure(
    value ?? adjustment.getValue(),
    bound("lower"),
    bound("upper"),
    bound("stepIncrement"),
    bound("pageIncrement"),
    bound("pageSize"),
  );
}

const afterProps = () => Order.AFTER_PROPS;

defineTraits<Ranged>(
  ["GtkRange", "GtkScrollbar", "GtkSpinButton", "GtkScaleButton", "AdwSpinRow"],
  {
    created(widget, node) {
      if (hasNone(node.applied)) quietly(node, () => configure(widget, NO_PROPS, NO_PROPS, node));
    },
    joints: [{ names: JOINED, write: configure }],
    props: {
      lower: { check: checkBound, order: afterProps },
      upper: { check: checkBound, order: afterProps },
      stepIncrement: { check: checkFinite, order: afterProps },
      pageIncrement: { check: checkFinite, order: afterProps },
      pageSize: { check: checkPageSize, order: afterProps },
      value: {
        replacesProperty: true,
        check: checkFinite,
        order: afterProps,
        controlledBy: ["onValueChanged"],
        read: (widget) => widget.getAdjustment().getValue(),
        write: (widget, value: number) => widget.getAdjustment().setValue(value),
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

/** A tick beside a `GtkScale`, at which its slider stops. */
export interface ScaleMark {
  value: number;
  /** Below or to the right by default. */
  position?: Enum<Gtk.PositionType, typeof Gtk.PositionType> | null;
  /** Plain text. */
  label?: string | null;
}

const checkPosition = checkAs("Gtk.PositionType");

function writeMarks(scale: Gtk.Scale, marks: readonly ScaleMark[] = []): void {
  scale.clearMarks();
  for (const { value, position, label } of marks) {
    const side = resolved<Gtk.PositionType>(checkPosition, position) ?? Gtk.PositionType.BOTTOM;
    scale.addMark(value, side, label ? escapeMarkup(label) : null);
  }
}

defineTraits<Gtk.Scale>("GtkScale", {
  joints: [{ names: ["digits", "drawValue", "roundDigits"] }],
  props: {
    marks: {
      check: checkRecords(
        { value: checkFinite },
        { position: checkPosition, label: checkAs("utf8") },
      ),
      write(scale, marks: readonly ScaleMark[] | undefined, _node, previous) {
        if (!isSameContent(marks, previous)) writeMarks(scale, marks);
      },
    },
  },
});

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
  /** How much is in view, as for a scrollbar. `value` stops this far short of `upper`. 0 by default. */
  pageSize: number;
  onValueChanged: Changed<number, Self>;
}

/** The props that these rows add, by GType name. */
export interface RangeExtras<Self> {
  GtkRange: RangeProps<Self>;
  GtkScale: { marks: readonly ScaleMark[] };
  GtkScaleButton: RangeProps<Self>;
  GtkScrollbar: RangeProps<Self>;
  GtkSpinButton: RangeProps<Self>;
  AdwSpinRow: RangeProps<Self>;
}
