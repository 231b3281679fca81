/** Works out the parameters and result of a function, a callback or a signal. */

import { camelCase } from "../../../ffi/base/names.ts";
import type {
  CallbackScope,
  ParameterSpec,
  SignatureSpec,
  ValueSpec,
} from "../../../ffi/base/schema.ts";
import { BASIC_TYPES, pointerDepth } from "./basic-types.ts";
import { correctedParameter, Gap, NULL_ONLY_WITH_ERROR, OBJECT_CALLBACKS } from "./corrections.ts";
import type { GirNode } from "./gir.ts";
import { layoutOf } from "./layout.ts";
import { isStruct, type TypeMapper } from "./value-types.ts";

const BYTE_COUNT = /^(len|length|\w+(Len|Length))$/;
const INTEGER = /^[iu](32|64)$/;

const typeNodeOf = (holder: GirNode) => holder.first("type", "array");
const typeNameOf = (holder: GirNode) => holder.qualify(typeNodeOf(holder)?.name ?? "");
const isRawPointer = (holder: GirNode) => typeNodeOf(holder)?.name === "gpointer";
const isConst = (holder: GirNode) => /const/.test(typeNodeOf(holder)?.attributes["c:type"] ?? "");
/** Such a method only reads the values that it is given, whether or not C says `const`. */
const isStoring = ({ tag, name }: GirNode) =>
  tag === "method" && /^(set|add|append|prepend|insert|return)(_|$)/.test(name);
const hidden = (node: GirNode, role: ParameterSpec["role"]): ParameterSpec => ({
  name: camelCase(node.name),
  type: "u64",
  role,
});

/** A callable's parameters, with the instance first. */
export function parameterNodes(callable: GirNode): GirNode[] {
  return callable.first("parameters")?.all("instance-parameter", "parameter") ?? [];
}

/** Whether a parameter is a `GAsyncReadyCallback`. */
export const isReadyCallback = (node: GirNode): boolean =>
  typeNameOf(node) === "Gio.AsyncReadyCallback";

export class SignatureMapper {
  readonly #callbacks = new Map<string, SignatureSpec>(Object.entries(OBJECT_CALLBACKS));

  constructor(readonly types: TypeMapper) {}

  /** The signature of a callback type. Throws a `Gap` if it has none. */
  callback(name: string): SignatureSpec {
    let signature = this.#callbacks.get(name);
    if (!signature) {
      signature = this.signature(this.types.repository.find(name)!);
      this.#callbacks.set(name, signature);
    }
    return signature;
  }

  /** `half` says that the callable starts or finishes an async operation. */
  signature(callable: GirNode, half?: "start" | "finish"): SignatureSpec {
    const nodes = parameterNodes(callable), shift = nodes[0]?.tag === "instance-parameter" ? 1 : 0;
    const symbol = callable.attributes["c:identifier"] ?? "";
    const isOutgoing = symbol !== "" || half !== undefined;
    const parameters = nodes.map((node) =>
      isOutgoing ? this.#outgoing(node, symbol, shift, half) : this.#incoming(node, callable, nodes)
    );
    const signature: SignatureSpec = parameters.length > 0 ? { parameters } : {};
    const result = callable.first("return-value");
    if (result && typeNodeOf(result)?.name !== "none") {
      const returns = signature.returns = this.types.value(result, 0, shift);
      if (NULL_ONLY_WITH_ERROR.test(symbol)) delete returns.nullable;
      if (returns.type === "closure" || this.#isCallback(returns.type)) {
        throw new Gap("returns a C function");
      }
      if (returns.byValue && (!symbol || !this.#isPlainStruct(returns.type))) {
        throw new Gap("returns by value a struct that cannot be copied from there");
      }
    }
    if (isOutgoing) linkCallbacks(nodes, parameters, shift, half === "start");
    else linkLentFunctions(parameters);
    linkLengths(signature);
    this.#refuseShallowGifts(signature, isOutgoing);
    if (callable.is("throws")) signature.throws = true;
    const hasOutputs = parameters.some((p) => !p.role && p.direction && p.direction !== "fill");
    if (signature.throws && signature.returns?.type === "boolean" && hasOutputs) {
      signature.dropsResult = true;
    }
    if (signature.returns?.type === "cairo.Status") signature.dropsResult = true;
    if (callable.attributes.version) signature.since = callable.attributes.version;
    return signature;
  }

  #isPlainStruct(type: ParameterSpec["type"]): boolean {
    const struct = this.types.target(type);
    return !!struct && !!layoutOf(this.types.repository, struct)?.isPlain;
  }

