/** Booleans, numbers, types, enumerations and strings. */

import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import { Fundamental } from "../../../../ffi/object/gtype.ts";
import { calls, check, is, refused } from "../case.ts";
import { M, R } from "../members.ts";

export const TEXT = "const ♥ utf8";
const OWN_TEXT = "nonconst ♥ utf8";

export const MOST_FLOAT = 3.4028234663852886e38;

const SIGNED = {
  int8: 8,
  int16: 16,
  int32: 32,
  int64: 64,
  short: 16,
  int: 32,
  long: 64,
  ssize: 64,
};

/** As the bindings give it: a number where that is exact. */
const exact = (value: bigint) => Number.isSafeInteger(Number(value)) ? Number(value) : value;
const capital = (name: string) => name[0].toUpperCase() + name.slice(1);

function echoes(name: string, ...values: unknown[]): void {
  check(`R.${name}`, () => is(values.map((value) => R[name](value)), values));
}

for (const [name, bits] of Object.entries(SIGNED)) {
  const half = 2n ** BigInt(bits - 1);
  const [min, max, most] = [-half, half - 1n, 2n * half - 1n].map(exact);
  const unsigned = name === "ssize" ? "size" : `u${name}`;
  calls("M", M, {
    [`${name}ReturnMax`]: [[], max],
    [`${name}ReturnMin`]: [[], min],
    [`${name}InMax`]: [[max]],
    [`${name}InMin`]: [[min]],
    [`${name}OutMax`]: [[], max],
    [`${name}OutMin`]: [[], min],
    [`${name}OutUninitialized`]: [[], [false, 0]],
    [`${name}InoutMaxMin`]: [[max], min],
    [`${name}InoutMinMax`]: [[min], max],
    [`${unsigned}Return`]: [[], most],
    [`${unsigned}In`]: [[most]],
    [`${unsigned}Out`]: [[], most],
    [`${unsigned}OutUninitialized`]: [[], [false, 0]],
    [`${unsigned}Inout`]: [[most], 0],
  });
  echoes(`test${capital(name)}`, min, -1, 0, max);
  echoes(`test${capital(unsigned)}`, 0, most);
  check(`${name} has its range checked`, () => {
    refused(() => M[`${name}InMax`](exact(half)), "out of range");
    refused(() => M[`${unsigned}In`](-1), "out of range");
  });
}

/** The value that goes in and comes out, and the one that an inout parameter turns it into. */
const OTHER_NUMBERS = {
  float: [MOST_FLOAT, 2 ** -126],
  double: [Number.MAX_VALUE, 2 ** -1022],
  timeT: [1234567890, 0],
  offT: [1234567890, 0],
  devT: [1234567890, 0],
  gidT: [65534, 0],
  uidT: [65534, 0],
  pidT: [12345, 0],
  socklenT: [123, 0],
  gtype: [Fundamental.NONE, Fundamental.INT],
};

for (const [name, [value, next]] of Object.entries(OTHER_NUMBERS)) {
  calls("M", M, {
    [`${name}Return`]: [[], value],
    [`${name}In`]: [[value]],
    [`${name}Out`]: [[], value],
    [`${name}OutUninitialized`]: [[], [false, 0]],
    [`${name}Inout`]: [[value], next],
  });
}

for (const value of [true, false]) {
  const [name, opposite] = [value, !value].map((each) => capital(String(each)));
  calls("M", M, {
    [`booleanReturn${name}`]: [[], value],
    [`booleanIn${name}`]: [[value]],
    [`booleanOut${name}`]: [[], value],
    [`booleanInout${name}${opposite}`]: [[value], !value],
  });
  echoes(`testBoolean${name}`, value);
}

const ENUMERATIONS = { enum: [42, 0], genum: [42, 0], flags: [2, 1], noTypeFlags: [2, 1] };

for (const [name, [value, next]] of Object.entries(ENUMERATIONS)) {
  calls("M", M, {
    [`${name}Returnv`]: [[], value],
    [`${name}In`]: [[value]],
    [`${name}Out`]: [[], value],
    [`${name}Inout`]: [[value], next],
  });
}

