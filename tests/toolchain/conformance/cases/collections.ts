/** C arrays, and GLib's containers. */

import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import { Fundamental } from "../../../../ffi/object/gtype.ts";
import { bytes, calls, check, is, mapOf, refused } from "../case.ts";
import { M, R } from "../members.ts";
import { TEXT } from "./scalars.ts";

export const INTS = [-1, 0, 1, 2];
export const DIGITS = ["0", "1", "2"];
const BOOLEANS = [true, false, true, true];
const MOST_U64 = 2n ** 64n - 1n;

/** The cases of a collection in each direction, with each kind of transfer. */
function family(prefix: string, given: unknown, returned: unknown, replaced: unknown): void {
  for (const transfer of ["None", "Container", "Full"]) {
    calls("M", M, {
      [`${prefix}${transfer}Return`]: [[], returned],
      [`${prefix}${transfer}In`]: [[given]],
      [`${prefix}${transfer}Out`]: [[], returned],
      [`${prefix}${transfer}Inout`]: [[given], replaced],
    });
  }
}

function uninitialized(prefix: string, empty: unknown): void {
  for (const transfer of ["None", "Container", "Full"]) {
    calls("M", M, { [`${prefix}${transfer}OutUninitialized`]: [[], [false, empty]] });
  }
}

const LETTERS = ["a", "b", "¢", "🔠"];
const ROWS = [DIGITS, ["3", "4", "5"], ["6", "7", "8"]];
const LONGER_ROWS = [...ROWS, ["9", "10", "11"]].map((row) => ["-1", ...row]);

for (const kind of ["length", "zeroTerminated", "fixed"]) {
  family(`${kind}ArrayUtf8`, ["🅰", "β", "c", "d"], LETTERS, LETTERS);
  const replaced = kind === "fixed" ? LONGER_ROWS.slice(0, 3) : LONGER_ROWS;
  family(`${kind}ArrayOfGstrvTransfer`, ROWS, ROWS, replaced);
}

for (const kind of ["garray", "gptrarray", "glist", "gslist"]) {
  family(`${kind}Utf8`, DIGITS, DIGITS, ["-2", "-1", "0", "1"]);
  uninitialized(`${kind}Utf8`, []);
  if (kind === "gptrarray") continue;
  calls("M", M, { [`${kind}IntNoneReturn`]: [[], INTS], [`${kind}IntNoneIn`]: [[INTS]] });
}

const NEGATED = mapOf({ "-1": "1", 0: "0", 1: "-1", 2: "-2" });
family("ghashtableUtf8", NEGATED, NEGATED, mapOf({ "-1": "1", 0: "0", 1: "1" }));
uninitialized("ghashtableUtf8", null);

const NEGATED_INTS = new Map([[-1, 1], [0, 0], [1, -1], [2, -2]]);
const TENTHS = { "-1": -0.1, 0: 0, 1: 0.1, 2: 0.2 };
const UNALIGNED = Uint8Array.from({ length: 32 }, (_, index) => (index + 1) % 8);
const BYTES = bytes(0, 49, 255, 51);
const VARIANTS = [new GLib.Variant("i", 27), new GLib.Variant("s", "Hello")];
const BOXES = [1, 2, 3].map((long_) => new M.BoxedStruct({ long_ }));
const RETURNED_BOXES = [42, 43, 44].map((long_) => ({ long_, string_: null, gStrv: [] }));
const simple = (long_: number, int8: number) => ({ long_, int8 });

