/**
 * A store's iterator points at its row, which is freed when it is removed. Asking the store whether
 * it still has the row means a search, so that is done only after a row has been deleted somewhere.
 */

import type { CallableSpec } from "../../base/schema.ts";
import type * as Gtk from "../../generated/gtk.js";
import { addGuards, addIteratorRule } from "../../marshal/guards.ts";
import { writeWord } from "../../native/memory.ts";
import { withScope } from "../../native/scope.ts";
import { writeText } from "../../native/text.ts";
import { Trampoline } from "../../native/trampoline.ts";
import { isA } from "../../object/instance.ts";
import { typeNamed } from "../../object/registry.ts";
import { Struct } from "../../object/struct.ts";
import {
  g_signal_add_emission_hook,
  g_signal_lookup,
  g_type_default_interface_ref,
} from "../../native/c-api.ts";

let deletions = 0;
let hook: Trampoline | undefined;
/** The count of deletions at which each iterator was last known to be good. */
const goodAt = new WeakMap<object, number>();

function countDeletions(): Trampoline {
  const { gtype } = typeNamed("Gtk.TreeModel");
  g_type_default_interface_ref(gtype);
  const signal = withScope((scope) => g_signal_lookup(writeText("row-deleted", scope), gtype));
  const counter = new Trampoline("sint32", [], (_table, staysHooked) => {
    deletions++;
    writeWord(staysHooked, 1);
  });
  g_signal_add_emission_hook(signal, 0, counter.code, 0, 0);
  return counter;
}

function noteGood(iter: object): void {
  hook ??= countDeletions();
  goodAt.set(iter, deletions);
}

addIteratorRule("Gtk.TreeIter", {
  tie(iter, source) {
    if (!Struct.definitionOf(source)) noteGood(iter);
    else if (goodAt.has(source)) goodAt.set(iter, goodAt.get(source)!);
  },
  lend: noteGood,
  // Only a call says which model the iterator is meant for.
  check: () => undefined,
});

function isInModel(iter: Gtk.TreeIter, model: unknown): boolean {
  const isStore = isA(model, "GtkListStore") || isA(model, "GtkTreeStore");
  if (!isStore) return true;
  if (!(model as Gtk.ListStore).iterIsValid(iter)) return false;
  noteGood(iter);
  return true;
}

/** Makes the function that finds, from a call's values, the model that its iterators are of. */
function modelFinder({ symbol, parameters = [] }: CallableSpec): (values: unknown[]) => unknown {
  const receiver = parameters[0].type;
  if (receiver === "Gtk.ComboBox" || symbol.endsWith("_convert_child_iter_to_iter")) {
    return ([self]) => (self as Gtk.ComboBox).getModel();
  }
  if (receiver === "Gtk.TreeSelection") {
    return ([self]) => (self as Gtk.TreeSelection).getTreeView()?.getModel();
  }
  const at = parameters.findIndex(({ type }) => type === "Gtk.TreeModel");
  return (values) => values[Math.max(at, 0)];
}

addGuards(/^(?!\w+_iter_is_valid$)/, (spec) => {
  const { parameters = [], symbol } = spec;
  const places = parameters.flatMap(({ type, direction }, at) =>
    type === "Gtk.TreeIter" && !direction ? [at] : []
  );
  if (places.length === 0) return undefined;
  const modelOf = modelFinder(spec);
  const movesToNextRow = /^gtk_(list|tree)_store_remove$/.test(symbol);
  return (...values: Gtk.TreeIter[]) => {
    for (const at of places) {
      const iter = values[at];
      if (!iter || goodAt.get(iter) === deletions || isInModel(iter, modelOf(values))) continue;
      return `argument "${parameters[at].name}" is not at a row of the model, which may have ` +
        "been removed. Get a new one, or keep a Gtk.TreeRowReference";
    }
    if (movesToNextRow) goodAt.set(values[1], deletions + 1);
  };
});
