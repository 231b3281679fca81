/** Properties that the user changes, each with a handler that makes it controlled. */

import type * as GObject from "../../ffi/generated/gobject.js";
import { pascalCase } from "../../ffi/base/names.ts";
import { defineTraits, type HandlerRule, Order } from "../traits.ts";

/** The rule of a handler that gets a property's new value. */
export function whenChanged(property: string): HandlerRule<GObject.Object> {
  return (self, fire) =>
    self.connect(`notify::${property}`, () => fire(self.getProperty(property)));
}

/** Gives a property `foo` the handler `onFooChanged`. `signals` control it too. */
function watch(typeNames: string[], property: string, signals: string[] = [], order?: number) {
  const handler = `on${pascalCase(property)}Changed`;
  defineTraits(typeNames, {
    props: { [property]: { controlledBy: [handler, ...signals], order } },
    handlers: { [handler]: whenChanged(property) },
  });
}

watch(["GtkSwitch"], "active", ["onStateSet"]);
watch(["GtkCheckButton", "GtkToggleButton"], "active", ["onToggled"], Order.AFTER_PROPS);
watch(["AdwSwitchRow"], "active");
watch(["GtkExpander", "AdwExpanderRow"], "expanded");
watch(["GtkSearchBar"], "searchModeEnabled");
watch(["AdwNavigationSplitView"], "showContent");
watch(["AdwOverlaySplitView"], "showSidebar", [], Order.AFTER_PROPS);
watch(["AdwBottomSheet"], "open");
watch(["AdwToggleGroup"], "active", [], Order.AFTER_CHILDREN);
