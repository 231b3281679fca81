/** What GTK takes for granted of a list model, and crashes without. */

import { kebabCase } from "../base/names.ts";
import { defineMember } from "../classes/members.ts";
import type * as Gio from "../generated/gio.js";
import * as GObject from "../generated/gobject.js";
import { defineVirtualRules } from "./rules.ts";

/** How many items C believes a model to have, once it has asked. */
const announced = new WeakMap<object, number>();

/** JavaScript may count a model between changing it and saying so. That tells C nothing. */
let countedByScript: object | undefined;

const isCount = (value: unknown) => Number.isInteger(value) && value as number >= 0;

defineVirtualRules("Gio.ListModel", {
  vfuncGetItemType: { safeResult: () => GObject.Object },
  vfuncGetNItems: {
    isRequired: true,
    around(run, model: Gio.ListModel) {
      const count = run() as number;
      const isNews = model !== countedByScript && !announced.has(model);
      if (isNews && isCount(count)) announced.set(model, count);
      return count;
    },
  },
  // Whatever shows or sorts a list takes for granted that there is an item at each position.
  vfuncGetItem: {
    isRequired: true,
    around(run, model: Gio.ListModel, position: number) {
      const item = run();
      if (item || position >= model.getNItems()) return item;
      throw new TypeError(
        `${model.constructor.name}.vfuncGetItem() has no item for position ${position}, ` +
          "which vfuncGetNItems() counts.",
      );
    },
    safeResult: (model: Gio.ListModel, position: number) =>
      position < model.getNItems() ? new GObject.Object() : null,
  },
});

/** Makes the methods that a class gets from `Gio.ListModel` check each change against its count. */
export function checkChanges(methods: Gio.ListModel): void {
  const { getNItems, itemsChanged, emit } = methods;

  function count(this: Gio.ListModel): number {
    const outer = countedByScript;
    countedByScript = this;
    try {
      return getNItems.call(this);
    } finally {
      countedByScript = outer;
    }
  }

  function announce(this: Gio.ListModel, ...change: [number, number, number]): void {
    const [position, removed, added] = change;
    const before = announced.get(this);
    if (before === undefined || ![position, removed, added].every(isCount)) {
      return itemsChanged.apply(this, change);
    }
    const now = count.call(this);
    announced.set(this, now);
    if (position + removed <= before && before - removed + added === now) {
      return itemsChanged.apply(this, change);
    }
    // The model has changed all the same, and its views must not stay behind.
    itemsChanged.call(this, 0, before, now);
    throw new RangeError(
      `${this.constructor.name}.itemsChanged(${change.join(", ")}) does not fit a model that had ` +
        `${before} items and has ${now}. Call it right after each change, with the position, the ` +
        "number removed and the number added.",
    );
  }

  defineMember(methods, "getNItems", count);
  defineMember(methods, "itemsChanged", announce);
  defineMember(methods, "emit", function (this: Gio.ListModel, name: string, ...args: unknown[]) {
    const isChange = kebabCase(String(name)) === "items-changed";
    return isChange ? Reflect.apply(announce, this, args) : emit.call(this, name, ...args);
  });
}
