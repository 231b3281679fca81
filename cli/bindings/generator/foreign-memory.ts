/** How the functions of a library whose source we have not read are taken to treat memory. */

import { camelCase } from "../../../ffi/base/names.ts";
import type { ParameterSpec, ValueSpec } from "../../../ffi/base/schema.ts";
import type { GirNode } from "./gir.ts";
import type { ValueFact } from "./memory-corrections.ts";
import { parameterNodes } from "./signatures.ts";
import type { TypeMapper } from "./value-types.ts";

/** The name of a parameter or a result in the tables and in corrections. */
export function valueName(node: GirNode): string {
  if (node.tag === "return-value") return "result";
  return node.tag === "instance-parameter" ? "this" : camelCase(node.name);
}

/** What an app's corrections say of a function's value with this name. */
export function statedFact(callable: GirNode, name: string): ValueFact | undefined {
  const nodes = [...parameterNodes(callable), ...callable.all("return-value")];
  const { pointsInto, effect } = nodes.find((node) => valueName(node) === name)?.stated ?? {};
  if (!pointsInto && !effect) return undefined;
  return {
    ...effect && { effect },
    ...pointsInto && { pointsInto: { [pointsInto]: { relation: "pointer" } } },
  };
}

/**
 * A method's iterator is taken to point into the method's object, where it is the caller's own. A
 * text iterator asks GTK for its buffer, so there it does not matter which object gave it.
 */
export function assumeSource(result: ValueSpec, parameters: ParameterSpec[]): void {
  const { type, transfer } = result;
  const isIterator = type === "Gtk.TextIter" || (transfer && /Iter(ator)?$/.test(String(type)));
  if (isIterator && parameters[0]?.name === "this") {
    result.pointsInto ??= [{ parameter: 0, relation: "pointer" }];
  }
}

/** A struct with a count of references outlives these, although their names suggest an end. */
export function survives(method: GirNode): boolean {
  const isCounted = method.parent!.all("method").some(({ name }) => name === "ref");
  return method.isForeign && isCounted && /^(clear|finish|reset)$/.test(method.name);
}

/** Whether a function does more than ask, and is given memory that has no count of references. */
export function couldKeep(types: TypeMapper, node: GirNode, parameters: ParameterSpec[]): boolean {
  return !/^(get|is|has)_/.test(node.name) &&
    parameters.some(({ name, type, transfer, scope }) =>
      name !== "this" && !scope && transfer !== "full" && types.isPointer(type) &&
      !types.repository.isA(types.target(type), "GObject.Object")
    );
}
