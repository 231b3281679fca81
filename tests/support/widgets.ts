import * as Gtk from "@mullion/ui/gtk";
import { childrenOf } from "../../testing/tree.ts";

export { childrenOf };

/** The widgets of a class at any depth under `parent`, in order. */
export function findAll<T>(parent: Gtk.Widget, type: abstract new (...args: never[]) => T): T[] {
  return childrenOf(parent)
    .flatMap((child) => [...child instanceof type ? [child as T] : [], ...findAll(child, type)]);
}

/** The text of each label under `parent` that has any and that is not hidden. */
export function texts(parent: Gtk.Widget): string[] {
  return findAll(parent, Gtk.Label)
    .filter((label) => label.isVisible())
    .map((label) => label.getText())
    .filter(Boolean);
}
