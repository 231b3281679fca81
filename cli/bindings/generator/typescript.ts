/** The TypeScript types of the values and functions in the symbol tables. */

import type {
  CallableSpec,
  ParameterSpec,
  SignatureSpec,
  TypeSpec,
  ValueSpec,
} from "../../../ffi/base/schema.ts";
import type { Repository } from "./gir.ts";
import { identifier } from "./source.ts";

/** Whether a value goes to C, or comes from it. */
export type Flow = "toC" | "fromC";

const BASIC: Readonly<Record<string, [toC: string, fromC: string]>> = {
  boolean: ["boolean", "boolean"],
  i64: ["number | bigint", "number"],
  u64: ["number | bigint", "number"],
  unichar: ["string", "string"],
  utf8: ["string", "string"],
  filename: ["string", "string"],
  gtype: ["$.TypeArgument", "$.GType"],
  value: ["unknown", "unknown"],
  openValue: ["unknown", "unknown"],
  closure: ["$.Closure", "null"],
  "GLib.Bytes": ["GLib.Bytes | Uint8Array", "GLib.Bytes"],
};

function isBytes(type: Exclude<TypeSpec, string>): boolean {
  if ("array" in type) return type.array === "u8";
  return type.container === "ByteArray" || (type.container === "Array" && type.items[0] === "u8");
}

const tuple = (types: string[]) =>
  types.length === 0 ? "void" : types.length === 1 ? types[0] : `[${types.join(", ")}]`;

/** A library may have a `Map` or a `Promise` of its own, which would hide JavaScript's. */
export class TypeWriter {
  constructor(readonly repository: Repository) {}

  type(type: TypeSpec, flow: Flow): string {
    if (typeof type === "string") {
      if (type in BASIC) return BASIC[type][flow === "toC" ? 0 : 1];
      if (!type.includes(".")) return "number";
      return flow === "toC" && this.repository.find(type)?.tag === "bitfield"
        ? `${type} | 0`
        : type;
    }
    const items = "array" in type ? [type.array] : type.items;
    if (isBytes(type)) {
      return flow === "toC" ? "Uint8Array | readonly number[]" : "Uint8Array";
    }
    const [first, second] = items.map((item) => this.type(item, flow));
    if (!second) {
      const list = first.includes(" ") ? `(${first})[]` : `${first}[]`;
      return flow === "toC" ? `readonly ${list}` : list;
    }
    if (flow === "fromC") return `globalThis.Map<${first}, ${second}>`;
    const record = first === "string" ? ` | { readonly [key: string]: ${second} }` : "";
    return `ReadonlyMap<${first}, ${second}>${record}`;
  }

  value({ type, nullable }: ValueSpec, flow: Flow): string {
    const written = this.type(type, flow);
    return nullable && written !== "unknown" ? `${written} | null` : written;
  }

  /** A function's parameter list and result, as in `(text: string): void`. */
  callable(spec: CallableSpec): string {
    const inputs = (spec.parameters ?? [])
      .filter(({ name, role, direction }) => name !== "this" && !role && direction !== "out");
    const required = inputs.findLastIndex((each) => !each.nullable && each.bytesOf === undefined);
    const parameters = inputs.map((parameter, index) => {
      const type = parameter.direction === "fill" ? "Uint8Array" : this.value(parameter, "toC");
      return `${identifier(parameter.name)}${index > required ? "?" : ""}: ${type}`;
    });
    const result = spec.finish
      ? `globalThis.Promise<${this.#results(spec.finish)}>`
      : this.#results(spec);
    return `(${parameters.join(", ")}): ${result}`;
  }

  #results({ parameters = [], returns, dropsResult }: SignatureSpec): string {
    const outputs: ValueSpec[] = parameters
      .filter(({ role, direction }) => !role && (direction === "out" || direction === "inout"));
    if (returns && !dropsResult) outputs.unshift(returns);
    return tuple(outputs.map((output) => this.value(output, "fromC")));
  }

  /** The parameters that a callback or a signal handler gets. */
  incomingParameters({ parameters = [] }: SignatureSpec): string[] {
    return parameters
      .filter(({ role, direction, allocate }) => !role && (direction !== "out" || allocate))
      .map((parameter) => `${identifier(parameter.name)}: ${this.value(parameter, "fromC")}`);
  }

  /** What a callback or a signal handler returns. */
  incomingResult({ parameters = [], returns }: SignatureSpec): string {
    const isOutput = ({ role, direction, allocate }: ParameterSpec) =>
      !role && direction && direction !== "fill" && !allocate;
    const outputs = [...returns ? [returns] : [], ...parameters.filter(isOutput)]
      .map((output) => this.value(output, "toC"));
    return returns && outputs.length > 1 ? `${outputs[0]} | ${tuple(outputs)}` : tuple(outputs);
  }

  /** The type of a function that C calls, with `extra` parameters after its own. */
  handler(signature: SignatureSpec, extra: string[] = []): string {
    const result = this.incomingResult(signature);
    const parameters = [...this.incomingParameters(signature), ...extra].join(", ");
    return `(${parameters}) => ${result === "void" ? "unknown" : `$.CallbackResult<${result}>`}`;
  }
}
