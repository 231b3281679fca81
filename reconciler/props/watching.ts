/** The handlers `on<Prop>Changed`, which every readable property has. */

import { reportError } from "../../ffi/base/errors.ts";
import { findProperty, type Property } from "../../ffi/classes/properties.ts";
import type * as GObject from "../../ffi/generated/gobject.js";
import type { ObjectKind } from "../elements/catalogue.ts";
import type { HandlerRule } from "../elements/traits.ts";
import { isQuiet, listen } from "./handlers.ts";

/** The readable property that a handler of this name would tell of. */
export function propertyWatchedBy(kind: ObjectKind, handler: string): Property | undefined {
  const name = watchedName(handler);
  const property = name && findProperty(kind.type, name);
  return property && property.name === name && property.isReadable ? property : undefined;
}

/** "fooBar" for "onFooBarChanged". */
export function watchedName(handler: string): string | undefined {
  const [, first, rest] = /^on([A-Z])(\w*)Changed$/.exec(handler) ?? [];
  return first && first.toLowerCase() + rest;
}

/** The rule of a property's own handler. It hears of each new value that the app has not given. */
export function watchProperty(property: Property): HandlerRule<object> {
  return (self, fire, node) => {
    let known = property.get(self);
    const tell = () => {
      const value = property.get(self);
      if (!Object.is(value, known)) fire(known = value);
    };
    listen(node, self, `notify::${property.name}`, () => {
      if (!isQuiet(node) || node.applied[property.name] != null) return tell();
      // It follows from a write to another prop, or from new children, so it is no echo.
      Promise.resolve().then(() => node.isDisposed || tell()).catch(reportError);
    });
  };
}

/** The rule of a handler with another name that gets a property's new value. */
export function whenChanged(property: string): HandlerRule<GObject.Object> {
  return (self, fire) =>
    self.connect(`notify::${property}`, () => fire(self.getProperty(property)));
}
