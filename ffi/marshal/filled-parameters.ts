/** The parameters whose memory the caller provides, for C to fill in. */

import { mismatch } from "../base/errors.ts";
import type { ArraySpec, ParameterSpec } from "../base/schema.ts";
import { bytesAt, readWord, writeWord } from "../native/memory.ts";
import { writeBytes } from "../native/text.ts";
import { typeNamed } from "../object/registry.ts";
import { allocateStruct, Struct } from "../object/struct.ts";
import { asArray } from "./arrays.ts";
import { type Call, type Parameter, slotOf } from "./call.ts";
import { codecFor } from "./codec-for.ts";
import { takeValue, VALUE_SIZE } from "./gvalue.ts";

export function fillParameter(index: number): Parameter {
  return {
    ctype: "pointer",
    check: (value) => value instanceof Uint8Array ? undefined : mismatch("a Uint8Array", value),
    write(call) {
      const buffer = call.values[index] as Uint8Array, address = writeBytes(buffer, call.scope);
      writeWord(slotOf(call, index), address);
      call.scope.defer(() => buffer.set(bytesAt(address, buffer.length)));
    },
  };
}

/** An out GValue, in memory of the call's own. */
function filledValueParameter(index: number): Parameter {
  return {
    ctype: "pointer",
    write: (call) => writeWord(slotOf(call, index), call.scope.allocate(VALUE_SIZE)),
    read: (call) => takeValue(readWord(slotOf(call, index))),
  };
}

/** The same for an out array, whose length is fixed or is an argument. */
function filledArrayParameter(array: ArraySpec, index: number): Parameter {
  const codec = codecFor({ type: array });
  const { size } = codecFor({ type: array.array }, array.inline);
  const lengthIn = (call: Call) => array.fixed ?? Number(call.values[array.length!]);
  return {
    ctype: "pointer",
    write: (call) => writeWord(slotOf(call, index), call.scope.allocate(lengthIn(call) * size)),
    read: (call) => codec.read(slotOf(call, index), lengthIn(call)),
  };
}

/** One of GLib's arrays, which C gets empty. */
function filledContainerParameter({ type, transfer }: ParameterSpec, index: number): Parameter {
  const codec = codecFor({ type, transfer: transfer ?? "container" });
  return {
    ctype: "pointer",
    write(call) {
      const slot = slotOf(call, index);
      codec.write(slot, [], call.scope);
      // Reading frees it, and a call that fails has its results left unread.
      call.scope.defer(() => codec.read(slot));
    },
    read(call) {
      const items = codec.read(slotOf(call, index));
      writeWord(slotOf(call, index), 0);
      return items;
    },
  };
}

export function allocatedParameter(spec: ParameterSpec, index: number): Parameter {
  const array = asArray(spec.type);
  if (array) return filledArrayParameter(array, index);
  if (typeof spec.type !== "string") return filledContainerParameter(spec, index);
  if (spec.type === "value") return filledValueParameter(index);
  const definition = typeNamed(spec.type), { size, constructible } = definition.members;
  return {
    ctype: "pointer",
    write(call) {
      const struct = call.values[index] = allocateStruct(definition);
      writeWord(slotOf(call, index), Struct.addressOf(struct));
    },
    read(call) {
      const struct = call.values[index] as Struct;
      // C left it untouched, as a search that fails does. Its methods would follow NULL pointers.
      if (!constructible && !bytesAt(Struct.addressOf(struct), size!).some(Boolean)) return null;
      return struct;
    },
  };
}
