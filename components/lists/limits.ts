/** How large a tree may be. Past this it is all but certainly endless. */

import type { Node } from "../../reconciler/tree/node.ts";

export const MOST_LEVELS = 1000;
/** Below the roots, whose number is that of an array which the app already has. */
export const MOST_UNFOLDED_ROWS = 5_000_000;
/** Below the roots, in search of the item that `scrollToId` names. */
export const MOST_SEARCHED_ITEMS = 1_000_000;

const ENDLESS_CURE = "Have getChildren return null for a leaf, or leave autoexpand out.";

const grouped = (count: number) => count.toLocaleString("en");

export function tooDeepError(list: Node, cure = ENDLESS_CURE): RangeError {
  return new RangeError(
    `<${list.type}> has a tree of more than ${grouped(MOST_LEVELS)} levels. ${cure}`,
  );
}

export function tooLongSearchError(list: Node): RangeError {
  return new RangeError(
    `<${list.type}> prop "scrollToId" names none of the first ${grouped(MOST_SEARCHED_ITEMS)} ` +
      'items in branches. Open the branches above that item with "expanded".',
  );
}

export function tooManyRowsError(list: Node): RangeError {
  return new RangeError(
    `<${list.type}> has more than ${
      grouped(MOST_UNFOLDED_ROWS)
    } rows in expanded branches. ${ENDLESS_CURE}`,
  );
}
