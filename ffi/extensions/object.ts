/** Signals, properties and the freeing of cycles, for every GObject. */

import { extendClass } from "../object/classes.ts";
import { setCycleBreaker } from "../object/lifetime.ts";
import { getProperty, setProperty } from "../object/properties.ts";
import { connect, disconnect, emit } from "../object/signals.ts";
import { entrustDroppedTrees } from "../object/widget-trees.ts";

setCycleBreaker(entrustDroppedTrees);

extendClass("GObject.Object", {
  methods: {
    connect(this: object, name: string, handler: unknown, after?: boolean) {
      return connect(this, name, handler, after);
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
