/** Describes to libffi a struct that C passes by value, and not by pointer. */

import { pointerDepth } from "./basic-types.ts";
import { Gap } from "./corrections.ts";
import type { GirNode, Repository } from "./gir.ts";
import { isArrayInPlace, layoutOf } from "./layout.ts";

/** Beyond this size, no ABI of ours tells a mixed struct's members apart. */
const MOST_IN_REGISTERS = 16;
const WORD_SIZE = 8;

const isFloat = (member: string) => member === "float" || member === "double";

/** The struct that a `<type>` holds in place, if it holds one whose fields are known. */
export function structInPlace(repository: Repository, type: GirNode): GirNode | undefined {
  if (type.tag !== "type" || pointerDepth(type) !== 0) return undefined;
  const target = repository.find(type.qualify(type.name));
  if (target?.tag === "alias") return structInPlace(repository, target.first("type")!);
  const isStruct = target?.tag === "record" || target?.tag === "union";
  return isStruct && !target.is("pointer") && layoutOf(repository, target) ? target : undefined;
}

/** The floats and the other scalars in a declaration, in order. */
function scalarsIn(repository: Repository, node: GirNode): string[] {
  const inner = (children: GirNode[]) => children.flatMap((each) => scalarsIn(repository, each));
  if (isArrayInPlace(node)) {
    return new Array(Number(node.attributes["fixed-size"])).fill(inner(node.all("type", "array")))
      .flat();
  }
  if (node.tag === "array" || node.tag === "callback") return ["integer"];
  if (node.tag !== "type") {
    return inner(node.all("field", "record", "union", "type", "array", "callback"));
  }
  if (pointerDepth(node) > 0) return ["integer"];
  if (node.name === "gfloat" || node.name === "gdouble") return [node.name.slice(1)];
  const target = repository.find(node.qualify(node.name));
  const isCompound = ["alias", "record", "union"].includes(target?.tag ?? "");
  return isCompound ? scalarsIn(repository, target!) : ["integer"];
}

/** The members of a struct that C would pass just as it does this one. */
export function membersOf(repository: Repository, struct: GirNode): string[] {
  const { size, alignment, offsets } = layoutOf(repository, struct)!;
  const scalars = scalarsIn(repository, struct);
  const [first] = scalars;
  const unit = first === "float" ? 4 : WORD_SIZE;
  if (alignment > WORD_SIZE) throw new Gap("passes a vector by value");
  if (isFloat(first) && scalars.every((each) => each === first)) {
    return new Array(size / unit).fill(first);
  }
  if (size > MOST_IN_REGISTERS || !scalars.some(isFloat)) {
    return new Array(size / alignment).fill(`uint${8 * alignment}`);
  }
  // Floats and integers go in different registers, so here each member's place matters.
  const isFlat = struct.tag === "record" && offsets.size === scalars.length;
  if (!isFlat) throw new Gap("passes by value a struct whose registers are not known");
  const starts = [...offsets.values()];
  return scalars.map((scalar, index) => {
    // An integer takes the padding after it, as far as its own place is aligned.
    const room = (starts[index + 1] ?? size) - starts[index];
    const width = [8, 4, 2, 1].find((each) => each <= room && starts[index] % each === 0)!;
    return isFloat(scalar) ? scalar : `uint${8 * width}`;
  });
}
