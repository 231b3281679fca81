/** Decides which functions and methods get bindings, and under what names. */

import { camelCase } from "../../../ffi/base/names.ts";
import type { CallableSpec } from "../../../ffi/base/schema.ts";
import { applyMemoryFacts } from "./borrowing.ts";
import { exclusionOf, Gap } from "./corrections.ts";
import type { Coverage } from "./coverage.ts";
import type { GirNode } from "./gir.ts";
import { isReadyCallback, parameterNodes, type SignatureMapper } from "./signatures.ts";

/** A function, static function or method that has a binding. */
export interface Callable {
  readonly name: string;
  readonly node: GirNode;
  readonly spec: CallableSpec;
}

/** The members that `GObject.Object` adds by hand, which no subclass may hide. */
const RESERVED = ["connect", "disconnect", "emit", "getProperty", "setProperty"];

const ASYNC_WITH_CLOSURES = /_async_with_closures$/;

const symbolOf = (node: GirNode) => node.attributes["c:identifier"]!;
const publicName = (node: GirNode) => node.attributes.shadows ?? node.name;

/** The introspectable callables directly inside a type or a namespace. */
export function callableNodes(owner: GirNode): GirNode[] {
  return owner.all("constructor", "method", "function").filter((node) => {
    // The plain form of these becomes a promise, and is in older GLibs too.
    if (ASYNC_WITH_CLOSURES.test(node.attributes["shadowed-by"] ?? "")) return true;
    if (ASYNC_WITH_CLOSURES.test(node.name)) return false;
    return node.isIntrospectable && !node.attributes["shadowed-by"];
  });
}

/** The other half of an async function. */
export function finishOf(start: GirNode, siblings: GirNode[]): GirNode | undefined {
  if (!parameterNodes(start).some(isReadyCallback)) return undefined;
  const base = publicName(start).replace(/_async$/, "");
  return [
    `${base}_finish`,
    start.attributes["glib:finish-func"],
    base.replace(/_[a-z]+$/, "_finish"),
    base.replace(/(v|_at_scale)$/, "_finish"),
  ]
    .filter((name) => name?.includes("finish"))
    .map((name) => siblings.find((sibling) => sibling.name === name))
    .find((finish) => finish && (finish.tag !== "method" || start.tag === "method"));
}

function specOf(
  signatures: SignatureMapper,
  node: GirNode,
  half?: "start" | "finish",
): CallableSpec {
  const symbol = symbolOf(node);
  const exclusion = exclusionOf(node);
  if (exclusion) throw new Gap(exclusion);
  const spec = { symbol, ...signatures.signature(node, half) };
  // GIR gives a constructor the C return type, which is often a base class.
  if (node.tag === "constructor" && spec.returns) spec.returns.type = node.parent!.qualifiedName;
  applyMemoryFacts(signatures.types, node, spec);
  return spec;
}

function nameOf(node: GirNode, isAsync: boolean): string {
  const name = camelCase(publicName(node));
  if (isAsync) return name.endsWith("Async") ? name : `${name}Async`;
  const isObjectMethod = node.tag === "method" && ["class", "interface"].includes(node.parent!.tag);
  return isObjectMethod && RESERVED.includes(name) ? `${name}${node.parent!.name}` : name;
}

/** The callables of a type or a namespace. Each async pair becomes one. */
export function collectCallables(
  owner: GirNode,
  signatures: SignatureMapper,
  coverage: Coverage,
): Callable[] {
  const nodes = callableNodes(owner);
  const finishes = new Map(nodes.map((node) => [node, finishOf(node, nodes)]));
  const paired = new Set(finishes.values());
  const callables = new Map<string, Callable>();
  for (const node of nodes.filter((node) => !paired.has(node))) {
    const finish = finishes.get(node), covered = finish ? [node, finish] : [node];
    try {
      const spec = specOf(signatures, node, finish && "start"), name = nameOf(node, !!finish);
      if (finish) spec.finish = specOf(signatures, finish, "finish");
      callables.set(`${node.tag === "method"} ${name}`, { name, node, spec });
      for (const part of covered) coverage.add(part);
    } catch (error) {
      if (!(error instanceof Gap)) throw error;
      for (const part of covered) coverage.add(part, error.message);
    }
  }
  return [...callables.values()];
}
