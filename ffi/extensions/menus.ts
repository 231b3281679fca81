/** Mistakes with menus and the names of actions that C answers with a crash. */

import { describe } from "../base/errors.ts";
import type * as Gio from "../generated/gio.js";
import { addGuards } from "../marshal/guards.ts";
import { builtClass } from "../classes/builder.ts";
import { typeNamed } from "../object/registry.ts";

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

addGuards(/./, ({ parameters = [] }) => {
  const at = parameters.findIndex(({ name }) => /^detailedAction(Name)?$/.test(name));
  return at < 0 ? undefined : (...values: string[]) => checkDetailedAction(values[at]);
});
