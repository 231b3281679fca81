/** Finds the virtual functions that a subclass can override. */

import { pascalCase } from "../../../ffi/base/names.ts";
import type { ParameterSpec, VirtualSpec } from "../../../ffi/base/schema.ts";
import { finishOf } from "./callables.ts";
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
const CLOSED_TYPES = [
  /^GObject\.TypeModule$/,
  /^Gio\.(DBusProxy|FileIOStream|Filter(In|Out)putStream|InetAddress|D?[Tt]ls(?!Interaction)\w+)$/,
  /^Pango\.Font/,
  /^GdkPixbuf\.PixbufAnimation/,
  /^Gtk\.(CellArea|FontChooser|StyleContext)$/,
];

/** The struct that holds a type's virtual functions, if its fields are public. */
function virtualTableOf(repository: Repository, type: GirNode): GirNode | undefined {
  const table = repository.find(type.qualify(type.attributes["glib:type-struct"] ?? ""));
  return table?.first("field") ? table : undefined;
}

/** Whether C shows what a subclass, or an implementation, has to provide. */
export function isExtensible(repository: Repository, type: GirNode): boolean {
  if (CLOSED_TYPES.some((pattern) => pattern.test(type.qualifiedName))) return false;
  const isMeantAsBase = type.tag === "interface" || type.is("abstract") ||
    type.first("virtual-method") !== undefined;
  return isMeantAsBase && repository.isA(type, "GObject.Object") &&
    virtualTableOf(repository, type) !== undefined;
}

/** The field of a type's struct that holds a virtual function. */
function placeOf(repository: Repository, node: GirNode): [offset: number, callback: GirNode] {
  const table = virtualTableOf(repository, node.parent!);
  const field = table?.all("field").find(({ name }) => name === node.name);
  const offset = field && layoutOf(repository, table!)?.offsets.get(field);
  const callback = field?.first("callback");
  if (offset === undefined || !callback) throw new Gap("is in a struct of unknown layout");
  if (!node.isIntrospectable) throw new Gap("is marked as not introspectable");
  return [offset, callback];
}

/** An override gets what it is to fill in as an argument, and so does `super`. */
function asFilledIn(parameter: ParameterSpec): ParameterSpec {
  return parameter.allocate ? { name: parameter.name, type: parameter.type } : parameter;
}

function specOf(signatures: SignatureMapper, node: GirNode): VirtualSpec {
  const [offset, callback] = placeOf(signatures.types.repository, node);
  const { parameters: [instance, ...rest] = [], returns, throws } = signatures.signature(callback);
  if (!node.first("parameters")?.first("instance-parameter") || instance.direction) {
    throw new Gap("is static");
  }
  if (instance.transfer) throw new Gap("takes over its own instance");
  if (rest.some(({ role, serves }) => role && role !== "length" && serves === undefined)) {
    throw new Gap("has an untyped pointer");
  }
  const parameters = [{ name: "this", type: node.parent!.qualifiedName }, ...rest.map(asFilledIn)];
  const isInvoked = node.isForeign && node.attributes.invoker !== undefined || undefined;
  return { offset, parameters, returns, throws, since: node.attributes.version, isInvoked };
}

/** An async pair becomes one override, which returns a promise. */
function asyncSpecOf(signatures: SignatureMapper, start: GirNode, finish: GirNode): VirtualSpec {
  const halfOf = (node: GirNode, half: "start" | "finish"): VirtualSpec => {
    const [offset] = placeOf(signatures.types.repository, node);
    const signature = signatures.signature(node, half);
    const isPlain = ({ scope, allocate, direction, role }: ParameterSpec) =>
      !scope && !allocate && role !== "null" && (half === "finish" || !direction);
    if (signature.parameters!.every(isPlain)) return { offset, ...signature };
    throw new Gap("is async, and has a callback or a buffer");
  };
  return { ...halfOf(start, "start"), finish: halfOf(finish, "finish") };
}

/** Those of a class or an interface. */
export function collectVirtuals(
  type: GirNode,
  signatures: SignatureMapper,
  coverage: Coverage,
): VirtualModel[] {
  if (!signatures.types.repository.isA(type, "GObject.Object")) return [];
  const nodes = type.all("virtual-method")
    .filter(({ name }) => !KEPT_BY_MULLION.test(`${type.qualifiedName}.${name}`));
  const finishes = new Map(nodes.map((node) => [node, finishOf(node, nodes)]));
  const paired = new Set(finishes.values());
  return nodes.filter((node) => !paired.has(node)).flatMap((node) => {
    const finish = finishes.get(node);
    const spec = coverage.attempt(
      node,
      () => finish ? asyncSpecOf(signatures, node, finish) : specOf(signatures, node),
    );
    const name = finish ? node.name.replace(/(_async)?$/, "_async") : node.name;
    return spec ? [{ name: `vfunc${pascalCase(name)}`, node, spec }] : [];
  });
}
