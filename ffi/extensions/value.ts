/** `new GObject.Value(type, contents)` and `unpack`, for when a GValue needs a particular type. */

import { valueError } from "../base/errors.ts";
import { codecFor } from "../marshal/codec-for.ts";
import { codecOfGType, readValue, VALUE_DATA } from "../marshal/gvalue.ts";
import { toGType } from "../marshal/scalars.ts";
import { writeWord } from "../native/memory.ts";
import { forC } from "../native/scope.ts";
import { extendClass } from "../classes/builder.ts";
import { allocateStruct, Struct } from "../object/struct.ts";
import { typeNamed } from "../object/registry.ts";

function demand(subject: string, problem: string | undefined): void {
  if (problem) throw valueError(subject, problem);
}

extendClass("GObject.Value", {
  construct(type?: unknown, contents?: unknown) {
    const value = allocateStruct(typeNamed("GObject.Value")), address = Struct.addressOf(value);
    if (type === undefined) return value;
    demand("new GObject.Value(): the type", codecFor({ type: "gtype" }).check(type));
    const codec = codecOfGType(toGType(type), "full");
    if (contents !== undefined) {
      demand("new GObject.Value(): the contents", codec.check(contents));
      codec.write(address + VALUE_DATA, contents, forC);
    }
    writeWord(address, toGType(type));
    return value;
  },
  methods: {
    unpack(this: Struct) {
      demand('GObject.Value.unpack(): "this"', codecFor({ type: "GObject.Value" }).check(this));
      return readValue(Struct.addressOf(this));
    },
  },
});
