/**
 * Calls a much-used getter or setter straight through a `Deno.dlopen` symbol. Where V8 inlines one,
 * the call takes a few nanoseconds in place of libffi's forty. Binding one takes 0.1 ms, though.
 */

import type { CallableSpec, LibraryName, ValueSpec } from "../base/schema.ts";
import { enterC, heedAlarm } from "../native/c-call.ts";
import { bindDirectly, isShipped } from "../native/libraries.ts";
import { POINTER_SIZE, staticMemory, writeWord } from "../native/memory.ts";
import { stack } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import type { RuntimeType } from "../object/gtype.ts";
import { Instance } from "../object/instance.ts";
import { findDefinition, typeNamed } from "../object/registry.ts";
import { codecFor } from "./codec-for.ts";
import type { Codec } from "./codec.ts";
import { guardOf, resultCheckOf } from "./guards.ts";
import { type BoundFunction, isDirectMethod } from "./invoker.ts";

/** How a value crosses a direct call, and what turns it into what the other side takes. */
type Crossing = [type: Deno.NativeResultType, convert: (value: never) => unknown];

const { handleOf } = Instance;
const same = (value: unknown) => value;

function numberType({ type }: ValueSpec): Deno.NativeType | undefined {
  if (type === "i32" || type === "u32" || type === "f32" || type === "f64") return type;
  const kind = typeof type === "string" && findDefinition(type)?.kind;
  return kind === "enum" ? "i32" : kind === "flags" ? "u32" : undefined;
}

function argumentCrossing(spec: ValueSpec): Crossing | undefined {
  const number = numberType(spec);
  if (number) return [number, number === "u32" ? (value: number) => value >>> 0 : same];
  if (spec.type === "boolean") return ["i32", (value: boolean) => value ? 1 : 0];
  if (spec.type !== "utf8" || spec.transfer) return undefined;
  return ["usize", (text: string | null) => BigInt(text == null ? 0 : writeText(text, stack))];
}

let resultCell = 0;

function resultCrossing(spec: ValueSpec | undefined): Crossing | undefined {
  if (!spec) return ["void", () => undefined];
  const number = numberType(spec);
  if (number) return [number, same];
  if (spec.type === "boolean") return ["i32", (value: number) => value !== 0];
  const codec = codecFor(spec);
  if (codec.ctype !== "pointer") return undefined;
  const cell = resultCell ||= staticMemory(POINTER_SIZE);
  return ["usize", (address: bigint) => {
    writeWord(cell, Number(address));
    return codec.read(cell);
  }];
}

type Convert = (value: unknown) => unknown;
type Direct = ReturnType<typeof bindDirectly>;

// These two leave to `cold` every call with anything wrong, so the errors are the same. The getter
// makes few calls, so that it is fast before V8 has optimized it too.

function getter(
  cold: BoundFunction,
  typeName: string,
  call: Direct,
  read: Convert,
): BoundFunction {
  let accepted: RuntimeType | undefined;
  return function () {
    const handle = handleOf(this);
    if (handle === undefined || handle.type !== accepted) {
      if (!handle?.type.isA(typeName)) return cold.call(this);
      accepted = handle.type;
    }
    const pointer = handle.pointerFor(this as object);
    enterC();
    const value = call(pointer);
    heedAlarm();
    return read === same ? value : read(value);
  };
}

function setter(
  cold: BoundFunction,
  typeName: string,
  call: Direct,
  read: Convert,
  check: Codec["check"],
  write: Convert,
): BoundFunction {
  return function (given) {
    const handle = handleOf(this);
    if (!handle?.type.isA(typeName) || check(given) !== undefined) return cold.call(this, given);
    const pointer = handle.pointerFor(this as object);
    const mark = stack.begin();
    try {
      const converted = write(given);
      enterC();
      const value = call(pointer, converted);
      heedAlarm();
      return read(value);
    } finally {
      stack.end(mark);
    }
  };
}

/** Makes the faster form of a method, given its usual one. */
export type Heat = (cold: BoundFunction) => BoundFunction;

/** Undefined for a function that has no faster form. */
export function planHeat(spec: CallableSpec, library: LibraryName): Heat | undefined {
  if (!isShipped(library) || !isDirectMethod(spec) || spec.finish) return undefined;
  const [self, argument, ...more] = spec.parameters!;
  const { kind, typeName } = typeNamed(self.type as string);
  if (kind === "struct" || self.transfer || more.length > 0) return undefined;
  const result = resultCrossing(spec.returns);
  const passed = argument && argumentCrossing(argument);
  if (!result || (argument && !passed) || guardOf(spec) || resultCheckOf(spec)) return undefined;
  return (cold) => {
    const parameters = ["pointer", ...passed ? [passed[0]] : []] as Deno.NativeType[];
    const call = bindDirectly(library, spec.symbol, parameters, result[0]);
    const read = result[1] as Convert;
    return passed
      ? setter(cold, typeName, call, read, codecFor(argument).check, passed[1] as Convert)
      : getter(cold, typeName, call, read);
  };
}
