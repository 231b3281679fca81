/**
 * The elements that are not widgets.
 *
 * @module
 */

export { Animation } from "./animation/animation.ts";
export { FixedChild, GridChild, OverlayChild } from "./containers/positioned.ts";
export { ContainerSlot, Slot } from "./containers/slots.ts";
export { Widget } from "./custom/widget.ts";
export { ColumnViewColumn, ListItem, ListSection } from "./lists/components.ts";
export { Action } from "./menus/actions.ts";
export { ContextMenu } from "./menus/context-menus.ts";
export { MenuItem, MenuSection, MenuSubmenu } from "./menus/menus.ts";
export { Shortcut } from "./menus/shortcuts.ts";
export { NavigationPage } from "./pages/navigation.ts";
export { NotebookPage, NotebookPageTab } from "./pages/notebooks.ts";
export { StackPage } from "./pages/stacks.ts";
export { TabPage } from "./pages/tabs/tab.ts";
export { Toggle } from "./pages/toggle-groups.ts";
export { TextAnchor, TextPaintable, TextTag } from "./text/rich-text.ts";
export { AlertDialogResponse } from "./windows/dialogs.ts";