  /** A struct that is copied into an array shares its pointers, so C must not free those. */
  #refuseShallowGifts({ parameters = [], returns }: SignatureSpec, isFunction: boolean): void {
    const given = isFunction
      ? parameters.filter(({ direction }) => direction !== "out")
      : [...parameters.filter(({ direction }) => direction), ...returns ? [returns] : []];
    if (
      given.some((each) => each.transfer === "full" && this.types.holdsPointingStructs(each.type))
    ) {
      throw new Gap("takes over an array of structs that hold pointers");
    }
  }

  #isCallback(type: ParameterSpec["type"]): boolean {
    return typeof type === "string" &&
      (type in OBJECT_CALLBACKS || this.types.target(type)?.tag === "callback");
  }

  /** A parameter of a callback or a signal. */
  #incoming(node: GirNode, callable: GirNode, all: GirNode[]): ParameterSpec {
    const isSignal = callable.tag === "glib:signal";
    if (isRawPointer(node) && (node.attributes.closure || node === all.at(-1) || isSignal)) {
      const isData = node.attributes.closure || /data$/.test(node.name);
      if (isData || isSignal) return hidden(node, "data");
    }
    const spec = this.#data(node, 0, isSignal);
    if (this.#isCallback(spec.type)) {
      if (isSignal || node.attributes.scope !== "call") {
        throw new Gap("is given a C function to keep");
      }
      this.callback(spec.type as string);
      return { ...spec, scope: "call" };
    }
    if (spec.byValue) throw new Gap("has a callback that C passes a struct by value");
    if (!spec.allocate) return spec;
    if (typeof spec.type !== "string") throw new Gap("has a callback that fills in C's array");
    // Like any struct of its caller's, it is there to be filled in.
    return spec.type === "value" ? { ...spec, type: "GObject.Value" } : spec;
  }

  /** A parameter of a C function. */
  #outgoing(
    node: GirNode,
    symbol: string,
    shift: number,
    half?: "start" | "finish",
  ): ParameterSpec {
    const name = camelCase(node.name), correction = correctedParameter(symbol, node.name);
    if (node.tag === "instance-parameter") {
      const isTaken = node.attributes["transfer-ownership"] === "full";
      return {
        name: "this",
        type: node.parent!.parent!.parent!.qualifiedName,
        ...isTaken && { transfer: "full" },
      };
    }
    if (half === "start" && isReadyCallback(node)) return hidden(node, "ready");
    if (half === "finish" && typeNameOf(node) === "Gio.AsyncResult") return hidden(node, "ready");
    // `linkCallbacks` gives these their real role, or refuses them.
    if (!correction) {
      if (isRawPointer(node) && !node.attributes.direction) return hidden(node, "data");
      if (typeNameOf(node) === "GLib.DestroyNotify") return hidden(node, "destroy");
    }
    const spec: ParameterSpec = correction
      ? {
        name,
        type: "",
        ...node.is("nullable") && !isRawPointer(node) && { nullable: true },
        ...correction,
      }
      : this.#data(node, shift, false);
    // Only another library's source could tell whether it reads such a value or fills it in.
    if (spec.type === "GObject.Value" && node.isForeign && !node.attributes.direction) {
      spec.type = "openValue";
    }
    if (this.#isCallback(spec.type)) {
      this.callback(spec.type as string);
      spec.scope = (node.attributes.scope ?? "forever") as CallbackScope;
    }
    const isWritten = spec.type === "utf8" && !spec.direction && !spec.transfer && !isConst(node);
    if (isWritten && node.namespace.name === "GLib") throw new Gap("writes into a string argument");
    return spec;
  }

  /** A parameter that carries data, in any direction. */
  #data(node: GirNode, shift: number, isSignal: boolean): ParameterSpec {
    const typeNode = typeNodeOf(node), name = camelCase(node.name);
    if (!typeNode) throw new Gap("is variadic");
    // The scanner gives an array's length the array's direction, even where C takes a plain number.
    const isNumber = !isSignal && pointerDepth(typeNode) === 0 && typeNode.name in BASIC_TYPES;
    const isIn = isNumber || node.attributes.direction === "in";
    const direction = isIn ? undefined : node.attributes.direction;
    // GIR gives the arguments of signals the C type of their GValue, such as gpointer for an int *.
    const inPlace = () => this.types.value(node, isSignal ? NaN : 0, shift);
    if (!direction) {
      const spec = { name, ...inPlace() };
      const mayBeWritten = !isConst(node) && !isSignal && !isStoring(node.parent!.parent!);
      if (spec.type === "value" && !spec.byValue && mayBeWritten) spec.type = "GObject.Value";
      return spec;
    }
    const isCallers = node.is("caller-allocates") || pointerDepth(typeNode) === 1;
    const value = this.types.value(
      node,
      isSignal ? NaN : isCallers && typeNode.tag === "array" ? 0 : 1,
      shift,
    );
    if (!isCallers || !this.types.isPointer(value.type)) {
      return { name, ...value, direction: direction as "out" | "inout" };
    }
    return this.#inCallersMemory(name, value, direction);
  }

  #inCallersMemory(name: string, { type, transfer }: ValueSpec, direction: string): ParameterSpec {
    const struct = this.types.target(type);
    if (direction === "inout" && (type === "value" || isStruct(struct))) {
      return { name, type: type === "value" ? "GObject.Value" : type };
    }
    if (typeof type === "object" && "array" in type) {
      if (type.array === "u8" && type.length !== undefined) {
        return { name, type, direction: "fill" };
      }
      if (!type.zeroTerminated && direction === "out") {
        return { name, type, direction, allocate: true };
      }
    } else if (typeof type === "object") {
      if (type.container.endsWith("Array") && direction === "out") {
        return { name, type, transfer, direction, allocate: true };
      }
    } else if (type === "value" || (isStruct(struct) && layoutOf(this.types.repository, struct!))) {
      return { name, type, direction: "out", allocate: true };
    }
    throw new Gap("writes to a buffer of unknown size");
  }
}

