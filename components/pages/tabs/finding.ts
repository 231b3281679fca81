/** Gives a tab bar, button or overview that has no `view` prop the tab view nearest to it. */

import type * as Adw from "../../../ffi/generated/adw.js";
import { share } from "../../../ffi/object/instance.ts";
import { defineTraits } from "../../../reconciler/elements/traits.ts";
import { watchRefs } from "../../../reconciler/react/refs.ts";
import type { Node } from "../../../reconciler/tree/node.ts";
import { afterPlacement } from "../../../reconciler/tree/pending.ts";

const views = new Set<Node>();

/** The node and those above it, as far as its window or dialog. */
function lineOf(node: Node): Node[] {
  const line = [];
  for (let each: Node | undefined = node; each; each = each.parent) {
    line.push(each);
    if (each.place?.isFloating) break;
  }
  return line;
}

/** The outermost view in the nearest ancestor that has any. Of two alike, neither is taken. */
function nearestView(bar: Node): Adw.TabView | null {
  const lines = [...views].filter((view) => !view.isConcealed).map(lineOf);
  for (const ancestor of lineOf(bar)) {
    const inside = lines.filter((line) => line.includes(ancestor));
    const outermost = inside.filter((line) =>
      !inside.some((other) => other !== line && line.includes(other[0]))
    );
    if (outermost.length > 1) break;
    if (outermost.length === 1) return share(outermost[0][0].object as Adw.TabView);
  }
  return null;
}

defineTraits("AdwTabView", {
  created(_view, node) {
    views.add(node);
    node.onDispose(() => views.delete(node));
  },
});

defineTraits<Adw.TabBar | Adw.TabButton | Adw.TabOverview>(
  ["AdwTabBar", "AdwTabButton", "AdwTabOverview"],
  {
    created(bar, node) {
      let found: Adw.TabView | null = null;
      const follow = () => {
        const view = bar.getView();
        // The app may have called setView itself.
        if ("view" in node.props || (view !== null && view !== found)) return;
        found = nearestView(node);
        if (found !== view) bar.setView(found);
      };
      afterPlacement(node, follow);
      node.onDispose(watchRefs(follow));
    },
  },
);