calls("M", M, {
  initFunction: [[["a", "b"]], [true, ["a"]]],
  arrayFixedIntReturn: [[], INTS],
  arrayFixedShortReturn: [[], INTS],
  arrayFixedIntIn: [[Int32Array.from(INTS)]],
  arrayFixedShortIn: [[INTS]],
  arrayFixedOut: [[], INTS],
  arrayFixedCallerAllocatedOut: [[], INTS],
  arrayFixedOutUninitialized: [[], [false, []]],
  arrayFixedInout: [[INTS], [2, 1, 0, -1]],
  arrayFixedOutStruct: [[], [simple(7, 6), simple(6, 7)]],
  arrayFixedOutStructUninitialized: [[], [false, null]],
  arrayFixedCallerAllocatedStructOut: [[], [
    simple(-2, -1),
    simple(1, 2),
    simple(3, 4),
    simple(5, 6),
  ]],
  arrayFixedReturnUnaligned: [[], UNALIGNED],
  arrayFixedOutUnaligned: [[], UNALIGNED],
  arrayReturnUnaligned: [[], UNALIGNED],
  arrayOutUnaligned: [[], UNALIGNED],
  arrayZeroTerminatedReturnUnaligned: [[], UNALIGNED.slice(0, 7)],
  arrayZeroTerminatedOutUnaligned: [[], UNALIGNED.slice(0, 7)],
  cleanupUnalignedBuffer: [[]],

  arrayReturn: [[], INTS],
  arrayReturnEtc: [[5, 9], [[5, 0, 1, 9], 14]],
  arrayIn: [[INTS]],
  arrayInLenBefore: [[INTS]],
  arrayInLenZeroTerminated: [[INTS]],
  arrayInGuint64Len: [[INTS]],
  arrayInGuint8Len: [[INTS]],
  arrayInUtf8TwoIn: [[INTS, "1", "2"]],
  arrayInUtf8TwoInOutOfOrder: [["1", INTS, "2"]],
  arrayStringIn: [[["foo", "bar"]]],
  arrayUint8In: [[bytes(97, 98, 99, 100)]],
  arrayInt64In: [[INTS]],
  arrayUint64In: [[[MOST_U64, 0, 1, 2]]],
  arrayUnicharIn: [[[...TEXT]]],
  arrayBoolIn: [[BOOLEANS]],
  arrayEnumIn: [[[0, 1, 42]]],
  arrayFlagsIn: [[[1, 2, 4]]],
  arrayStructIn: [[BOXES]],
  arrayStructValueIn: [[BOXES]],
  arrayStructTakeIn: [[BOXES]],
  arraySimpleStructIn: [[[1, 2, 3].map((long_) => new M.SimpleStruct({ long_ }))]],
  multiArrayKeyValueIn: [[["one", "two", "three"], [1, 2, 3]]],
  arrayOut: [[], INTS],
  arrayOutUninitialized: [[], [false, []]],
  arrayOutEtc: [[5, 9], [[5, 0, 1, 9], 14]],
  arrayBoolOut: [[], BOOLEANS],
  arrayUnicharOut: [[], [...TEXT]],
  arrayInout: [[INTS], [-2, ...INTS]],
  arrayInoutEtc: [[5, INTS, 9], [[5, -1, 0, 1, 9], 14]],

  arrayZeroTerminatedReturn: [[], DIGITS],
  arrayZeroTerminatedReturnNull: [[], []],
  arrayZeroTerminatedReturnStruct: [[], RETURNED_BOXES],
  arrayZeroTerminatedReturnUnichar: [[], [...TEXT]],
  arrayZeroTerminatedIn: [[DIGITS]],
  arrayZeroTerminatedOut: [[], DIGITS],
  arrayZeroTerminatedOutUninitialized: [[], [false, []]],
  arrayZeroTerminatedInout: [[DIGITS], ["-1", ...DIGITS]],
  arrayGvariantNoneIn: [[VARIANTS], VARIANTS],
  arrayGvariantContainerIn: [[VARIANTS], VARIANTS],
  arrayGvariantFullIn: [[VARIANTS], VARIANTS],
  gstrvReturn: [[], DIGITS],
  gstrvIn: [[DIGITS]],
  gstrvOut: [[], DIGITS],
  gstrvOutUninitialized: [[], [false, []]],
  gstrvInout: [[DIGITS], ["-1", ...DIGITS]],

  garrayUint64NoneReturn: [[], [0, MOST_U64]],
  garrayUint64NoneIn: [[[0, MOST_U64]]],
  garrayBoolNoneIn: [[BOOLEANS]],
  garrayUnicharNoneIn: [[[...TEXT]]],
  garrayBoxedStructFullReturn: [[], RETURNED_BOXES],
  garrayUtf8FullOutCallerAllocated: [[], DIGITS],
  gptrarrayBoxedStructFullReturn: [[], RETURNED_BOXES],
  bytearrayFullReturn: [[], BYTES],
  bytearrayNoneIn: [[BYTES]],
  bytearrayFullOut: [[], BYTES],
  bytearrayFullInout: [[BYTES], bytes(104, 101, 108, 0, 255)],
  gbytesFullReturn: [[], BYTES],
  gbytesNoneIn: [[BYTES]],
  glistUint32NoneReturn: [[], [0, 2 ** 32 - 1]],
  glistUint32NoneIn: [[[0, 2 ** 32 - 1]]],
  filenameListReturn: [[], []],

  ghashtableIntNoneReturn: [[], NEGATED_INTS],
  ghashtableIntNoneIn: [[NEGATED_INTS]],
  ghashtableDoubleIn: [[TENTHS]],
  ghashtableFloatIn: [[TENTHS]],
  ghashtableInt64In: [[{ "-1": -1, 0: 0, 1: 1, 2: 2 ** 32 }]],
  ghashtableUint64In: [[{ "-1": 2n ** 32n, 0: 0, 1: 1, 2: 2 }]],
});

check("an array's length is checked", () => {
  refused(() => M.arrayFixedIntIn([1]), "must have 4 items; got 1");
  refused(() => M.arrayInGuint8Len(new Array(260).fill(0)), 'more items than "length" can count');
  refused(() => M.multiArrayKeyValueIn(["one"], [1, 2]), 'as many items as "keys"');
  refused(() => R.testArrayStructOutCallerAlloc(2 ** 50), '"len" is out of range');
});

check("a container's items are checked", () => {
  refused(() => M.garrayIntNoneIn([1, "2"]), "at index 1");
  refused(() => M.ghashtableInt64In({ a: 0.5 }), 'has an entry, "a", that must be an integer');
  refused(() => M.ghashtableIntNoneIn({ 1: 1 }), "must be a Map");
});

