/** How each kind of parameter of a C function is checked, written and read back. */

import { mismatch } from "../base/errors.ts";
import type { LibraryName, ParameterSpec, ValueSpec } from "../base/schema.ts";
import { g_free } from "../native/c-api.ts";
import { requireSymbol, wordFunction } from "../native/c-call.ts";
import { type Address, readWord, writeWord } from "../native/memory.ts";
import { typeNamed } from "../object/registry.ts";
import { Struct, wrapStruct } from "../object/struct.ts";
import { asArray, itemCount } from "./arrays.ts";
import { endingOf } from "./borrowing.ts";
import { type Call, outOf, type Parameter, slotOf } from "./call.ts";
import { CallbackParameter, dropWith, type NativeCallback } from "./callbacks.ts";
import { codecFor } from "./codec-for.ts";
import type { Codec } from "./codec.ts";
import { allocatedParameter, fillParameter } from "./filled-parameters.ts";
import type { Callback } from "./incoming.ts";
import { checkRange } from "./scalars.ts";

/** Makes a reader of the length that C passed on the side for `value`, if it is such an array. */
export function lengthReader(value: ValueSpec, all: ParameterSpec[]): (call: Call) => number {
  const index = asArray(value.type)?.length;
  if (index === undefined) return () => -1;
  const codec = codecFor(all[index]), place = all[index].direction ? outOf : slotOf;
  return (call) => Number(codec.read(place(call, index)));
}

/** Makes the check of a value, which for an array includes the length that goes with it. */
function planCheck(index: number, all: ParameterSpec[]): NonNullable<Parameter["check"]> {
  const { check } = codecFor(all[index]);
  const length = all[asArray(all[index].type)?.length ?? -1];
  if (!length) return check;
  const counter = codecFor(length);
  const twin = length.serves ?? index;
  return (value, values) => {
    const problem = check(value);
    if (problem || value == null) return problem;
    if (counter.check(itemCount(value))) return `has more items than "${length.name}" can count`;
    if (itemCount(value) === itemCount(values[twin])) return undefined;
    return `must have as many items as "${all[twin].name}"`;
  };
}

const dladdr = wordFunction("gobject", "dladdr", 2, "int");
const DL_INFO_SIZE = 32;

/**
 * C that replaces an array with a new one may have freed the old, although it is annotated as
 * borrowing it. So the array is one that C could free, and we free it only if C has left it in place
 * or has answered with one of its library's constants.
 */
function replaceableWriter(spec: ParameterSpec): Codec["write"] {
  const codec = codecFor({ ...spec, transfer: "container" });
  return (at, value, scope) => {
    codec.write(at, value, scope);
    const given = readWord(at);
    const info = scope.allocate(DL_INFO_SIZE);
    scope.defer(() => {
      if (readWord(at) === given || dladdr(readWord(at), info)) g_free(given);
    });
  };
}

function plainParameter(spec: ParameterSpec, index: number, all: ParameterSpec[]): Parameter {
  const codec = codecFor(spec);
  const check = planCheck(index, all);
  if (!spec.direction) {
    return {
      ctype: codec.ctype,
      check,
      write: (call) => codec.write(slotOf(call, index), call.values[index], call.scope),
    };
  }
  const isInout = spec.direction === "inout", length = lengthReader(spec, all);
  const isLentArray = isInout && !spec.transfer && asArray(spec.type) !== undefined;
  const write = isLentArray ? replaceableWriter(spec) : codec.write;
  return {
    ctype: "pointer",
    check: isInout ? check : undefined,
    write(call) {
      if (isInout) write(outOf(call, index), call.values[index], call.scope);
      writeWord(slotOf(call, index), outOf(call, index));
    },
    read: (call) => codec.read(outOf(call, index), length(call)),
  };
}

function lengthParameter(spec: ParameterSpec, index: number, all: ParameterSpec[]): Parameter {
  const { ctype, write } = plainParameter(spec, index, all);
  return {
    ctype,
    write(call) {
      if (spec.serves !== undefined) call.values[index] = itemCount(call.values[spec.serves]);
      write!(call);
    },
  };
}

const encoder = new TextEncoder();

/** A count of a string's bytes. C would read past the end for one that is too large. */
function byteCountParameter(spec: ParameterSpec, index: number): Parameter {
  const codec = codecFor(spec), least = String(spec.type).startsWith("i") ? -1 : 0;
  const bytesIn = (values: unknown[]) => encoder.encode(values[spec.bytesOf!] as string ?? "");
  return {
    ctype: codec.ctype,
    check(value, values) {
      if (value === undefined || value === least) return undefined;
      const bytes = bytesIn(values);
      const problem = codec.check(value) ?? checkRange(value as number, least, bytes.length);
      const isInsideCharacter = !problem && (bytes[Number(value)] & 0xc0) === 0x80;
      return isInsideCharacter ? "counts bytes, and splits a character. Leave it out" : problem;
    },
    write(call) {
      const count = call.values[index] ?? (least < 0 ? least : bytesIn(call.values).length);
      codec.write(slotOf(call, index), count, call.scope);
    },
  };
}

