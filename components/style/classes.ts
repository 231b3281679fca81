/** Keeps the sheet small however many values a template is given, by following who has a class. */

import type { Node } from "../../reconciler/tree/node.ts";
import { afterPlacement } from "../../reconciler/tree/pending.ts";
import { watchClasses } from "../widget.ts";
import { exclude, include, isSheetStale, updateSheet } from "./sheet.ts";
import type { Style } from "./style.ts";

/** How many classes stay in the sheet after their last element, as they may well come back. */
const SPARE_LIMIT = 128;

const byName = new Map<string, Style>();
const byNode = new WeakMap<Node, Set<Style>>();
/** Oldest first. */
const spare = new Set<Style>();
let isUpdateQueued = false;

function release(style: Style): void {
  if (--style.users > 0 || style.values.length === 0) return;
  spare.add(style);
  if (spare.size <= SPARE_LIMIT) return;
  const [oldest] = spare;
  spare.delete(oldest);
  exclude(oldest, false);
  // The app may still hold the name of any other.
  if (!oldest.site.isInline) return;
  byName.delete(oldest.name);
  oldest.site.forget(oldest);
}

function stylesOf(node: Node): Set<Style> {
  const known = byNode.get(node);
  if (known) return known;
  const styles = new Set<Style>();
  byNode.set(node, styles);
  node.onDispose(() => styles.forEach(release));
  return styles;
}

/** Call when an element gains or loses a class. */
export function onClassChange(node: Node, name: string, isAdded: boolean): void {
  const style = byName.get(name);
  if (!style) return;
  const styles = stylesOf(node);
  if (!isAdded) return void (styles.delete(style) && release(style));
  if (!styles.has(style)) style.users++;
  styles.add(style);
  spare.delete(style);
  include(style);
  if (isUpdateQueued || !isSheetStale()) return;
  isUpdateQueued = true;
  // Before a window is shown or a layout effect measures.
  afterPlacement(node.tree.top, () => {
    isUpdateQueued = false;
    updateSheet();
  });
}

/** Makes a class ready for use, and gives its name. */
export function offerClass(style: Style): string {
  if (byName.size === 0) watchClasses(onClassChange);
  byName.set(style.name, style);
  include(style);
  return style.name;
}
