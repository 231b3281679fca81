/** Mistakes with list and menu models that C answers with an endless loop or a crash. */

import { describe } from "../errors.ts";
import type * as Gio from "../generated/gio.js";
import { addAssignmentGuard, addGuards } from "../marshal/guards.ts";
import { builtClass } from "../object/classes.ts";
import { typeNamed } from "../registry.ts";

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
  /^g_menu_(model_(get|iterate)_item_\w+|item_new_from_model)$/,
  () => (menu: Gio.MenuModel, index: number) =>
    (index < 0 || index >= menu.getNItems()) &&
    `the menu has ${menu.getNItems()} items; got index ${index}`,
);

function checkDetailedAction(name: string | null | undefined): string | undefined {
  if (name == null) return undefined;
  try {
    (builtClass(typeNamed("Gio.Action")) as unknown as typeof Gio.Action).parseDetailedName(name);
  } catch {
    return `${describe(name)} is not an action name, such as "app.quit" or "win.open::target"`;
  }
}

addGuards(/^(g_menu|g_notification|gtk|adw)_/, ({ parameters = [] }) => {
  const at = parameters.findIndex(({ name }) => /^detailedAction(Name)?$/.test(name));
  return at < 0 ? undefined : (...values: string[]) => checkDetailedAction(values[at]);
});
