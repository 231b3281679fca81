/** Decides which of a struct's fields can be read, and which written. */

import { camelCase } from "../../../ffi/base/names.ts";
import type { FieldSpec, TypeMembers, TypeSpec } from "../../../ffi/base/schema.ts";
import { pointerDepth } from "./basic-types.ts";
import { Gap, ZEROABLE_STRUCTS } from "./corrections.ts";
import type { Coverage } from "./coverage.ts";
import type { GirNode } from "./gir.ts";
import { isArrayInPlace, type Layout, layoutOf } from "./layout.ts";
import { BORROWERS } from "./memory-corrections.ts";
import { isStruct, type TypeMapper } from "./value-types.ts";

const REFERENCE_COUNT = /ref_?count/;
/** Names of numbers by which C finds its way in the memory that a struct points to. */
const MEASURE = /(^|_)(n|num|len|length|size|count|offset|alloc\w*|capacity|stride|type|kind)(_|$)/;
const WORD_BITS = 32;

const isPublic = (field: GirNode) => !field.is("private") && field.attributes.readable !== "0";

const isTerminated = ({ attributes }: GirNode) =>
  !attributes.length && attributes["zero-terminated"] !== "0";

/** Whether any value of its numbers leaves a struct's pointers good. */
function hasFreeNumbers(types: TypeMapper, struct: GirNode): boolean {
  if (struct.tag === "union" || struct.first("union")) return false;
  if (BORROWERS.get(struct.qualifiedName) || /Iter(ator)?$/.test(struct.name)) return false;
  return struct.all("field").every((field) => {
    const array = field.first("array");
    const type = field.first("type");
    if (MEASURE.test(field.name) || REFERENCE_COUNT.test(field.name)) return false;
    if (array) return isArrayInPlace(array) || isTerminated(array);
    // A pointer to anything but a string or a named type may be an array.
    return !type || !(pointerDepth(type) > 0) || ["utf8", "filename"].includes(type.name) ||
      !!types.repository.find(type.qualify(type.name));
  });
}

/** Whether values of a type, held in place, have no pointers. */
function isPlain(types: TypeMapper, { type, inline }: Omit<FieldSpec, "offset">): boolean {
  if (typeof type !== "string") {
    return !!inline && "array" in type && isPlain(types, { type: type.array, inline: type.inline });
  }
  if (inline) return !!layoutOf(types.repository, types.target(type)!)?.isPlain;
  return !types.isPointer(type);
}

function namedField(types: TypeMapper, type: TypeSpec, node: GirNode) {
  const target = types.target(type);
  if (target?.tag === "callback" || type === "closure") throw new Gap("holds a C function");
  if (type === "value") throw new Gap("holds a GValue");
  const isInline = !!target && types.isPointer(type) && !(pointerDepth(node) > 0);
  if (isInline && !isStruct(target)) throw new Gap("holds an instance in place");
  return { type, ...isInline && { inline: true as const } };
}

function contentsOf(types: TypeMapper, field: GirNode): Omit<FieldSpec, "offset"> {
  const node = field.first("type", "array");
  if (!node) throw new Gap("holds a C function");
  const type = types.type(field);
  if (typeof type === "string") return namedField(types, type, node);
  if (!("array" in type) || type.zeroTerminated) return { type };
  const { length, ...array } = type;
  if (length !== undefined) {
    const counter = field.parent!.all("field")[length];
    if (!counter || !isPublic(counter)) throw new Gap("has an array of unknown length");
    return { type: array, countedBy: camelCase(counter.name) };
  }
  if (!isArrayInPlace(node)) return { type };
  if (typeof type.array !== "string") throw new Gap("has an array of arrays");
  const item = namedField(types, type.array, node.first("type")!);
  return { type: { array: item.type, inline: item.inline, fixed: type.fixed }, inline: true };
}

/** It is read-only, as C tends to take such a field's few values on trust. */
function bitField(type: TypeSpec, firstBit: number, field: GirNode): FieldSpec {
  if (!["boolean", "i32", "u32"].includes(type as string)) {
    throw new Gap("is a bit field of an unusual type");
  }
  const offset = 4 * Math.floor(firstBit / WORD_BITS);
  return { offset, type, bits: [firstBit % WORD_BITS, Number(field.attributes.bits)] };
}

function fieldOf(types: TypeMapper, field: GirNode, layout: Layout): FieldSpec {
  const struct = field.parent!;
  const contents = contentsOf(types, field);
  const holdsPointer = !isPlain(types, contents);
  if (holdsPointer && struct.tag === "union") throw new Gap("is a pointer that shares its place");
  const firstBit = layout.firstBits.get(field);
  if (firstBit !== undefined) return bitField(contents.type, firstBit, field);
  const isBookkeeping = contents.type === "gtype" || REFERENCE_COUNT.test(field.name);
  const isWritable = field.is("writable") && !holdsPointer && !isBookkeeping &&
    (field.stated.writable ?? (layout.isPlain || hasFreeNumbers(types, struct)));
  return { offset: layout.offsets.get(field)!, ...contents, writable: isWritable || undefined };
}

/** What a struct's table says of its memory. */
export function structFacts(types: TypeMapper, struct: GirNode, coverage: Coverage): TypeMembers {
  const layout = layoutOf(types.repository, struct);
  if (!layout) return {};
  const fields: Record<string, FieldSpec> = {};
  for (const field of struct.all("field").filter(isPublic)) {
    coverage.attempt(field, () => fields[camelCase(field.name)] = fieldOf(types, field, layout));
  }
  const isOpen = layout.isPlain && struct.all("field").every(isPublic);
  return {
    size: layout.size,
    constructible: isOpen || ZEROABLE_STRUCTS.test(struct.qualifiedName) || undefined,
    fields: Object.keys(fields).length > 0 ? fields : undefined,
  };
}
