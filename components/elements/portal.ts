import type * as Gtk from "../../ffi/generated/gtk.js";
import type { React } from "../../reconciler/react/load.ts";
import { PORTAL } from "../../reconciler/tree/portals.ts";
import { element } from "./host.ts";

/**
 * Shows `children` in `container` while they stay where they are in the React tree. Without a
 * container they go to the application, as windows. A new container moves the same widgets.
 */
export function createPortal(
  children: React.ReactNode,
  container?: Gtk.Widget | Gtk.Application | null,
  key?: React.Key | null,
): React.ReactElement {
  return element(PORTAL, { container: container ?? undefined, children }, key);
}
