/** What an app's generated bindings tell the run time about themselves. Apps commit it. */

import type { LibraryName } from "./schema.ts";

/**
 * The version of the tables. Once it is released, `schema.ts` only gains keys, and each gain raises
 * this number, so that an older Mullion refuses tables that it would misread.
 */
export const FORMAT = 1;

/** A namespace that an app binds. */
export interface NamespaceSpec {
  format: number;
  /** Such as "GtkSource". */
  name: string;
  /** Such as "5". */
  version: string;
  /** The files that its functions are in, such as "libgtksourceview-5.so.0". */
  libraries: string[];
  /** The libraries that must be started before it. */
  needs: LibraryName[];
}
