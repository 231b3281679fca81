/** What a namespace exports that is written by hand. */

/** Lines for both its module and its declarations. */
export const REEXPORTS: Readonly<Record<string, string[]>> = {
  GLib: ['export { GLibError as Error } from "../marshal/glib-error.ts";'],
  Gtk: ['export { enumeratePrintersAsync } from "../gtk/printing/promises.ts";'],
};

/** The further forms that `decorateFunction` gives to its functions. */
export const OVERLOADS: Readonly<Record<string, string[]>> = {
  Gtk: [
    "/** Without a callback, it resolves with the setup that the user chose, or null. */",
    "export declare function printRunPageSetupDialogAsync(parent: Gtk.Window | null, " +
    "pageSetup: Gtk.PageSetup | null, settings: Gtk.PrintSettings): Promise<Gtk.PageSetup | null>;",
  ],
};

/** Lines for its entry alone, as what they export is built on the namespace. */
export const ENTRY_EXPORTS: Readonly<Record<string, string[]>> = {
  GObject: [
    'export { registerClass } from "../../subclass/register.ts";',
    'export type { ClassOptions } from "../../subclass/options.ts";',
    'export type { Signals } from "../../base/declared-types.ts";',
  ],
};
