/** Maps GIR's types to those of the symbol tables. */

import type { ContainerSpec, TypeSpec, ValueSpec } from "../../../ffi/base/schema.ts";
import { BASIC_TYPES, pointerDepth } from "./basic-types.ts";
import { membersOf, structInPlace } from "./by-value.ts";
import { COPY_FUNCTIONS, EXCLUDED_STRUCTS, Gap } from "./corrections.ts";
import type { GirNode, Repository } from "./gir.ts";
import { layoutOf } from "./layout.ts";

const RAW_POINTER = "has an untyped pointer";
const CONTAINERS = ["List", "SList", "Array", "PtrArray", "ByteArray", "HashTable"];
const OWN_FORMS: Readonly<Record<string, string>> = {
  "GLib.Error": "GLib.Error",
  "GObject.Value": "value",
  "GObject.Closure": "closure",
};

/** Names that do not say whether a container holds the number in a pointer, or points to it. */
const WORD_SIZED = /^g(u?long|s?size|u?intptr)$/;
const WIDE_NUMBER = /^([iu]64|f32|f64|float|double)$/;

/** Their floats are sizes and places, of which one NaN can spoil a whole drawing. */
const DRAWING = /^(Adw|cairo|Gdk|GdkPixbuf|Graphene|Gsk|Gtk|Pango|PangoCairo)$/;
const WITH_NAN: Readonly<Record<string, string>> = { f32: "float", f64: "double" };

function isForDrawing(node: GirNode): boolean {
  if (node.parent) return isForDrawing(node.parent);
  return DRAWING.test(node.namespace.name) ||
    node.all("include").some(({ name }) => name === "Gtk");
}

function basicType(node: GirNode): string {
  const type = BASIC_TYPES[node.name];
  return type in WITH_NAN && !isForDrawing(node) ? WITH_NAN[type] : type;
}

export const isStruct = (node?: GirNode): boolean =>
  node?.tag === "record" || node?.tag === "union";

export class TypeMapper {
  constructor(readonly repository: Repository) {}

  /** Whether a struct can be duplicated, and so can be kept or given away. */
  isCopyable(struct: GirNode): boolean {
    return struct.qualifiedName in COPY_FUNCTIONS || !!struct.attributes["glib:get-type"] ||
      !!layoutOf(this.repository, struct)?.isPlain;
  }

  /** Why a struct gets no class, if it gets none. */
  structGap(struct: GirNode): string | undefined {
    const name = struct.qualifiedName;
    if (struct.attributes["glib:is-gtype-struct-for"]) return "is for subclassing in C";
    if (EXCLUDED_STRUCTS.includes(name)) return "has a struct that JavaScript has its own form of";
    if (/Private$|^\w+\._/.test(name)) return "has a private struct";
    const isCore = /^(GLib|GObject)\./.test(name);
    // Most of GLib's plain structs are locks and the like, which a copy would break.
    const isUsable = isCore
      ? struct.attributes["glib:get-type"] || name === "GLib.TimeVal"
      : this.isCopyable(struct);
    if (isUsable) return undefined;
    // An opaque struct that a library lends out is safe to pass back to it.
    if (!isCore && !struct.first("field")) return undefined;
    if (!this.isOnlyLent(struct)) return "has a struct without a way to copy it";
  }

  /** Whether another library's struct cannot be copied, and yet is of use in a callback. */
  isOnlyLent(struct: GirNode): boolean {
    if (!struct.isForeign || !isStruct(struct) || this.isCopyable(struct)) return false;
    return struct.parent!.all("callback").some((callback) =>
      callback.first("parameters")?.all("parameter")
        .some((parameter) => parameter.first("type")?.name === struct.name)
    );
  }

  /** The value that a parameter, a return value or a property holds. */
  value(holder: GirNode, indirection = 0, indexShift = 0): ValueSpec {
    const type = this.type(holder, indirection, indexShift);
    const value: ValueSpec = { type }, ownership = holder.attributes["transfer-ownership"];
    if (!this.isPointer(type)) return value;
    const copied = indirection === 0 &&
      structInPlace(this.repository, holder.first("type", "array")!);
    if (copied) return { type, byValue: membersOf(this.repository, copied) };
    const isOut = holder.attributes.direction === "out";
    if (holder.is("nullable") || (holder.is("allow-none") && !isOut)) value.nullable = true;
    if (ownership === "full" || ownership === "container") value.transfer = ownership;
    const target = this.target(type);
    if (value.transfer && isStruct(target) && !this.isCopyable(target!)) {
      throw new Gap("passes the ownership of a struct without a way to free it");
    }
    return value;
  }

  /** The type of a property. Often only its getter's result says what a container holds. */
  propertyType(property: GirNode, ofGetter: TypeSpec | undefined): TypeSpec {
    const node = property.first("type", "array");
    const isContainer = typeof ofGetter === "object" && "container" in ofGetter;
    if (isContainer && node?.qualify(node.name) === `GLib.${ofGetter.container}`) return ofGetter;
    const type = this.type(property, NaN);
    if (this.target(type)?.tag === "callback") throw new Gap("holds a C function");
    return type;
  }