const SEQUENCE = ["1", "2", "3"];
const FISH = ["thanks", "for", "all", "the", "fish"];
const COUNT = [0, 1, 2, 3, 4];
const WORDS = mapOf({ foo: "bar", baz: "bat", qux: "quux" });
const structA = (someInt: number) => new R.TestStructA({ someInt });

for (const kind of ["Glist", "Gslist"]) {
  calls("R", R, {
    [`test${kind}NothingReturn`]: [[], SEQUENCE],
    [`test${kind}NothingReturn2`]: [[], SEQUENCE],
    [`test${kind}ContainerReturn`]: [[], SEQUENCE],
    [`test${kind}EverythingReturn`]: [[], SEQUENCE],
    [`test${kind}NothingIn`]: [[SEQUENCE]],
    [`test${kind}NothingIn2`]: [[SEQUENCE]],
    [`test${kind}NullIn`]: [[null]],
    [`test${kind}NullOut`]: [[], []],
  });
}

calls("R", R, {
  testArrayIntIn: [[[1, 2, -4]], -1],
  testArrayGint8In: [[[-128, 127, -1]], -2],
  testArrayGint16In: [[[-32768, 5]], -32763],
  testArrayGint32In: [[[-(2 ** 31), 5]], 5 - 2 ** 31],
  testArrayGint64In: [[[2 ** 40, -1n]], 2 ** 40 - 1],
  testArrayIntOut: [[], COUNT],
  testArrayIntInout: [[[1, 2, 3]], [3, 4]],
  testArrayIntFullOut: [[], COUNT],
  testArrayIntNoneOut: [[], [1, 2, 3, 4, 5]],
  testArrayIntNullIn: [[null]],
  testArrayIntNullOut: [[], []],
  testArrayFixedSizeIntIn: [[COUNT], 10],
  testArrayFixedSizeIntOut: [[], COUNT],
  testArrayFixedSizeIntReturn: [[], COUNT],
  testArrayFixedOutObjects: [[], ["<RegressTestObj>", "<RegressTestObj>"]],
  testArrayGtypeIn: [[[GObject.Object, Fundamental.STRING]], "[GObject,gchararray,]"],
  testStrvIn: [[SEQUENCE], true],
  testStrvOut: [[], FISH],
  testStrvOutC: [[], FISH],
  testStrvOutContainer: [[], SEQUENCE],
  testStrvOutarg: [[], SEQUENCE],
  testFilenameReturn: [[], ["åäö", "/etc/fstab"]],
  testGlistGtypeContainerIn: [[[R.TestObj, R.TestSubObj]]],
  testGarrayContainerReturn: [[], ["regress"]],
  testGarrayFullReturn: [[], ["regress"]],

  testArrayStructOut: [[], [22, 33, 44].map(structA)],
  testArrayStructOutNone: [[], [111, 222, 333].map(structA)],
  testArrayStructOutContainer: [[], [11, 13, 17, 19, 23].map(structA)],
  testArrayStructOutFullFixed: [[], [2, 3, 5, 7].map(structA)],
  testArrayStructOutCallerAlloc: [[2], [111, 222].map(structA)],
  testArrayStructInFull: [[[201, 202].map(structA)]],
  testArrayStructInNone: [[[301, 302, 303].map(structA)]],

  testGhashNullReturn: [[], null],
  testGhashNullIn: [[null]],
  testGhashNothingReturn: [[], WORDS],
  testGhashNothingReturn2: [[], WORDS],
  testGhashContainerReturn: [[], WORDS],
  testGhashEverythingReturn: [[], WORDS],
  testGhashNothingIn: [[WORDS]],
  testGhashNothingIn2: [[Object.fromEntries(WORDS)]],
  testGhashNestedEverythingReturn: [[], mapOf({ wibble: WORDS })],
  testGhashNestedEverythingReturn2: [[], mapOf({ wibble: WORDS })],

  // These leave their arguments as they are, and return nothing.
  annotationInit: [[SEQUENCE], SEQUENCE],
  annotationPtrArray: [[[1, "two"]]],
  annotationReturnArray: [[], []],
  annotationStringArrayLength: [[SEQUENCE]],
  annotationStringZeroTerminated: [[], []],
  annotationStringZeroTerminatedOut: [[SEQUENCE], SEQUENCE],
  fooInitArgv: [[SEQUENCE], 0x1138],
  fooInitArgvAddress: [[SEQUENCE], [0x1138, SEQUENCE]],
  fooTestArray: [[], []],
  fooTestStringArray: [[SEQUENCE]],
  fooTestStringArrayWithG: [[SEQUENCE]],
  hasParameterNamedAttrs: [[1, new Uint32Array(32)]],
});

check("a table of GValues", () => {
  const common = { integer: 12, boolean: true, string: "some text" };
  const strings = ["first", "second", "third"];
  is(R.testGhashGvalueReturn(), mapOf({ ...common, strings, flags: 5, enum: 1 }));
  R.testGhashGvalueIn({
    ...common,
    strings,
    flags: new GObject.Value(GObject.typeFromName("RegressTestFlags"), 5),
    enum: new GObject.Value(GObject.typeFromName("RegressTestEnum"), 1),
  });
});
