/** What GObject and GIO expect of overrides. */

import type * as Gio from "../generated/gio.js";
import * as GObject from "../generated/gobject.js";
import { defineVirtualRules } from "./rules.ts";

defineVirtualRules("GObject.Object", { vfuncConstructed: { mustChain: true } });

defineVirtualRules("Gio.Application", {
  vfuncStartup: { mustChain: true },
  vfuncShutdown: { mustChain: true },
});

defineVirtualRules("Gio.ListModel", {
  vfuncGetItemType: { safeResult: () => GObject.Object },
  vfuncGetNItems: { isRequired: true },
  // Whatever shows or sorts a list takes for granted that there is an item at each position.
  vfuncGetItem: {
    isRequired: true,
    around(run, model: Gio.ListModel, position: number) {
      const item = run();
      if (item || position >= model.getNItems()) return item;
      throw new TypeError(
        `${model.constructor.name}.vfuncGetItem() has no item for position ${position}, ` +
          "which vfuncGetNItems() counts.",
      );
    },
    safeResult: (model: Gio.ListModel, position: number) =>
      position < model.getNItems() ? new GObject.Object() : null,
  },
});
