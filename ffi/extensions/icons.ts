/** A themed icon without a name, whose list of names C would follow to NULL. */

import type * as Gio from "../generated/gio.js";
import { addConstructionGuard } from "../marshal/guards.ts";

addConstructionGuard(
  "GThemedIcon",
  ({ name, names }: Gio.ThemedIconProps) =>
    !name && !names?.length && 'it needs a "name" or "names"',
);
