/** Everything that is added by hand to the generated classes. Their types are in `ffi/types.ts`. */

import "./buffers.ts";
import "./cairo.ts";
import "./models.ts";
import "./object.ts";
import "./own-parts.ts";
import "./settings.ts";
import "./text-iters.ts";
import "./value.ts";
import "./variant.ts";
import "./widgets.ts";
