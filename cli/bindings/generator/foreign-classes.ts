/** Guesses which of another library's classes `new` can make. One that is made wrongly may crash. */

import type { GirNode, Repository } from "./gir.ts";

/** Whether the namespace's own functions or signals give out a class's instances. */
function isHandedOut(klass: GirNode, node: GirNode = klass.parent!): boolean {
  // Its own members need an instance to begin with.
  if (node.parent === klass && node.tag !== "function") return false;
  const isOutput = node.tag === "return-value" || node.attributes.direction === "out" ||
    node.tag === "glib:signal";
  const mentions = (each: GirNode): boolean =>
    (each.tag === "type" && each.name === klass.name) || each.children.some(mentions);
  return isOutput ? mentions(node) : node.children.some((child) => isHandedOut(klass, child));
}

/** Whether a class has no constructor because only its library is meant to make it. */
export function isMadeByLibrary(repository: Repository, klass: GirNode): boolean {
  if (!klass.isForeign || klass.first("constructor")) return false;
  if (!repository.isA(klass, "Gtk.Widget")) return klass.is("final") || isHandedOut(klass);
  // A widget may be meant for UI files alone, unless it is only the base of another.
  return klass.parent!.all("class").some(({ attributes }) => attributes.parent === klass.name) &&
    !klass.first("property", "method");
}
