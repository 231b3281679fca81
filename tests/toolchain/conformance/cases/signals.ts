/** Signals, as C emits them and as JavaScript does. */

import { camelCase } from "../../../../ffi/base/names.ts";
import type * as cairo from "@mullion/ui/cairo";
import * as Gio from "@mullion/ui/gio";
import { check, is, mapOf, signalGets } from "../case.ts";
import { M, R } from "../members.ts";
import type { Untyped } from "../support.ts";
import { DIGITS } from "./collections.ts";
import { ioError } from "./values.ts";

/** A case in which a method emits the signal. */
function fromC(type: Untyped, signal: string, method: string, args: unknown[], result?: unknown) {
  check(`${type.name}.${method}`, () => {
    const object = new type();
    signalGets(object, signal, () => object[method](), args, result);
  });
}

/** A case in which `emit` does. */
function fromJavaScript(type: Untyped, signal: string, args: unknown[], result?: unknown) {
  check(`${type.name}::${signal}`, () => {
    const object = new type();
    signalGets(object, signal, () => is(object.emit(signal, ...args), result), args, result);
  });
}

const ARGUMENTS = {
  "boxed-gptrarray-utf8": DIGITS,
  "boxed-gptrarray-boxed-struct": [42, 43, 44].map((long_) => new M.BoxedStruct({ long_ })),
  "hash-table-utf8-int": mapOf({ "-1": 1, 0: 0, 1: -1, 2: -2 }),
};

for (const [kind, argument] of Object.entries(ARGUMENTS)) {
  for (const name of [kind, `${kind}-container`, `${kind}-full`]) {
    fromC(M.SignalsObject, `some-${name}`, camelCase(`emit-${name}`), [argument]);
    fromJavaScript(M.SignalsObject, `some-${name}`, [argument]);
  }
}

for (const name of ["boxed-struct", "boxed-struct-full"]) {
  const fields = { long_: 99, string_: "a string", gStrv: ["foo", "bar", "baz"] };
  fromC(M.SignalsObject, `some-${name}`, camelCase(`emit-${name}`), [fields]);
  fromJavaScript(M.SignalsObject, `some-${name}`, [M.BoxedStruct.returnv()]);
}

check("M.SignalsObject.new", () => is(M.SignalsObject.new(), "<GIMarshallingTestsSignalsObject>"));

const { TestObj } = R;
const MOST_I64 = 2n ** 63n - 1n;
const MOST_U64 = 2n ** 64n - 1n;
const FAILURE = ioError(Gio.IOErrorEnum.FAILED, "Something failed");

fromC(TestObj, "sig-with-obj", "emitSigWithObj", ["<RegressTestObj>"]);
fromC(TestObj, "sig-with-obj-full", "emitSigWithObjFull", ["<RegressTestObj>"]);
fromC(TestObj, "sig-with-strv-full", "emitSigWithGstrvFull", [["foo", "bar", "baz"]]);
fromC(TestObj, "sig-with-int64-prop", "emitSigWithInt64", [MOST_I64], MOST_I64);
fromC(TestObj, "sig-with-uint64-prop", "emitSigWithUint64", [MOST_U64], MOST_U64);
fromC(TestObj, "sig-with-array-len-prop", "emitSigWithArrayLenProp", [[0, 1, 2, 3, 4]]);
fromC(TestObj, "sig-with-gerror", "emitSigWithError", [FAILURE]);
fromC(TestObj, "sig-with-gerror", "emitSigWithNullError", [null]);
fromC(R.TestSubObj, "interface-signal", "emitSignal", [0]);

for (const signal of ["all", "cleanup", "first", "test"]) fromJavaScript(TestObj, signal, []);
fromJavaScript(TestObj, "sig-with-array-prop", [[0, 2 ** 32 - 1]]);
fromJavaScript(TestObj, "sig-with-array-len-prop", [[7, 8]]);
fromJavaScript(TestObj, "sig-with-hash-prop", [mapOf({ a: 1, b: "two" })]);
fromJavaScript(TestObj, "sig-with-strv", [DIGITS]);
fromJavaScript(TestObj, "sig-with-strv-full", [DIGITS]);
fromJavaScript(TestObj, "sig-with-obj-full", [M.Object.new(1)]);
fromJavaScript(TestObj, "sig-with-int64-prop", [-1], -MOST_I64);
fromJavaScript(TestObj, "sig-with-intarray-ret", [-1], [3, -4]);
fromJavaScript(TestObj, "sig-with-gerror", [FAILURE]);
fromJavaScript(TestObj, "test-with-static-scope-arg", [R.TestSimpleBoxedA.constReturn()]);
fromJavaScript(R.AnnotationObject, "string-signal", ["å"]);
fromJavaScript(R.AnnotationObject, "list-signal", [DIGITS]);
fromJavaScript(R.AnnotationObject, "attribute-signal", ["a", "b"], "c");

check("a handler uses the context that it is lent", () => {
  const object = new TestObj();
  const widths: number[] = [];
  object.connect("sig-with-foreign-struct", (_: unknown, context: cairo.Context) => {
    widths.push(context.getTarget().getWidth());
  });
  signalGets(object, "sig-with-foreign-struct", () => object.emitSigWithForeignStruct(), [{}]);
  is(widths, [10]);
});

check("a handler changes an inout argument", () => {
  const object = new TestObj();
  // C asserts that it ends as 43, and handlers that return nothing leave it so.
  object.connect("sig-with-inout-int", (_: unknown, position: number) => position + 1);
  signalGets(object, "sig-with-inout-int", () => object.emitSigWithInoutInt(), [43]);
});
