/** Mistakes in a widget tree that GTK answers with an endless loop or a crash. */

import type * as Gtk from "../../generated/gtk.js";
import { addAssignmentGuard, addConstructionGuard, addGuards } from "../../marshal/guards.ts";
import { wordFunction } from "../../native/c-call.ts";
import { Instance, isA } from "../../object/instance.ts";
import { gtk_widget_get_root } from "../c-api.ts";

const isAncestor = wordFunction("gtk", "gtk_widget_is_ancestor", 2, "int");

function checkNesting(parent: object, child: object | null | undefined): string | false {
  if (!child) return false;
  if (parent === child) return "cannot be the widget itself";
  return isAncestor(Instance.addressOf(parent), Instance.addressOf(child)) !== 0 &&
    "cannot be an ancestor of the widget that takes it";
}

const ADDING = "append|prepend|insert|add|attach|put|pack|push";
/** The properties that hold a child. Others, such as a mnemonic's widget, may be an ancestor. */
const PLACES = "child|content|sidebar|titlebar|flap|sheet|placeholder|gutter|separator|" +
  "bottom_bar|(header_)?suffix|(start|end|extra)_child|" +
  "(start|center|end|title|label|(start_|end_)?action)_widget";

/** Their names in camelCase. */
export const HOLDING_PROPERTIES: RegExp = new RegExp(`^(${PLACES.replaceAll("_", "")})$`, "i");

addAssignmentGuard(
  "GtkWidget",
  HOLDING_PROPERTIES,
  (parent: object, value: object) => isA(value, "GtkWidget") && checkNesting(parent, value),
);

addGuards(
  new RegExp(`^(gtk|adw)_(?!widget_)\\w+_((${ADDING})(_\\w+)?|set_(${PLACES}))$`),
  ({ parameters = [] }) => {
    const at = parameters.findIndex(({ name, type }) => name !== "this" && type === "Gtk.Widget");
    if (at < 0 || parameters[0].name !== "this") return undefined;
    return (...values: object[]) => {
      const problem = isA(values[0], "GtkWidget") && checkNesting(values[0], values[at]);
      return problem && `argument "${parameters[at].name}" ${problem}`;
    };
  },
);

addGuards(
  /^gtk_widget_(set_parent|insert_after|insert_before)$/,
  () => (child: object, parent: object) => {
    const problem = checkNesting(parent, child);
    return problem && `the child ${problem}`;
  },
);

addGuards(
  /^adw_carousel_reorder$/,
  () => (carousel: Gtk.Widget, child: Gtk.Widget) =>
    child.getParent() !== carousel && "the child is not in this carousel",
);

const NO_WINDOW = "a popover can open only inside a window. Give it a parent in one first";

const opensOutsideWindow = (widget: object, isShown: boolean) =>
  isShown && isA(widget, "GtkPopover") && gtk_widget_get_root(Instance.addressOf(widget)) === 0;

addGuards(
  /^gtk_(popover_popup|widget_show)$/,
  () => (widget: object) => opensOutsideWindow(widget, true) && NO_WINDOW,
);
addGuards(
  /^gtk_widget_set_visible$/,
  () => (widget: object, isShown: boolean) => opensOutsideWindow(widget, isShown) && NO_WINDOW,
);
addGuards(
  /^gtk_menu_button_popup$/,
  () => (button: Gtk.MenuButton) => !!button.getPopover() && !button.getRoot() && NO_WINDOW,
);
addAssignmentGuard(
  "GtkPopover",
  /^visible$/,
  (popover: object, isShown: boolean) =>
    opensOutsideWindow(popover, isShown) && `cannot be true yet: ${NO_WINDOW}`,
);
for (const typeName of ["GtkPopover", "GtkPopoverMenu"]) {
  addConstructionGuard(typeName, ({ visible }: Gtk.PopoverProps) => visible && NO_WINDOW);
}
