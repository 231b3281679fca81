/**
 * The elements that are not widgets.
 *
 * @module
 */

export {
  AlertDialogResponse,
  ContainerSlot,
  FixedChild,
  GridChild,
  OverlayChild,
  Slot,
} from "./slots.ts";
