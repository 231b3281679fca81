/** Everything that is added by hand to the generated classes. Their types are in `ffi/types.ts`. */

import "./buffers.ts";
import "./cairo.ts";
import "./object.ts";
import "./settings.ts";
import "./value.ts";
import "./variant.ts";
import "./windows.ts";
