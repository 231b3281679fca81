/** The members of `x` for menus and keyboard shortcuts. */

import type { React } from "../reconciler/react/load.ts";
import type { Wrapper } from "./element-types.ts";
import { host } from "./host.ts";

/** One item of a menu. */
export const MenuItem: (props: {
  /** The name of its action. */
  id?: string;
  /** An underscore marks the mnemonic; two show one. */
  label: string;
  onActivate?: () => unknown;
  /** Shortcuts such as "<Control>q" that activate it anywhere in its window. It shows the first. */
  accels?: string | readonly string[];
  enabled?: boolean;
  /** Makes it an item with a check mark, shown while this is true. */
  active?: boolean;
}) => React.ReactNode = host("x.MenuItem");

/** Items that separators set apart from the others. */
export const MenuSection: Wrapper<{ label?: string }> = host("x.MenuSection");

/** An item that opens a menu of its children. */
export const MenuSubmenu: Wrapper<{ label: string }> = host("x.MenuSubmenu");

/** A keyboard shortcut, inside a `GtkShortcutController`. */
export const Shortcut: (props: {
  /** Such as "<Control>s". */
  trigger: string | readonly string[];
  /** Returning false passes the key on. */
  onActivate?: () => unknown;
  disabled?: boolean;
}) => React.ReactNode = host("x.Shortcut");
