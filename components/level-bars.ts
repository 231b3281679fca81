/** A level bar's value and its offsets, which must both lie between its bounds. */

import { mismatch } from "../ffi/base/errors.ts";
import type * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits } from "../reconciler/elements/traits.ts";
import { type Check, checkFinite } from "../reconciler/props/checks.ts";
import type { Props } from "../reconciler/tree/node.ts";
import { checkRecords, isSameContent } from "./records.ts";

/** A level of a `GtkLevelBar`. */
export interface LevelOffset {
  /** The CSS class of the filled blocks. The theme has "low", "high" and "full". */
  id: string;
  /** The highest value at this level. */
  value: number;
}

type Offsets = readonly LevelOffset[];

const GTK_OFFSETS: Offsets = [
  { id: "low", value: 0.25 },
  { id: "high", value: 0.75 },
  { id: "full", value: 1 },
];

const checkId: Check = (id) =>
  typeof id === "string" && /^[^.\s\0][^\s\0]*$/.test(id)
    ? undefined
    : mismatch("one CSS class name, without a dot", id);

const checkFields = checkRecords({ id: checkId, value: checkFinite });

function checkOffsets(offsets: unknown): string | undefined {
  const problem = checkFields(offsets);
  if (problem) return problem;
  const ids = (offsets as Offsets).map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  return repeated && `has the id "${repeated}" twice. Make each unique`;
}

function findStray({ minValue, maxValue, offsets }: Props): string | undefined {
  const least = minValue as number ?? 0;
  const most = maxValue as number ?? 1;
  const stray = (offsets as Offsets | undefined)?.find(({ value }) =>
    value < least || value > most
  );
  return stray && `put the offset "${stray.id}" at ${stray.value}, which must be from ` +
      `"minValue", ${least}, to "maxValue", ${most}`;
}

function replaceOffsets(bar: Gtk.LevelBar, offsets: Offsets, previous: Offsets): void {
  const least = bar.getMinValue();
  const most = bar.getMaxValue();
  for (const { id } of previous) bar.removeOffsetValue(id);
  if (least > most) return;
  for (const { id, value } of offsets) {
    bar.addOffsetValue(id, Math.max(least, Math.min(value, most)));
  }
}

const NAMES = ["minValue", "maxValue", "value", "offsets"];

function writeLevels(bar: Gtk.LevelBar, props: Props, previous: Props): string | undefined {
  const hasChanged = (name: string) => !isSameContent(props[name], previous[name]);
  if (!NAMES.some(hasChanged)) return;
  const problem = findStray(props);
  if (problem) return problem;
  // A bound pushes the value along, and does not bring it back.
  const isDue = (props.value ?? previous.value) != null || bar.getValue() === bar.getMinValue();
  if (hasChanged("minValue")) bar.setMinValue(props.minValue as number ?? 0);
  if (hasChanged("maxValue")) bar.setMaxValue(props.maxValue as number ?? 1);
  if (isDue) bar.setValue(props.value as number ?? bar.getMinValue());
  if (!hasChanged("offsets")) return;
  replaceOffsets(
    bar,
    props.offsets as Offsets ?? GTK_OFFSETS,
    previous.offsets as Offsets ?? GTK_OFFSETS,
  );
}

defineTraits<Gtk.LevelBar>("GtkLevelBar", {
  props: { offsets: { check: checkOffsets } },
  joints: [{ names: NAMES, write: writeLevels }],
});

/** The props that these rows add, by GType name. */
export interface LevelBarExtras {
  GtkLevelBar: {
    /** Its levels, in place of GTK's "low", "high" and "full". */
    offsets: Offsets;
  };
}
