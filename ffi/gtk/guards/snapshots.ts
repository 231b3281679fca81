/** A snapshot that has given up its nodes aborts the process when it is drawn on. */

import { endingOf } from "../../marshal/borrowing.ts";
import { addGuards } from "../../marshal/guards.ts";

const SNAPSHOT_TYPES: unknown[] = ["Gtk.Snapshot", "Gdk.Snapshot"];

addGuards(/^/, ({ parameters = [] }) => {
  const at = parameters.findIndex(({ type }) => SNAPSHOT_TYPES.includes(type));
  if (at < 0) return undefined;
  return (...values: object[]) => {
    const ending = endingOf(values[at]);
    return ending && `the snapshot ${ending}`;
  };
});
