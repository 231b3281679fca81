/** The new-tab button of Adwaita's tab overview, which needs the new page at once. */

import { immediateResult } from "../../../ffi/base/errors.ts";
import type * as Adw from "../../../ffi/generated/adw.js";
import { isA } from "../../../ffi/object/instance.ts";
import { defineTraits } from "../../../reconciler/elements/traits.ts";
import { listen } from "../../../reconciler/props/handlers.ts";
import { flushSync } from "../../../reconciler/react/root.ts";
import { pagesOf } from "./pages.ts";

defineTraits<Adw.TabOverview>("AdwTabOverview", {
  handlers: {
    onCreateTab: (overview, fire, node) =>
      listen(node, overview, "create-tab", () => {
        if (!node.applied.onCreateTab) return null;
        const view = overview.getView();
        const before = new Set(view ? pagesOf(view) : []);
        const result = immediateResult(flushSync(fire));
        if (isA(result, "AdwTabPage")) return result;
        // If the app has added none, the overview closes on the tab that the user was on.
        return view && (pagesOf(view).find((page) => !before.has(page)) ?? view.getSelectedPage());
      }),
  },
});
