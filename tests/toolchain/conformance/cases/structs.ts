/** Structs and unions, and their fields. */

import * as cairo from "@mullion/ui/cairo";
import { bytes, calls, check, is, refused, thrownBy } from "../case.ts";
import { M, R } from "../members.ts";
import { type Untyped, Utility } from "../support.ts";
import { DIGITS } from "./collections.ts";

const SIMPLE = { long_: 6, int8: 7 };
const LONG = { long_: 42 };
const BOXED = { long_: 42, string_: "hello", gStrv: DIGITS };
const emptyBox = (long_: number) => ({ long_, string_: null, gStrv: [] });

/** A function of a type is repeated in its namespace, with the type's name in front. */
function twice(type: string, name: string, args: unknown[], expected: unknown): void {
  const repeated = type[0].toLowerCase() + type.slice(1) + name[0].toUpperCase() + name.slice(1);
  calls(`M.${type}`, M[type], { [name]: [args, expected] });
  calls("M", M, { [repeated]: [args, expected] });
}

twice("SimpleStruct", "returnv", [], SIMPLE);
twice("PointerStruct", "returnv", [], LONG);
twice("Union", "returnv", [], LONG);
twice("BoxedStruct", "returnv", [], BOXED);
twice("BoxedStruct", "out", [], emptyBox(42));
twice("BoxedStruct", "outUninitialized", [], [false, null]);
twice("BoxedStruct", "inout", [new M.BoxedStruct(LONG)], emptyBox(0));

calls("SimpleStruct", new M.SimpleStruct(SIMPLE), { inv: [[]], method: [[]] });
calls("PointerStruct", new M.PointerStruct(LONG), { inv: [[]] });
calls("Union", new M.Union(LONG), { inv: [[]], method: [[]] });
calls("BoxedStruct", new M.BoxedStruct(LONG), { inv: [[]] });
calls("M.BoxedStruct", M.BoxedStruct, { new: [[], emptyBox(0)] });

check("OverridesStruct", () => {
  const { OverridesStruct } = M;
  for (
    const made of [OverridesStruct.new(), OverridesStruct.returnv(), M.overridesStructReturnv()]
  ) {
    made.long_ = -3;
    is([made.method(), made], [42, { long_: -3 }]);
  }
});

check("a union whose type says what it holds", () => {
  for (const type of Object.values(M.StructuredUnionType)) {
    is(M.StructuredUnion.new(type).type(), type);
  }
});

/** Makes a struct from plain fields, and those in it too. */
function make(type: Untyped, fields: object): Untyped {
  const struct = new type();
  for (const [key, value] of Object.entries(fields)) {
    struct[key] = value.constructor === Object ? make(struct[key].constructor, value) : value;
  }
  return struct;
}

const A = { someInt: -42, someInt8: -43, someDouble: 42.5, someEnum: -1 };
const B = { someInt8: -8, nestedA: A };
const TAGGED_SIMPLE = { type: 1, parent: SIMPLE };
const TAGGED_UNION = { type: 6, union_: LONG };

const FIELDS: [type: Untyped, fields: object][] = [
  [M.NestedStruct, { simpleStruct: SIMPLE }],
  [M.StructuredUnionSimpleStruct, TAGGED_SIMPLE],
  [M.StructuredUnionNestedStruct, { type: 2, parent: { simpleStruct: SIMPLE } }],
  [M.StructuredUnionPointerStruct, { type: 3, parent: LONG }],
  [M.StructuredUnionSingleUnion, { parent: TAGGED_UNION }],
  [M.StructuredUnionSingleType, {
    type: 1,
    simpleStruct1: TAGGED_SIMPLE,
    simpleStruct2: TAGGED_SIMPLE,
  }],
  [R.FooEvent, { type: 5, any: { sendEvent: 5 }, expose: { sendEvent: 5, count: -1 } }],
  [R.FooUnion, { regressFoo: -1 }],
  [R.SkippedStructure, { x: -1, v: 0.5 }],
];

for (const [type, fields] of FIELDS) {
  check(`the fields of ${type.name}`, () => is(make(type, fields), fields));
}

check("plain structs are cloned", () => {
  is(make(R.TestStructA, A).clone(), A);
  is(make(R.TestStructB, B).clone(), B);
  is([R.TestStructA.parse("").someInt, R.testStructAParse("").someInt], [23, 23]);
});