calls("M", M, {
  booleanOutUninitialized: [[], [false, false]],
  floatNoncanonicalNanOut: [[], NaN],
  doubleNoncanonicalNanOut: [[], NaN],
  gtypeStringReturn: [[], Fundamental.STRING],
  gtypeStringIn: [[Fundamental.STRING]],
  gtypeStringOut: [[], Fundamental.STRING],
  genumOutUninitialized: [[], [false, 0]],
  flagsOutUninitialized: [[], [false, 0]],
  flagsInZero: [[0]],
  noTypeFlagsInZero: [[0]],

  utf8NoneReturn: [[], TEXT],
  utf8FullReturn: [[], TEXT],
  utf8NoneIn: [[TEXT]],
  utf8FullIn: [[TEXT]],
  utf8AsUint8arrayIn: [[new TextEncoder().encode(TEXT)]],
  utf8NoneOut: [[], TEXT],
  utf8NoneOutUninitialized: [[], [false, null]],
  utf8FullOut: [[], TEXT],
  utf8DanglingOut: [[], null],
  utf8NoneInout: [[TEXT], ""],
  utf8FullInout: [[TEXT], ""],

  intOutOut: [[], [6, 7]],
  intReturnOut: [[], [6, 7]],
  intThreeInThreeOut: [[1, -2, 3], [1, -2, 3]],
  intTwoInUtf8TwoInWithAllowNone: [[1, 2, "3"]],
  intOneInUtf8TwoInOneAllowsNone: [[1, null, "3"]],
});

echoes("testBoolean", true, false);
echoes("testFloat", 0.5, -0, -Infinity, NaN);
echoes("testDouble", 0.1, -0, Infinity, NaN);
echoes("testUnichar", "a", "♥", "🔠", "");
echoes("testTimet", -1, 2 ** 40);
echoes("testOfft", -1, 2 ** 40);
echoes("testGtype", Fundamental.STRING, GObject.Object.gtype);

calls("R", R, {
  testReturnAllowNone: [[], null],
  testReturnNullable: [[], null],
  testUtf8ConstReturn: [[], TEXT],
  testUtf8NonconstReturn: [[], OWN_TEXT],
  testUtf8ConstIn: [[TEXT]],
  testUtf8Out: [[], OWN_TEXT],
  testUtf8Inout: [[TEXT], OWN_TEXT],
  testUtf8OutOut: [[], ["first", "second"]],
  testUtf8OutNonconstReturn: [[], ["first", "second"]],
  testUtf8NullIn: [[null]],
  testUtf8NullOut: [[], null],
  testIntOutUtf8: [["åäö♥"], 4],
  testMultiDoubleArgs: [[2.5], [5, 7.5]],
  testTortureSignature0: [[42, "f♥o", 7], [42, 84, 10]],
  testTortureSignature1: [[42, "f♥o", 8], [42, 84, 11]],
  testEnumParam: [[R.TestEnum.VALUE3], "value3"],
  testUnsignedEnumParam: [[2 ** 31], "value2"],
  globalGetFlagsOut: [[], 5],
  fooInit: [[], 0x1138],
  fooEnumMethod: [[R.FooEnumType.BETA], 0],
  fooEnumTypeMethod: [[R.FooEnumType.BETA], 2],
  fooEnumTypeReturnv: [[0], R.FooEnumType.BETA],
  annotationGetSourceFile: [[], null],
  annotationReturnFilename: [[], "a utf-8 filename"],

  // These have empty bodies, so there is only the call to get right.
  annotationCustomDestroyCleanup: [[]],
  annotationInvalidRegressAnnotation: [[1]],
  annotationSetSourceFile: [["a\udcff"]],
  annotationSpaceAfterCommentBug631690: [[]],
  annotationVersioned: [[]],
  fooTestUnsigned: [[2 ** 32 - 1]],
  testBoxedsNotAStatic: [[]],
  testMultilineDocComments: [[]],
  testNestedParameter: [[3]],
  testVersioning: [[]],
});

const ERROR_DOMAINS = {
  atestErrorQuark: "regress-atest-error",
  fooErrorQuark: "regress_foo-error-quark",
  testAbcErrorQuark: "regress-test-abc-error",
  testDefErrorQuark: "regress-test-def-error",
  testErrorQuark: "regress-test-error",
  testUnconventionalErrorQuark: "regress-test-other-error",
};

for (const [name, domain] of Object.entries(ERROR_DOMAINS)) {
  check(`R.${name}`, () => is(GLib.quarkToString(R[name]()), domain));
}

check("constants", () => {
  is([M.CONSTANT_NUMBER, M.CONSTANT_UTF8], [42, TEXT]);
  is([R.NEGATIVE_INT_CONSTANT, R.DOUBLE_CONSTANT, R.BOOL_CONSTANT], [-42, 44.22, true]);
  is([R.MININT64, R.MAXUINT64], [-(2n ** 63n), 2n ** 64n - 1n]);
});
