/** Pango drops a layout's lines at any change, and a line or an iterator then follows NULL. */

import { addIteratorRule } from "../marshal/guards.ts";
import { wordFunction } from "../native/c-call.ts";
import { readWord } from "../native/memory.ts";
import { Instance } from "../object/instance.ts";
import { Struct } from "../object/struct.ts";
import { wrap } from "../object/wrap.ts";

// It also makes the layout notice a change of its context, which it would otherwise do mid-call.
const serialOf = wordFunction("pango", "pango_layout_get_serial", 1, "int");
const layoutOfIter = wordFunction("pango", "pango_layout_iter_get_layout", 1, "word");

const serials = new WeakMap<Struct, number>();

// A line's first field is its layout.
const LAYOUT_FINDERS = { "Pango.LayoutIter": layoutOfIter, "Pango.LayoutLine": readWord };

for (const [name, layoutOf] of Object.entries(LAYOUT_FINDERS)) {
  addIteratorRule(name, {
    tie(struct) {
      const layout = layoutOf(Struct.addressOf(struct));
      Struct.keepAlive(struct, wrap(layout, false));
      serials.set(struct, serialOf(layout));
    },
    check(struct) {
      const layout = Struct.ownerOf(struct);
      if (!layout || serialOf(Instance.addressOf(layout)) === serials.get(struct)) return undefined;
      return "is from before its layout changed. Get a new one from the layout";
    },
  });
}
