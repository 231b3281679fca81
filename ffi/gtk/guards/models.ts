/** Mistakes with list models that GTK answers with an endless loop or a crash. */

import { isInheritedVirtual } from "../../classes/subclasses.ts";
import type * as Gio from "../../generated/gio.js";
import { addAssignmentGuard, addGuards } from "../../marshal/guards.ts";
import { typeOfObject } from "../../object/instance.ts";

/** The GType of the model behind the list components, which plans its own changes. */
export const OWN_MODEL = "MullionListModel";

addGuards(
  /^gtk_\w+_set_(model|sorter)$|^gtk_multi_(sorter|filter)_append$/,
  () => (self: object, inner: object) => self === inner && "it cannot contain itself",
);
addAssignmentGuard(
  "GListModel",
  /^model$/,
  (self: object, inner: object) => self === inner && "cannot be the model itself",
);

addGuards(
  /^g_list_model_items_changed$/,
  () => (model: Gio.ListModel, position: number, removed: number, added: number) => {
    if (typeOfObject(model).name === OWN_MODEL) return undefined;
    if (removed !== added && isInheritedVirtual(model.vfuncGetNItems)) {
      return "this model tells of its own changes, so as many items must be added as removed";
    }
    const count = model.getNItems();
    return position + added > count &&
      `the model has ${count} items, so ${added} cannot have been added at position ${position}`;
  },
);
