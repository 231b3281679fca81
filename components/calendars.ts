/** A calendar's date and marks. One at a time, a date's parts would pass through 31 February. */

import { mismatch } from "../ffi/base/errors.ts";
import * as GLib from "../ffi/generated/glib.js";
import type * as Gtk from "../ffi/generated/gtk.js";
import { defineTraits } from "../reconciler/elements/traits.ts";
import type { Props } from "../reconciler/tree/node.ts";
import { checkArray } from "./records.ts";

const PARTS = ["year", "month", "day"] as const;
const LEAP_YEAR = 2000;

/** As GTK counts them: `month` is from 0. */
type Day = Record<typeof PARTS[number], number>;

function dayOf(date: GLib.DateTime): Day {
  return { year: date.getYear(), month: date.getMonth() - 1, day: date.getDayOfMonth() };
}

const lastDayOf = ({ year, month }: Day) => GLib.dateGetDaysInMonth(month + 1, year);

/** The date with the parts that have changed. The user may have chosen the others. */
function wantedDay(shown: Day, props: Partial<Day>, previous: Partial<Day>): Day {
  const today = dayOf(GLib.DateTime.newNowLocal()!);
  const wanted = { ...shown };
  for (const part of PARTS) {
    if ((props[part] ?? null) !== (previous[part] ?? null)) {
      wanted[part] = props[part] ?? today[part];
    }
  }
  // The month that showed was too short for the day, and the next may not be.
  if (shown.day === Math.min(previous.day ?? today.day, lastDayOf(shown))) {
    const day = props.day ?? today.day;
    if (day <= lastDayOf(wanted)) wanted.day = day;
  }
  return wanted;
}

function writeDate(calendar: Gtk.Calendar, props: Props, previous: Props): string | undefined {
  const wanted = wantedDay(dayOf(calendar.getDate()), props, previous);
  const { year, month, day } = props as Partial<Day>;
  const last = lastDayOf(wanted);
  // A part that no prop gives is today's or the user's, and must not decide whether this fails.
  const isImpossible = month != null && day != null &&
    day > lastDayOf({ year: year ?? LEAP_YEAR, month, day });
  if (isImpossible && wanted.day > last) {
    return `make no date: month ${month} (January is 0)${year ? ` of ${year}` : ""} has no ` +
      `day ${day}. Change the day with the month`;
  }
  const shownDay = Math.min(wanted.day, last);
  calendar.selectDay(GLib.DateTime.newLocal(wanted.year, wanted.month + 1, shownDay, 0, 0, 0)!);
}

function checkDay(day: unknown): string | undefined {
  const isDay = typeof day === "number" && Number.isInteger(day) && day >= 1 && day <= 31;
  return isDay ? undefined : mismatch("a whole number from 1 to 31", day);
}

defineTraits<Gtk.Calendar>("GtkCalendar", {
  joints: [{ names: PARTS, write: writeDate }],
  props: {
    markedDays: {
      check: checkArray("days of the month", checkDay),
      write(calendar, days: readonly number[] = []) {
        calendar.clearMarks();
        for (const day of days) calendar.markDay(day);
      },
    },
  },
});

/** The props that these rows add, by GType name. */
export interface CalendarExtras {
  GtkCalendar: {
    /** The days to mark, from 1 to 31, in whichever month shows. */
    markedDays: readonly number[];
  };
}
