/** Properties that the user changes, each with a handler that makes it controlled. */

import { pascalCase } from "../../ffi/base/names.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import { defineTraits, type HandlerRule } from "../elements/traits.ts";

/** The rule of a handler that gets a property's new value. */
export function whenChanged(property: string): HandlerRule<GObject.Object> {
  return (self, fire) =>
    self.connect(`notify::${property}`, () => fire(self.getProperty(property)));
}

/** Gives a property `foo` the handler `onFooChanged`. `signals` control it too. */
export function watch(
  typeNames: string[],
  property: string,
  signals: string[] = [],
  order?: number,
): void {
  const handler = `on${pascalCase(property)}Changed`;
  defineTraits(typeNames, {
    props: { [property]: { controlledBy: [handler, ...signals], order } },
    handlers: { [handler]: whenChanged(property) },
  });
}
