/** Works out where the fields of a C struct lie, on a 64-bit Linux. */

import type { GirNode, Repository } from "./gir.ts";
import { BASIC_TYPES, pointerDepth } from "./basic-types.ts";

interface Extent {
  readonly size: number;
  readonly alignment: number;
  /** It holds no pointer, so copying its bytes copies it. */
  readonly isPlain: boolean;
}

/** A struct's extent, and the offset of each field but the bit fields. */
export interface Layout extends Extent {
  readonly offsets: ReadonlyMap<GirNode, number>;
  /** Where each bit field starts, in bits. */
  readonly firstBits: ReadonlyMap<GirNode, number>;
}

const POINTER: Extent = { size: 8, alignment: 8, isPlain: false };
const scalar = (size: number): Extent => ({ size, alignment: size, isPlain: true });
const alignUp = (offset: number, alignment: number) => Math.ceil(offset / alignment) * alignment;

function extentOfBasic(basic: string): Extent {
  if (basic === "utf8" || basic === "filename") return POINTER;
  const bits = basic === "gtype" ? 64 : Number(/\d+$/.exec(basic)?.[0] ?? 32);
  return scalar(bits / 8);
}

/** Whether a field's type is an array itself, and not a pointer to one. */
export function isArrayInPlace({ tag, attributes }: GirNode): boolean {
  return tag === "array" && !!attributes["fixed-size"] && !attributes["c:type"]?.endsWith("*");
}

function extentOf(repository: Repository, holder: GirNode): Extent | undefined {
  const type = holder.first("type", "array", "callback");
  if (!type) return undefined;
  if (isArrayInPlace(type)) {
    const item = extentOf(repository, type);
    return item && { ...item, size: item.size * Number(type.attributes["fixed-size"]) };
  }
  if (type.tag !== "type" || pointerDepth(type) > 0 || type.name === "gpointer") return POINTER;
  if (type.name in BASIC_TYPES) return extentOfBasic(BASIC_TYPES[type.name]);
  const target = repository.find(type.qualify(type.name));
  if (target?.tag === "alias") return extentOf(repository, target);
  if (target?.tag === "callback") return POINTER;
  if (target?.tag === "enumeration" || target?.tag === "bitfield") return scalar(4);
  return target && layoutOf(repository, target);
}

/** The layout of a record or union; undefined for an opaque one. */
export function layoutOf(repository: Repository, struct: GirNode): Layout | undefined {
  const members = struct.all("field", "record", "union");
  if (members.length === 0) return undefined;
  const offsets = new Map<GirNode, number>();
  const firstBits = new Map<GirNode, number>();
  // GIR shows the portable form of Graphene's vector, but the library is built with SIMD.
  let alignment = struct.qualifiedName === "Graphene.Simd4F" ? 16 : 1;
  let nextBit = 0, size = 0, isPlain = true;
  for (const member of members) {
    const extent = (member.tag === "field" ? extentOf : layoutOf)(repository, member);
    if (!extent) return undefined;
    if (struct.tag === "union") nextBit = 0;
    const bits = Number(member.attributes.bits ?? 0), unit = 8 * extent.alignment;
    if (bits === 0 || nextBit % unit + bits > unit) nextBit = alignUp(nextBit, unit);
    if (bits === 0) offsets.set(member, nextBit / 8);
    else firstBits.set(member, nextBit);
    nextBit += bits || 8 * extent.size;
    size = Math.max(size, Math.ceil(nextBit / 8));
    alignment = Math.max(alignment, extent.alignment);
    isPlain &&= extent.isPlain;
  }
  return { size: alignUp(size, alignment), alignment, isPlain, offsets, firstBits };
}