  /** Whether a collection has structs in place, whose bytes point to more memory. */
  holdsPointingStructs(type: TypeSpec): boolean {
    if (typeof type === "string" || !type.inline) return false;
    const struct = this.target("array" in type ? type.array : type.items[0]);
    return !!struct && !layoutOf(this.repository, struct)?.isPlain;
  }

  /** The declaration of a named type. */
  target(type: TypeSpec): GirNode | undefined {
    return typeof type === "string" ? this.repository.find(type) : undefined;
  }

  isPointer(type: TypeSpec): boolean {
    if (typeof type !== "string") return true;
    const tag = this.target(type)?.tag;
    if (tag) return tag !== "enumeration" && tag !== "bitfield";
    return ["utf8", "filename", "value", "openValue", "closure"].includes(type);
  }

  /**
   * The type inside `holder`. `indirection` counts the pointers that its direction explains, and
   * `indexShift` is added to the index of an array's length.
   */
  type(holder: GirNode, indirection = 0, indexShift = 0): TypeSpec {
    const node = holder.first("type", "array");
    if (!node) throw new Gap("is variadic");
    return this.#type(node, indirection, indexShift);
  }

  #type(node: GirNode, indirection: number, indexShift: number): TypeSpec {
    const container = /^GLib\.(\w+)$/.exec(node.qualify(node.name))?.[1] ?? "";
    if (CONTAINERS.includes(container)) return this.#container(node, container);
    if (node.tag === "array") return this.#array(node, indirection, indexShift);
    const type = this.#named(node), depth = pointerDepth(node) - indirection;
    const isExplained = typeof type !== "string" || !(depth > (this.isPointer(type) ? 1 : 0));
    if (!isExplained) {
      throw new Gap("has a pointer that its annotations do not explain");
    }
    return type;
  }

  #named(node: GirNode): TypeSpec {
    if (node.name in BASIC_TYPES) return basicType(node);
    if (node.name === "gpointer" || !node.name) throw new Gap(RAW_POINTER);
    const name = node.qualify(node.name), target = this.repository.find(name);
    if (name === "GObject.Type" || name === "GLib.Type") return "gtype";
    if (name === "GLib.Strv") return { array: "utf8", zeroTerminated: true };
    if (name in OWN_FORMS) return OWN_FORMS[name];
    // Mullion's own bindings do not depend on what else is bound.
    if (!target || (target.isForeign && !node.isForeign)) {
      throw new Gap("has a type from a library that has no bindings");
    }
    if (target.tag === "alias") return this.#named(target.first("type")!);
    const gap = isStruct(target) && this.structGap(target);
    if (gap) throw new Gap(gap);
    return name;
  }

  #container(node: GirNode, container: string): ContainerSpec {
    if (container === "ByteArray") return { container, items: [] };
    const nodes = node.all("type", "array");
    const items = nodes.map((item) => this.#item(item));
    if (items.length === 0) throw new Gap(RAW_POINTER);
    if (container === "Array") {
      const struct = items[0] === "value" || this.#hasLayout(items[0]);
      return { container, items, ...struct && !(pointerDepth(nodes[0]) > 0) && { inline: true } };
    }
    const isUnclear = (item: TypeSpec, index: number) =>
      WIDE_NUMBER.test(String(item)) &&
      (container !== "HashTable" || WORD_SIZED.test(nodes[index].name) ||
        (index === 0 && nodes[0].name === "gfloat"));
    if (items.some(isUnclear)) {
      throw new Gap("has a container that may hold numbers or point to them");
    }
    return { container: container as ContainerSpec["container"], items };
  }

  #hasLayout(type: TypeSpec): boolean {
    const target = this.target(type);
    return isStruct(target) && !!layoutOf(this.repository, target!);
  }

  #item(node: GirNode): TypeSpec {
    const type = this.#type(node, NaN, 0);
    if (this.target(type)?.tag === "callback") throw new Gap("has a collection of C functions");
    return type;
  }

  #array(node: GirNode, indirection: number, indexShift: number): TypeSpec {
    const { length, "fixed-size": fixed, "zero-terminated": terminated } = node.attributes;
    const itemDepth = pointerDepth(node) - indirection - 1;
    const item = node.first("type", "array");
    if (!item) throw new Gap(RAW_POINTER);
    let array = this.#item(item);
    const isChar = item.name === "gchar" || /char\b/.test(node.attributes["c:type"] ?? "");
    // A `char *` with a length is sometimes annotated as an array of strings.
    if ((array === "i8" && isChar) || (array === "utf8" && itemDepth === 0)) array = "u8";
    const holdsStructs = array === "value" || isStruct(this.target(array));
    const isInline = holdsStructs && itemDepth === 0;
    if (isInline && array !== "value" && !this.#hasLayout(array)) {
      throw new Gap("has an array of opaque structs");
    }
    const spec = { array, ...isInline && { inline: true as const } };
    if (length) return { ...spec, length: Number(length) + indexShift };
    if (fixed) return { ...spec, fixed: Number(fixed) };
    if (terminated === "0") throw new Gap("has an array of unknown length");
    return { ...spec, zeroTerminated: true };
  }
}
