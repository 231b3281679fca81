/** Properties. */

import { camelCase } from "../../../../ffi/base/names.ts";
import * as GLib from "@mullion/ui/glib";
import { Fundamental } from "../../../../ffi/object/gtype.ts";
import { bytes, check, is, mapOf, propertyIs, refused, roundTrip } from "../case.ts";
import { M, R } from "../members.ts";
import { DIGITS, INTS } from "./collections.ts";
import { MOST_FLOAT, TEXT } from "./scalars.ts";

const SIGNED_64 = [0, -(2n ** 63n), 2n ** 63n - 1n];
const UNSIGNED_64 = [0, 2n ** 64n - 1n];

/** Each property's default, and then other values. */
const VALUES: Record<string, unknown[]> = {
  boolean: [false, true],
  char: [0, -128, -1, 127],
  uchar: [0, 255],
  int: [0, -(2 ** 31), 2 ** 31 - 1],
  "deprecated-int": [0, -1],
  uint: [0, 2 ** 32 - 1],
  long: SIGNED_64,
  ulong: UNSIGNED_64,
  int64: SIGNED_64,
  uint64: UNSIGNED_64,
  float: [0, -MOST_FLOAT, 0.5],
  double: [0, -Number.MAX_VALUE, 0.1],
  string: [null, TEXT],
  strv: [null, DIGITS],
  "boxed-struct": [null, M.BoxedStruct.returnv()],
  "boxed-glist": [[], INTS],
  gvalue: [null, 42, TEXT],
  variant: [null, new GLib.Variant("as", DIGITS)],
  object: [null, M.Object.new(1)],
  flags: [1, 6, 0],
  enum: [0, 42],
  "byte-array": [null, bytes(0, 255)],
};

for (const [name, [initial, ...values]] of Object.entries(VALUES)) {
  const property = `some-${name}`;

  check(`PropertiesObject:${property}`, () => {
    const object = M.PropertiesObject.new();
    propertyIs(object, property, initial);
    for (const value of [...values, initial]) roundTrip(object, property, value);
    propertyIs(new M.PropertiesObject({ [camelCase(property)]: values[0] }), property, values[0]);
  });

  check(`PropertiesAccessorsObject:${property}`, () => {
    for (const value of values) {
      const [one, other] = [0, 1].map(() => M.PropertiesAccessorsObject.new());
      one[camelCase(`set-${name}`)](value);
      propertyIs(one, property, value);
      other[camelCase(property)] = value;
      is(other[camelCase(`get-${name}`)](), value);
    }
  });
}

check("read-only and write-only properties", () => {
  for (const object of [new M.PropertiesObject(), new M.PropertiesAccessorsObject()]) {
    propertyIs(object, "some-readonly", 42);
    refused(() => object.someReadonly = 1, "is read-only");
  }
  is(new M.PropertiesAccessorsObject().getReadonly(), 42);
});

check("a property's value is checked", () => {
  const object = new M.PropertiesObject();
  refused(() => object.someChar = 128, "out of range");
  refused(() => object.someDouble = NaN, "must be a number; got NaN");
  refused(() => object.someBoxedGlist = ["1"], "at index 0");
});

const TABLE = mapOf({ a: -128, b: 127 });

const TEST_OBJ_VALUES = {
  bare: M.Object.new(1),
  boxed: R.TestBoxed.newAlternativeConstructor1(-5),
  "hash-table": TABLE,
  "hash-table-old": TABLE,
  list: DIGITS,
  "list-old": DIGITS,
  int: -5,
  float: 0.5,
  double: 0.1,
  string: TEXT,
  gtype: Fundamental.STRING,
  "name-conflict": -1,
};

for (const [name, value] of Object.entries(TEST_OBJ_VALUES)) {
  check(`TestObj:${name}`, () => roundTrip(new R.TestObj(), name, value));
}

check("TestObj:byte-array", () => propertyIs(new R.TestObj(), "byte-array", null));

check("TestObj:write-only", () => {
  const object = new R.TestObj({ int: 5 });
  object.writeOnly = true;
  is(object.int, 0);
  refused(() => propertyIs(object, "write-only", true), "is write-only");
});

check("the properties of other classes, and of an interface", () => {
  roundTrip(M.Object.new(0), "int", -1);
  roundTrip(new R.TestSubObj(), "boolean", false);
  roundTrip(new R.TestSubObj(), "number", 10);
  roundTrip(new R.TestWi8021x(), "testbool", false);
});

check("properties that C ignores", () => {
  const annotated = new R.AnnotationObject({ stringProperty: "a", tabProperty: "b" });
  for (const name of ["string-property", "tab-property", "function-property"]) {
    propertyIs(annotated, name, null);
  }
  for (const name of ["string", "hidden"]) propertyIs(new R.FooObject({ string: "a" }), name, null);
});