/** A struct that C copies from the memory that its slot points to. */
function byValueParameter({ type, byValue }: ParameterSpec, index: number): Parameter {
  const codec = codecFor({ type }, true);
  return {
    ctype: `{${byValue}}`,
    check: codec.check,
    write(call) {
      const address = call.scope.allocate(codec.size);
      codec.write(address, call.values[index], call.scope);
      writeWord(slotOf(call, index), address);
    },
  };
}

/** GLib aborts when it cannot have the memory. */
const MOST_FILLED_ITEMS = 2 ** 24;

/** The length that the user chooses for such an array. */
function capacityParameter(index: number, all: ParameterSpec[]): Parameter {
  const plain = plainParameter(all[index], index, all);
  return {
    ...plain,
    check: (value, values) =>
      plain.check!(value, values) ?? checkRange(value as number, 0, MOST_FILLED_ITEMS),
  };
}

function callbackParameter(index: number, all: ParameterSpec[], subject: string): Parameter {
  const spec = all[index];
  const functions = new CallbackParameter(spec, `"${spec.name}" of ${subject}`);
  const companions = (role: string) =>
    all.flatMap((other, at) => other.role === role && other.serves === index ? [at] : []);
  const [data, destroy] = [companions("data"), companions("destroy")];
  return {
    ctype: "pointer",
    check: (value) =>
      typeof value === "function" || (spec.nullable && value == null)
        ? undefined
        : mismatch("a function", value),
    write(call) {
      const callback = call.values[index] as Callback | undefined;
      if (!callback) return;
      const passed = functions.pass(callback, call.scope);
      if (spec.heldBy === "this") passed.held?.moveTo(call.values[0]);
      call.values[index] = passed;
      writeWord(slotOf(call, index), passed.code);
      for (const at of data) writeWord(slotOf(call, at), passed.data ?? 0);
      for (const at of destroy) writeWord(slotOf(call, at), passed.destroy ?? 0);
    },
    giveTo: spec.heldBy !== "result" ? undefined : (call, result) => {
      const passed = call.values[index] as NativeCallback | undefined;
      passed?.held?.moveTo(result);
      if (passed && spec.scope === "result") dropWith(result, passed);
    },
  };
}

/** Makes what C gets in place of an argument with which it would keep the caller's memory. */
function substitution(
  { type, copyWith, without, alwaysTrue }: ParameterSpec,
  library: LibraryName,
): ((value: unknown) => unknown) | undefined {
  if (alwaysTrue) return () => true;
  if (without) return (flags) => (flags as number) & ~without;
  if (!copyWith) return undefined;
  const copy = wordFunction(library, copyWith, 1, "word");
  const definition = typeNamed(type as string);
  return (struct) => wrapStruct(definition, copy(Struct.addressOf(struct as Struct)), true);
}

/** A parameter that carries data, with what the tables say about its memory. */
function dataParameter(index: number, all: ParameterSpec[], library: LibraryName): Parameter {
  const spec = all[index];
  const plain = plainParameter(spec, index, all);
  if (spec.effect === "ends") {
    return { ...plain, check: (value, values) => plain.check!(value, values) ?? endingOf(value) };
  }
  const substitute = substitution(spec, library);
  if (!substitute) return plain;
  return {
    ...plain,
    write(call) {
      call.values[index] = substitute(call.values[index]);
      plain.write!(call);
    },
  };
}

/** Plans the parameter with `index` among `all` those of the function called `subject`. */
export function planParameter(
  index: number,
  all: ParameterSpec[],
  library: LibraryName,
  subject: string,
): Parameter {
  const spec = all[index];
  if (spec.role === "length") return lengthParameter(spec, index, all);
  if (spec.role) {
    const fixed = spec.role === "free" ? requireSymbol("glib", "g_free") : undefined;
    // Async calls put raw addresses here.
    const write = (call: Call) => {
      const address = fixed ?? call.values[index];
      if (address !== undefined) writeWord(slotOf(call, index), address as Address);
    };
    return { ctype: "pointer", write };
  }
  if (spec.scope) return callbackParameter(index, all, subject);
  if (all.some(({ allocate, type }) => allocate && asArray(type)?.length === index)) {
    return capacityParameter(index, all);
  }
  if (spec.byValue) return byValueParameter(spec, index);
  if (spec.bytesOf !== undefined) return byteCountParameter(spec, index);
  if (spec.direction === "fill") return fillParameter(index);
  return spec.allocate ? allocatedParameter(spec, index) : dataParameter(index, all, library);
}
