import type * as Gio from "../generated/gio.js";

/** The items of a list model, which the caller knows the class of. */
export function itemsOf<T>(model: Gio.ListModel): T[] {
  return Array.from({ length: model.getNItems() }, (_, at) => model.getItem(at) as T);
}
