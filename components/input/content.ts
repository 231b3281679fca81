/** Plain values as the content of a drag or of the clipboard, and the types that ask for them. */

import type { TypeArgument } from "../../ffi/base/declared-types.ts";
import { mismatch } from "../../ffi/base/errors.ts";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GObject from "../../ffi/generated/gobject.js";
import { carrierType, carry, unload } from "../../ffi/subclass/carrier.ts";
import { inferGType } from "../../ffi/marshal/gvalue.ts";
import { Fundamental } from "../../ffi/object/gtype.ts";
import { isA } from "../../ffi/object/instance.ts";
import { type Check, checkAs } from "../../reconciler/props/checks.ts";

/**
 * What can be dragged or copied. Text, textures, colours, a file and an array of files reach other
 * programs too. Any other object stays in this one, and arrives as itself.
 */
export type Content = string | number | boolean | object;

/** `String`, `Number`, `Boolean`, `Object`, a class of yours or of the bindings, or a GType. */
export type ContentType = TypeArgument | (abstract new (...args: never[]) => unknown);

const PRIMITIVES = new Map<unknown, number>([
  [String, Fundamental.STRING],
  [Number, Fundamental.DOUBLE],
  [Boolean, Fundamental.BOOLEAN],
]);

export const checkContent: Check = (value) => {
  if (typeof value === "string") return checkAs("utf8")(value);
  if (value !== null && ["number", "boolean", "object"].includes(typeof value)) return undefined;
  return mismatch("a string, a number, a boolean or an object", value);
};

const isOwnClass = (type: unknown): type is new () => unknown =>
  typeof type === "function" && !PRIMITIVES.has(type) && !("gtype" in type) && "prototype" in type;

export const checkContentType: Check = (type) =>
  PRIMITIVES.has(type) || isOwnClass(type) || !checkAs("gtype")(type)
    ? undefined
    : mismatch("String, Number, Boolean, Object, a class or a GType", type);

/** The GType in which content of a checked type travels. */
export function gtypeOfContent(type: ContentType): number {
  if (typeof type === "number") return type;
  return "gtype" in type ? type.gtype : PRIMITIVES.get(type) ?? carrierType();
}

/** Whether content is a JavaScript object that GTK knows nothing of. */
export function isOwnObject(content: unknown): boolean {
  return typeof content === "object" && content !== null && !inferGType(content) &&
    !isFileArray(content);
}

function isFileArray(content: unknown): content is Gio.File[] {
  return Array.isArray(content) && content.length > 0 && content.every((f) => isA(f, "GFile"));
}

// GDK converts for other programs by the exact type, which is never that of a file or a texture.
function valueOf(content: Content): unknown {
  if (typeof content === "number") return new GObject.Value(Fundamental.DOUBLE, content);
  if (isA(content, "GFile")) return new GObject.Value(Gio.File, content);
  if (isA(content, "GdkTexture")) return new GObject.Value(Gdk.Texture, content);
  if (isFileArray(content)) return Gdk.FileList.newFromArray(content);
  return isOwnObject(content) ? carry(content) : content;
}

/** The provider of checked content. */
export function providerOf(content: Content): Gdk.ContentProvider {
  if (content instanceof Gdk.ContentProvider) return content;
  return Gdk.ContentProvider.newForValue(valueOf(content));
}

/** What a provider in this process has in one GType. */
export function contentIn(provider: Gdk.ContentProvider, gtype: number): unknown {
  const value = new GObject.Value(gtype);
  provider.getValue(value);
  return value.unpack();
}

/** Whether a provider's JavaScript object is of one of `types`. Those all share one GType. */
export function carriesOneOf(
  provider: Gdk.ContentProvider,
  types: readonly ContentType[],
): boolean {
  const content = unload(contentIn(provider, carrierType()));
  return types.some((type) => isOwnClass(type) && content instanceof type);
}
