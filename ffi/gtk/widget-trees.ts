/** Lets the collector free a dropped widget tree whole, whatever its handlers capture. */

import { wordFunction } from "../native/c-call.ts";
import type { Address } from "../native/memory.ts";
import { type Handle, handleAt } from "../object/lifetime.ts";
import { parentOf, referenceCount, widgetOfController } from "../object/parts.ts";

const rootOf = wordFunction("gtk", "gtk_widget_get_root", 1, "word");
const focusOf = wordFunction("gtk", "gtk_root_get_focus", 1, "word");
const focusChildOf = wordFunction("gtk", "gtk_widget_get_focus_child", 1, "word");

/** Whether nothing holds a child but its own tree and its wrapper. */
function isHeldByTreeAlone(widget: Address, parent: Address): boolean {
  const others = referenceCount(widget) - 1 - (handleAt(widget)?.references ?? 0);
  if (others === 0) return true;
  const root = rootOf(widget);
  return others ===
    Number(focusChildOf(parent) === widget) + Number(root !== 0 && focusOf(root) === widget);
}

/**
 * A child's handler that captures the parent makes a cycle through C: the parent holds the child,
 * so the child's wrapper is rooted. Where the top of a tree is no longer rooted, this hands each
 * wrapper in it to its nearest wrapped ancestor, so that the collector sees the whole cycle.
 */
export function entrustDroppedTrees(rooted: Iterable<Handle>): void {
  const holders = new Map<Address, Handle | undefined>();

  /** The unrooted record whose wrapper lives as long as this widget is of any use. */
  function holderOf(widget: Address): Handle | undefined {
    const own = handleAt(widget);
    if (own && !own.isRooted) return own;
    if (holders.has(widget)) return holders.get(widget);
    const parent = parentOf(widget), above = parent ? holderOf(parent) : undefined;
    const holder = above && isHeldByTreeAlone(widget, parent) ? above : undefined;
    if (own && holder) own.entrust(holder);
    holders.set(widget, own ? undefined : holder);
    return own ? (own.isRooted ? undefined : own) : holder;
  }

  let openRoot: Address = 0;
  for (const handle of rooted) {
    const { type, address } = handle;
    if (handle.isFreed) continue;
    if (type.isA("GtkWidget")) {
      // Nearly every widget is in an open window, and needs no more than this look.
      const root = rootOf(address);
      if (root === 0 || (root !== openRoot && !handleAt(root)?.isRooted)) holderOf(address);
      else openRoot = root;
    } else if (
      type.isA("GtkEventController") && referenceCount(address) === 1 + handle.references
    ) {
      const widget = widgetOfController(address), holder = widget && holderOf(widget);
      if (holder) handle.entrust(holder);
    }
  }
}
