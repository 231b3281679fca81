/** The members of `x` that say where in its parent a child goes. */

import type * as Adw from "../ffi/generated/adw.js";
import type * as Gsk from "../ffi/generated/gsk.js";
import type { React } from "../reconciler/react/load.ts";
import type { AnyWidgetComponent, ContainerSlotId, SlotId, Wrapper } from "./element-types.ts";
import { host } from "./host.ts";

/** The props of `x.Slot` and `x.ContainerSlot`. */
export interface SlotProps<Component, Id> {
  /** The parent's component, which decides the ids that there are. */
  for: Component;
  id: Id;
  children?: React.ReactNode;
}

/** Puts one widget in a property of the parent, such as a header bar's `titleWidget`. */
export const Slot: <Component extends AnyWidgetComponent>(
  props: SlotProps<Component, SlotId<NoInfer<Component>>>,
) => React.ReactNode = host("x.Slot");

/** Adds widgets with a method of the parent, such as a header bar's `packEnd`. */
export const ContainerSlot: <Component extends AnyWidgetComponent>(
  props: SlotProps<Component, ContainerSlotId<NoInfer<Component>>>,
) => React.ReactNode = host("x.ContainerSlot");

/** Lays widgets over the child of a `GtkOverlay`. */
export const OverlayChild: Wrapper<{
  /** The overlay grows to fit them. */
  measure?: boolean;
  /** They are cut off at the overlay's edge. */
  clipOverlay?: boolean;
}> = host("x.OverlayChild");

/** Puts one widget in a cell of a `GtkGrid`. */
export const GridChild: Wrapper<
  { column?: number; row?: number; columnSpan?: number; rowSpan?: number }
> = host("x.GridChild");

/** Puts one widget at a position in a `GtkFixed`. `transform` applies about that position. */
export const FixedChild: Wrapper<{ x?: number; y?: number; transform?: Gsk.Transform | null }> =
  host("x.FixedChild");

/** A button of an `AdwAlertDialog`. The dialog's `onResponse` gets its `id`. */
export const AlertDialogResponse: (
  props: { id: string; label: string; appearance?: Adw.ResponseAppearance; enabled?: boolean },
) => React.ReactNode = host("x.AlertDialogResponse");
