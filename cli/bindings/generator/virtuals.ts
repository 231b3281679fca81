/** Finds the virtual functions that a subclass can override. */

import { pascalCase } from "../../../ffi/base/names.ts";
import type { ParameterSpec, VirtualSpec } from "../../../ffi/base/schema.ts";
import { Gap } from "./corrections.ts";
import type { Coverage } from "./coverage.ts";
import type { GirNode, Repository } from "./gir.ts";
import { layoutOf } from "./layout.ts";
import type { SignatureMapper } from "./signatures.ts";

export interface VirtualModel {
  /** Such as "vfuncMeasure". */
  readonly name: string;
  readonly node: GirNode;
  readonly spec: VirtualSpec;
}

/** Mullion serves properties itself, and by `finalize` an instance has lost its fields. */
const KEPT_BY_MULLION = /^GObject\.Object\.(finalize|[gs]et_property|dispatch_properties_changed)$/;

/** Their own C code insists on more than a subclass can give. */
const CLOSED_TYPES = /^(GObject\.TypeModule)$/;

/** The struct that holds a type's virtual functions, if its fields are public. */
function virtualTableOf(repository: Repository, type: GirNode): GirNode | undefined {
  const table = repository.find(type.qualify(type.attributes["glib:type-struct"] ?? ""));
  return table?.first("field") ? table : undefined;
}

/** Whether C shows what a subclass, or an implementation, has to provide. */
export function isExtensible(repository: Repository, type: GirNode): boolean {
  return repository.isA(type, "GObject.Object") && !CLOSED_TYPES.test(type.qualifiedName) &&
    virtualTableOf(repository, type) !== undefined;
}

/** An override gets a GValue that it is to fill in as a `GObject.Value`, and so does `super`. */
function asFilledIn(parameter: ParameterSpec): ParameterSpec {
  if (!parameter.allocate) return parameter;
  if (typeof parameter.type !== "string") throw new Gap("writes to an array of its caller");
  return {
    name: parameter.name,
    type: parameter.type === "value" ? "GObject.Value" : parameter.type,
  };
}

function specOf(signatures: SignatureMapper, node: GirNode): VirtualSpec {
  const { repository } = signatures.types;
  const table = virtualTableOf(repository, node.parent!);
  const field = table?.all("field").find(({ name }) => name === node.name);
  const offset = field && layoutOf(repository, table!)?.offsets.get(field);
  const callback = field?.first("callback");
  if (offset === undefined || !callback) throw new Gap("is in a struct of unknown layout");
  if (!node.isIntrospectable) throw new Gap("is marked as not introspectable");
  const { parameters: [instance, ...rest] = [], returns, throws } = signatures.signature(callback);
  if (instance?.transfer) throw new Gap("takes over its own instance");
  if (rest.some(({ role }) => role && role !== "length")) throw new Gap("has an untyped pointer");
  const parameters = [{ name: "this", type: node.parent!.qualifiedName }, ...rest.map(asFilledIn)];
  return { offset, parameters, returns, throws, since: node.attributes.version };
}

/** Those of a class or an interface. */
export function collectVirtuals(
  type: GirNode,
  signatures: SignatureMapper,
  coverage: Coverage,
): VirtualModel[] {
  if (!signatures.types.repository.isA(type, "GObject.Object")) return [];
  return type.all("virtual-method").flatMap((node) => {
    if (KEPT_BY_MULLION.test(`${type.qualifiedName}.${node.name}`)) return [];
    const spec = coverage.attempt(node, () => specOf(signatures, node));
    return spec ? [{ name: `vfunc${pascalCase(node.name)}`, node, spec }] : [];
  });
}
