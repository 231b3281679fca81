/**
 * The elements that are not widgets.
 *
 * @module
 */

export { Animation } from "./animation/animation.ts";
export { MenuItem, MenuSection, MenuSubmenu, Shortcut } from "./commands.ts";
export { ColumnViewColumn, ListItem, ListSection } from "./lists/components.ts";
export {
  NavigationPage,
  NotebookPage,
  NotebookPageTab,
  StackPage,
  TabPage,
  Toggle,
} from "./pages.ts";
export { TextAnchor, TextPaintable, TextTag } from "./rich-text.ts";
export {
  AlertDialogResponse,
  ContainerSlot,
  FixedChild,
  GridChild,
  OverlayChild,
  Slot,
} from "./slots.ts";