check("simple boxed structs are copied and compared", () => {
  const fields = { someInt: 5, someInt8: 6, someDouble: 7, someEnum: 0 };
  const a = make(R.TestSimpleBoxedA, A);
  is([R.TestSimpleBoxedA.constReturn(), R.testSimpleBoxedAConstReturn()], [fields, fields]);
  is([a.copy(), a.equals(a.copy()), a.equals(R.TestSimpleBoxedA.constReturn())], [A, true, false]);
  is(make(R.TestSimpleBoxedB, B).copy(), B);
});

check("a struct with private memory is made by its own constructors", () => {
  const { TestBoxed } = R;
  const made = [
    new TestBoxed({ someInt8: -5 }),
    TestBoxed.newAlternativeConstructor1(-5),
    TestBoxed.newAlternativeConstructor2(-2, -3),
    TestBoxed.newAlternativeConstructor3("-5"),
  ];
  is(made.map((boxed) => [boxed.someInt8, boxed.equals(made[0])]), made.map(() => [-5, true]));
  made[0].nestedA.someInt = 9;
  is([made[0].copy().nestedA.someInt, made[0].equals(made[1])], [9, false]);
  is([made[0].NotAMethod(), R.testBoxedsNotAMethod(made[0])], [undefined, undefined]);
  refused(() => new TestBoxed(5), "the fields must be an object");
});

check("R.aliasedCallerAlloc", () => is(R.aliasedCallerAlloc().copy().someInt8, 0));

check("other structs with constructors", () => {
  const fields = { someInt8: -7, someLong: -5 };
  is([new R.TestBoxedB(-7, -5).copy(), new R.TestBoxedB(fields)], [fields, fields]);
  is(new R.TestBoxedD("abcd", 8).copy().getMagic(), 12);
  is(new R.FooBoxed().method(), undefined);
  const rectangle = new R.FooBRect(1.5, -2);
  rectangle.add(rectangle);
  is(rectangle, { x: 1.5, y: -2 });
  is(new R.FooBUnion(), { type: 0, v: 0 });
  is(new R.FooForeignStruct({ regressFoo: 4 }).copy(), { regressFoo: 4 });
});

check("a struct that counts references starts with one, which is read-only", () => {
  const counted = new R.TestBoxedC();
  is([counted, typeof counted.nameConflict()], [{ refcount: 1, anotherThing: 42 }, "boolean"]);
  refused(() => counted.refcount = 0, "is read-only");
  is(new R.TestReferenceCounters(), { refcount: 0, atomicrefcount: 0 });
});

check("a rectangle", () => {
  const fields = { x: 1, y: -2, width: 3, height: 4 };
  const rectangle = new R.FooRectangle(fields);
  rectangle.add(rectangle);
  is(rectangle, fields);
});

check("a field that is a fixed array", () => {
  const struct = new R.TestStructFixedArray();
  const array = Array.from({ length: 10 }, (_, index) => 42 + index);
  struct.frob();
  is(struct, { justInt: 7, array });
  struct.array = array.toReversed();
  is(struct, { justInt: 7, array: array.toReversed() });
  refused(() => struct.array = [1], "must have 10 items");
  is(thrownBy(() => struct.array[0] = 1).name, "TypeError");

  const item = new R.LikeXklConfigItem();
  item.setName("ab");
  is(item.name, bytes(97, 98, ...new Uint8Array(30)));
});

check("a field that holds a pointer is read-only", () => {
  refused(() => M.BoxedStruct.returnv().string_ = "other", "is read-only");
});

check("a struct is passed by value", () => {
  const { bar } = new R.FooUtilityStruct({ bar: new Utility.Struct({ field: 3 }) });
  is(bar.field, 3);
  is(R.fooMethodExternalReferences(new Utility.Object(), 0, 1, bar), undefined);
});

check("Cairo's structs", () => {
  const context = R.testCairoContextFullReturn();
  R.testCairoContextNoneIn(context);
  const surfaces = [
    context.getTarget(),
    R.testCairoSurfaceNoneReturn(),
    R.testCairoSurfaceFullReturn(),
    R.testCairoSurfaceFullOut(),
  ];
  is(surfaces.map((surface) => surface.getWidth()), [10, 10, 10, 10]);
  R.testCairoSurfaceNoneIn(cairo.Surface.createImage(cairo.Format.ARGB32, 10, 10));
});
