/** Signals and properties, for every GObject. */

import { kebabCase } from "../base/names.ts";
import { extendClass } from "../classes/builder.ts";
import { connect, disconnect } from "../classes/connections.ts";
import { getProperty, requireProperty, setProperty } from "../classes/properties.ts";
import { emit } from "../classes/signals.ts";
import { typeOfObject } from "../object/instance.ts";

extendClass("GObject.Object", {
  wrappers: {
    notify: (notify: (name: string) => void) =>
      function (this: object, name: string) {
        notify.call(this, kebabCase(requireProperty(typeOfObject(this), name).name));
      },
  },
  methods: {
    connect(this: object, name: string, handler: unknown, options?: unknown) {
      return connect(this, name, handler, options);
    },
    disconnect(this: object, id: number) {
      disconnect(this, id);
    },
    emit(this: object, name: string, ...args: unknown[]) {
      return emit(this, name, args);
    },
    getProperty(this: object, name: string) {
      return getProperty(this, name);
    },
    setProperty(this: object, name: string, value: unknown) {
      setProperty(this, name, value);
    },
  },
});
