/** What GObject and GIO expect of overrides. */

import { defineVirtualRules } from "./rules.ts";

defineVirtualRules("GObject.Object", { vfuncConstructed: { mustChain: true } });

defineVirtualRules("Gio.Application", {
  vfuncStartup: { mustChain: true },
  vfuncShutdown: { mustChain: true },
});