/** Ties each callback to its user data and destroy notification. */
function linkCallbacks(nodes: GirNode[], specs: ParameterSpec[], shift: number, isAsync: boolean) {
  specs.forEach((spec, index) => {
    if (!spec.scope && spec.role !== "ready" && spec.role !== "null") return;
    const claim = (role: "data" | "destroy", attribute: string) => {
      const annotated = specs[Number(nodes[index].attributes[attribute]) + shift];
      const companion = [annotated, specs[index + (role === "data" ? 1 : 2)]]
        .find((other) => other?.role === role && other.serves === undefined);
      if (companion) companion.serves = index;
      return companion !== undefined;
    };
    const isNotified = claim("data", "closure") && claim("destroy", "destroy");
    if (!spec.scope) return;
    if (isNotified) spec.scope = "notified";
    else if (isAsync) spec.scope = "call";
    else if (spec.scope === "notified") spec.scope = "forever";
  });
  const hasCallback = specs.some(({ scope }) => scope);
  specs.forEach((spec, index) => {
    if ((spec.role !== "data" && spec.role !== "destroy") || spec.serves !== undefined) return;
    const isUserData = hasCallback && /(^user_data|_data|destroy|notify)/.test(nodes[index].name);
    if (!isUserData) throw new Gap("has an untyped pointer");
    spec.role = "null";
  });
}

/** Ties each function that C passes to a callback to the user data that follows it. */
function linkLentFunctions(specs: ParameterSpec[]): void {
  specs.forEach(({ scope }, index) => {
    if (!scope) return;
    if (specs[index + 1]?.role !== "data") throw new Gap("is given a C function without its data");
    specs[index + 1].serves = index;
  });
}

/** Hides the lengths of arrays, and marks the byte counts of strings. */
function linkLengths({ parameters = [], returns }: SignatureSpec): void {
  const link = ({ type }: { type: ParameterSpec["type"] }, index?: number) => {
    const length = typeof type === "object" && "array" in type && parameters[type.length ?? -1];
    if (!length) return;
    if (index !== undefined && parameters[index].direction !== "out") {
      length.role = "length";
      length.serves ??= index;
    } else if (index !== undefined && parameters[index].allocate && length.direction) {
      throw new Gap("writes to a buffer of unknown size");
    } else if (length.direction === "out") {
      length.role = "length";
    }
  };
  parameters.forEach(link);
  if (returns) link(returns);
  parameters.forEach((spec, index) => {
    const before = parameters[index - 1];
    const isCount = !spec.role && !spec.direction && INTEGER.test(String(spec.type));
    if (isCount && BYTE_COUNT.test(spec.name) && before?.type === "utf8" && !before.direction) {
      spec.bytesOf = index - 1;
    }
  });
}
