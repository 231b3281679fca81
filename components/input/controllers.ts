/** Event controllers whose C defaults do nothing, and drag and drop with plain values. */

import type { CallbackResult } from "../../ffi/base/declared-types.ts";
import { immediateResult, mismatch, valueError } from "../../ffi/base/errors.ts";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import { carrierType, unload } from "../../ffi/subclass/carrier.ts";
import { defineTraits, type Fire, type HandlerRule } from "../../reconciler/elements/traits.ts";
import { checkAs } from "../../reconciler/props/checks.ts";
import { listen } from "../../reconciler/props/handlers.ts";
import { type Node, nodes, type Props } from "../../reconciler/tree/node.ts";
import {
  carriesOneOf,
  checkContent,
  checkContentType,
  type Content,
  type ContentType,
  gtypeOfContent,
  isOwnObject,
  providerOf,
} from "./content.ts";

const { COPY, MOVE, LINK } = Gdk.DragAction;

defineTraits("GtkEventControllerScroll", {
  props: { flags: { fallback: Gtk.EventControllerScrollFlags.BOTH_AXES } },
});

/** GTK has a picture for text, files and colours, but none for an object of ours. */
function dragOwnPicture(source: Gtk.DragSource, x: number, y: number): void {
  const widget = source.getWidget()!, native = widget.getNative()!, snapshot = new Gtk.Snapshot();
  const [, own] = widget.computeBounds(native), [, whole] = native.computeBounds(native);
  // Cut from the window, as most widgets draw no background of their own.
  const [left, top] = [whole.getX() - own.getX(), whole.getY() - own.getY()];
  snapshot.pushClip(own.offsetR(-own.getX(), -own.getY()));
  snapshot.translate(new Graphene.Point({ x: left, y: top }));
  Gtk.WidgetPaintable.new(native).snapshot(snapshot, whole.getWidth(), whole.getHeight());
  snapshot.pop();
  source.setIcon(snapshot.toPaintable(own.size), Math.round(x), Math.round(y));
}

/** The handlers of signals that only the first one connected gets to hear. */
const soleHandlers = new WeakMap<Node, Fire>();
const soleHandler: HandlerRule<object> = (_self, fire, node) => void soleHandlers.set(node, fire);

function prepare(source: Gtk.DragSource, x: number, y: number): Gdk.ContentProvider | null {
  const node = nodes.get(source)!, given = immediateResult(soleHandlers.get(node)?.(x, y));
  if (given === null) return null;
  const problem = given !== undefined && checkContent(given);
  if (problem) throw valueError("The result of <GtkDragSource>'s onPrepare", problem);
  const { content, icon } = node.applied;
  if (!icon && isOwnObject(given ?? content)) dragOwnPicture(source, x, y);
  return given === undefined ? source.getContent() : providerOf(given as Content);
}

/** It often comes from a pointer, whose coordinates are fractions. */
const checkHotspot = (value: unknown) =>
  checkAs("i32")(typeof value === "number" ? Math.round(value) : value);

function writeIcon(source: Gtk.DragSource, { icon, iconHotX, iconHotY }: Props): void {
  source.setIcon(
    icon as Gdk.Paintable ?? null,
    Math.round(iconHotX as number ?? 0),
    Math.round(iconHotY as number ?? 0),
  );
}

defineTraits<Gtk.DragSource>("GtkDragSource", {
  joints: [{ names: ["icon", "iconHotX", "iconHotY"], write: writeIcon }],
  props: {
    icon: { check: checkAs("Gdk.Paintable") },
    iconHotX: { check: checkHotspot },
    iconHotY: { check: checkHotspot },
    content: {
      replacesProperty: true,
      check: checkContent,
      write: (source, content?: Content) =>
        source.setContent(content === undefined ? null : providerOf(content)),
    },
  },
  handlers: { onPrepare: soleHandler },
  created: (source, node) => listen(node, source, "prepare", prepare),
});

/** The GType in which a target would take a drag with these formats; 0 if it would not. */
export function acceptedType(
  target: Gtk.DropTarget,
  formats: Gdk.ContentFormats,
  provider: Gdk.ContentProvider | null | undefined,
): number {
  const gtype = target.getFormats()?.matchGtype(formats) ?? 0;
  if (gtype !== carrierType()) return gtype;
  const types = nodes.get(target)?.applied.types as ContentType[] ?? [];
  return provider && carriesOneOf(provider, types) ? gtype : 0;
}

function accept(target: Gtk.DropTarget, drop: Gdk.Drop): boolean {
  return (drop.getActions() & target.getActions()) !== 0 &&
    acceptedType(target, drop.getFormats(), drop.getDrag()?.getContent()) !== 0 &&
    immediateResult(soleHandlers.get(nodes.get(target)!)?.(drop)) !== false;
}

/** To GTK no result means no action, so a handler that only highlights would refuse the drop. */
function withAction(signal: "enter" | "motion"): HandlerRule<Gtk.DropTarget> {
  return (target, fire) =>
    target.connect(signal, (self, x, y) => {
      const common = self.getActions() & (self.getCurrentDrop()?.getActions() ?? ~0);
      const chosen = immediateResult(fire(x, y)) as Gdk.DragAction | undefined;
      return chosen ?? [COPY, MOVE, LINK].find((action) => common & action) ?? 0;
    });
}

function checkTypes(types: unknown): string | undefined {
  if (!Array.isArray(types)) return mismatch("an array, such as [String]", types);
  const problem = types.map(checkContentType).find(Boolean);
  return problem && `has an item that ${problem}`;
}

defineTraits<Gtk.DropTarget>("GtkDropTarget", {
  props: {
    actions: { fallback: COPY },
    types: {
      check: checkTypes,
      write: (target, types: ContentType[] = []) => target.setGtypes(types.map(gtypeOfContent)),
    },
  },
  handlers: {
    onAccept: soleHandler,
    onEnter: withAction("enter"),
    onMotion: withAction("motion"),
    onDrop: (target, fire, node) =>
      target.connect(
        "drop",
        (_self, value, x, y) =>
          node.applied.onDrop != null && immediateResult(fire(unload(value), x, y)) !== false,
      ),
  },
  created: (target, node) => listen(node, target, "accept", accept),
});

/** What a `GtkDragSource` takes. */
export interface DragSourceContent<Self> {
  /** What is dragged: a plain value, or a `Gdk.ContentProvider`. */
  content: Content;
  /** The picture that follows the pointer. */
  icon: Gdk.Paintable;
  /** How far the pointer is from the left of `icon`. 0 by default. */
  iconHotX: number;
  /** How far the pointer is from the top of `icon`. 0 by default. */
  iconHotY: number;
  /** Gives the content as a drag starts. Null prevents the drag, and no result means `content`. */
  onPrepare: (x: number, y: number, self: Self) => Content | null | void;
}

/** What a `GtkDropTarget` takes. */
export interface DropTargetContent<Self> {
  /** What it takes, best first, such as `[Gdk.FileList, String]`. */
  types: readonly ContentType[];
  /** Gets a value of one of `types`, and may declare it as such. Returning false refuses it. */
  onDrop(value: unknown, x: number, y: number, self: Self): unknown;
  /** Is asked about a drag of one of `types`. Returning false ignores it. */
  onAccept: (drop: Gdk.Drop, self: Self) => CallbackResult<boolean>;
}

/** The props that these rows add, by GType name. */
export interface ControllerExtras<Self> {
  GtkDragSource: DragSourceContent<Self>;
  GtkDropTarget: DropTargetContent<Self>;
}
