/** The types of the props that drag sources and drop targets take in Mullion's own way. */

import type * as Gdk from "../ffi/generated/gdk.js";
import type { CallbackResult } from "../ffi/base/declared-types.ts";
import type { Content, ContentType } from "../reconciler/content.ts";

/** What a `GtkDragSource` takes. */
export interface DragSourceExtras<Self> {
  /** What is dragged: a plain value, or a `Gdk.ContentProvider`. */
  content: Content;
  /** Gives the content as a drag starts. Null prevents the drag, and no result means `content`. */
  onPrepare: (x: number, y: number, self: Self) => Content | null | void;
}

/** What a `GtkDropTarget` takes. */
export interface DropTargetExtras<Self> {
  /** What it takes, best first, such as `[Gdk.FileList, String]`. */
  types: readonly ContentType[];
  /** Gets a value of one of `types`, and may declare it as such. Returning false refuses it. */
  onDrop(value: unknown, x: number, y: number, self: Self): unknown;
  /** Is asked about a drag of one of `types`. Returning false ignores it. */
  onAccept: (drop: Gdk.Drop, self: Self) => CallbackResult<boolean>;
}
