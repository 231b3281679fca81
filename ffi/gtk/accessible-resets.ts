/**
 * GTK's bridge to screen readers cannot cope with some attributes that have no value: it crashes on
 * a help text and logs a critical for the others. While it is in use, these get a neutral value.
 */

import { mismatch, valueError } from "../base/errors.ts";
import { extendClass } from "../classes/builder.ts";
import type * as Gtk from "../generated/gtk.js";
import { g_type_from_name } from "../native/c-api.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Instance, isA } from "../object/instance.ts";
import { gtk_test_accessible_has_property } from "./c-api.ts";

// The generated bindings load this file, so it cannot import their enums.
const Property = { ORIENTATION: 9, HELP_TEXT: 19 } as const;
const State = { CHECKED: 1, PRESSED: 6 } as const;
const HORIZONTAL = 0;
const UNDEFINED = -1;

/** GTK registers the bridge's type only once it has reached the accessibility bus. */
function usesBridge(): boolean {
  return withScope((scope) => g_type_from_name(writeText("GtkAtSpiContext", scope)) !== 0);
}

/** What stands in for no value, for a property that must have one. */
function neutralValue(self: Gtk.Accessible, property: number): string | number | undefined {
  if (!usesBridge()) return undefined;
  if (property === Property.HELP_TEXT) return "";
  if (property !== Property.ORIENTATION) return undefined;
  return isA(self, "GtkOrientable") ? (self as object as Gtk.Orientable).orientation : HORIZONTAL;
}

/** The contents of a `GObject.Value`, or a plain value as it is. */
function unpacked(value: unknown): unknown {
  const { unpack } = Object(value) as { unpack?(): unknown };
  return unpack ? unpack.call(value) : value;
}

function safeValue(self: Gtk.Accessible, property: number, value: unknown): unknown {
  const plain = unpacked(value);
  if (property === Property.ORIENTATION && plain === UNDEFINED) {
    return neutralValue(self, property) ?? value;
  }
  if (property !== Property.HELP_TEXT || typeof plain === "string") return value;
  if (plain === null) return neutralValue(self, property) ?? value;
  // GTK would take it for no value.
  throw valueError("Gtk.Accessible.updateProperty(): the help text", mismatch("a string", plain));
}

type Method<Name extends "resetProperty" | "updateProperty" | "updateState"> = (
  this: Gtk.Accessible,
  ...args: Parameters<Gtk.Accessible[Name]>
) => void;

extendClass("Gtk.Accessible", {
  wrappers: {
    resetProperty: (reset: Method<"resetProperty">): Method<"resetProperty"> =>
      function (property) {
        const neutral = isA(this, "GtkAccessible") ? neutralValue(this, property) : undefined;
        if (
          neutral === undefined ||
          !gtk_test_accessible_has_property(Instance.addressOf(this), property)
        ) {
          reset.call(this, property);
        } else {
          this.updateProperty([property], [neutral]);
        }
      },

    updateProperty: (update: Method<"updateProperty">): Method<"updateProperty"> =>
      function (properties, values) {
        // The binding names what is wrong with anything else.
        const safeValues = Array.isArray(properties) && Array.isArray(values)
          ? values.map((value, at) => safeValue(this, properties[at], value))
          : values;
        update.call(this, properties, safeValues);
      },

    updateState: (update: Method<"updateState">): Method<"updateState"> =>
      function (states, values) {
        update.call(this, states, values);
        // The bridge copes with these once they are reset, but not while they are "undefined".
        states.forEach((state, at) => {
          const isTristate = state === State.CHECKED || state === State.PRESSED;
          if (isTristate && unpacked(values[at]) === UNDEFINED && usesBridge()) {
            this.resetState(state);
          }
        });
      },
  },
});
