/** Reads the values of a namespace's constants. */

import { Gap } from "./corrections.ts";
import type { Coverage } from "./coverage.ts";
import type { GirNode } from "./gir.ts";

export type Constant = [name: string, value: string | number | bigint | boolean];

function valueOf(node: GirNode): Constant[1] {
  if (!/^[A-Z]/.test(node.name)) throw new Gap("has a name that does not start with a capital");
  const text = node.attributes.value ?? "";
  const type = node.first("type")?.name;
  if (type === "utf8" || type === "filename") return text;
  if (type === "gboolean") return text === "true";
  const number = Number(text);
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  if (text.trim() === "" || !Number.isFinite(number)) {
    throw new Gap("has a value that is no number");
  }
  return number;
}

export function constantsOf(root: GirNode, coverage: Coverage): Constant[] {
  const constants = new Map<string, Constant[1]>();
  for (const node of root.all("constant")) {
    coverage.attempt(node, () => constants.set(node.name, valueOf(node)));
  }
  return [...constants];
}
