/** What an app's generated bindings tell the run time about themselves. Apps commit it. */

import type { LibraryName } from "./schema.ts";

/**
 * The version of the tables. Once it is released, `schema.ts` only gains keys, and each gain raises
 * this number, so that an older Mullion refuses tables that it would misread.
 */
export const FORMAT = 1;

/** The oldest libraries that Mullion runs on. */
export const OLDEST_VERSIONS = { gtk: "4.8", adw: "1.2" } as const;

/** A namespace that an app binds: another library's, or a newer version of one of Mullion's. */
export interface NamespaceSpec {
  format: number;
  /** Such as "GtkSource". */
  name: string;
  /** Such as "GtkSource-5", or "gtk" for one of Mullion's. */
  library: LibraryName;
  /** The files that its functions are in, such as "libgtksourceview-5.so.0". */
  files: string[];
  /** The libraries that must be started before it. */
  needs: LibraryName[];
  /** The C function that starts it, which is called with no command line. */
  init?: string;
}
