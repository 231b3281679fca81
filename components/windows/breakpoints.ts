/** Adwaita's breakpoints, which watch the size of the nearest window, dialog or breakpoint bin. */

import { mismatch } from "../../ffi/base/errors.ts";
import * as Adw from "../../ffi/generated/adw.js";
import type * as Gtk from "../../ffi/generated/gtk.js";
import { restoreFocus } from "../../reconciler/children/focus.ts";
import type { Place } from "../../reconciler/children/place.ts";
import { defineTraits } from "../../reconciler/elements/traits.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { enclosing } from "./floating.ts";

const HOSTS = ["AdwApplicationWindow", "AdwWindow", "AdwDialog", "AdwBreakpointBin"];
const LENGTH = /(min|max)-(width|height)\s*:\s*\d+(\.\d+)?\s*(px|pt|sp)?/g;
const RATIO = /(min|max)-aspect-ratio\s*:\s*[1-9]\d*(\s*\/\s*[1-9]\d*)?/g;
const COMPOUND = /\(\s*#\s*\)|#\s+(and|or)\s+#/;

// libadwaita's parser logs a critical where it fails.
function isCondition(text: string): boolean {
  let rest = text.replace(LENGTH, "#").replace(RATIO, "#");
  while (COMPOUND.test(rest)) rest = rest.replace(COMPOUND, "#");
  return rest.trim() === "#" && !text.includes("#");
}

function checkCondition(value: unknown): string | undefined {
  if (value instanceof Adw.BreakpointCondition) return undefined;
  if (typeof value === "string" && isCondition(value)) return undefined;
  return mismatch('a condition such as "max-width: 500sp"', value);
}

function applyCondition(breakpoint: Adw.Breakpoint, { applied, place }: Node): void {
  const condition = place ? applied.condition as string | Adw.BreakpointCondition : undefined;
  breakpoint.setCondition(
    typeof condition === "string" ? Adw.BreakpointCondition.parse(condition.trim()) : condition,
  );
}

const added = new WeakSet<Adw.Breakpoint>();

const breakpoints: Place<object, Adw.Breakpoint> = {
  accepts: "AdwBreakpoint",
  isAside: true,
  isFloating: true,
  isUnordered: true,
  add(_parent, breakpoint, _settings, node) {
    const attach = () => {
      const host = enclosing<Adw.Window>(node, HOSTS);
      if (!host) throw new TypeError(`<AdwBreakpoint> must be inside one of ${HOSTS.join(", ")}.`);
      applyCondition(breakpoint, node);
      if (!added.has(breakpoint)) host.addBreakpoint(breakpoint);
      added.add(breakpoint);
    };
    // Before its window is presented, which would otherwise open as wide as its widest layout.
    afterPlacement(
      enclosing(node, HOSTS) ? node.tree.top : node,
      () => node.isDisposed || attach(),
    );
  },
  // A window cannot lose a breakpoint, but one with no condition never applies.
  remove: (_parent, breakpoint, node) => applyCondition(breakpoint, node),
};

/** libadwaita hides the content for one frame as a breakpoint changes, so GTK moves the focus on. */
function holdFocus(node: Node): void {
  const focus = enclosing<Gtk.Widget>(node, HOSTS)?.getRoot()?.getFocus();
  if (focus?.isVisible() && !focus.getMapped()) restoreFocus(focus);
}

defineTraits<Adw.Breakpoint>("AdwBreakpoint", {
  created(breakpoint, node) {
    for (const signal of ["apply", "unapply"]) {
      listen(node, breakpoint, signal, () => holdFocus(node));
    }
  },
  props: {
    condition: {
      replacesProperty: true,
      check: checkCondition,
      write: (breakpoint, _condition, node) => applyCondition(breakpoint, node),
    },
  },
});

defineTraits("GObject", { places: { AdwBreakpoint: breakpoints } });

/** The props that these rows add, by GType name. */
export interface BreakpointExtras {
  AdwBreakpoint: {
    /** Such as "max-width: 500sp". */
    condition: string | Adw.BreakpointCondition;
  };
}
