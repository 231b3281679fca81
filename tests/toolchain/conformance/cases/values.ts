/** GValues, variants, errors and parameter specifications. */

import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import { Fundamental } from "../../../../ffi/object/gtype.ts";
import { calls, check, is, thrownBy } from "../case.ts";
import { M, R } from "../members.ts";

const MOST_I64 = 2n ** 63n - 1n;
const MIXED = [42, "42", true];
const DEBUG = M.CONSTANT_GERROR_DEBUG_MESSAGE;

export const ERROR = new GLib.Error(
  "gi-marshalling-tests-gerror-domain",
  5,
  "gi-marshalling-tests-gerror-message",
);

export function ioError(code: Gio.IOErrorEnum, message: string): GLib.Error {
  return new GLib.Error("g-io-error-quark", code, message);
}

calls("M", M, {
  gvalueReturn: [[], 42],
  gvalueNoncanonicalNanFloat: [[], NaN],
  gvalueNoncanonicalNanDouble: [[], NaN],
  gvalueIn: [[42]],
  gvalueInt64In: [[MOST_I64]],
  gvalueInWithType: [[0.5, Fundamental.DOUBLE]],
  gvalueInEnum: [[new GObject.Value(M.GEnum, 42)]],
  gvalueInFlags: [[new GObject.Value(M.Flags, 4)]],
  gvalueOut: [[], 42],
  gvalueOutUninitialized: [[], [false, null]],
  gvalueInt64Out: [[], MOST_I64],
  gvalueOutCallerAllocates: [[], 42],
  gvalueInout: [[42], "42"],
  gvalueFlatArray: [[MIXED]],
  returnGvalueFlatArray: [[], MIXED],
  returnGvalueZeroTerminatedArray: [[], MIXED],
  gvalueFlatArrayRoundTrip: [MIXED, MIXED],

  gerrorOut: [[], [ERROR, DEBUG]],
  gerrorOutTransferNone: [[], [ERROR, DEBUG]],
  gerrorOutUninitialized: [[], [false, null, null]],
  gerrorOutTransferNoneUninitialized: [[], [false, null, null]],
  gerrorReturn: [[], ERROR],

  paramSpecInBool: [[GObject.paramSpecBoolean("mybool", null, null, true, 1)]],
  paramSpecOutUninitialized: [[], [false, null]],
});

check("a GValue of each kind comes back", () => {
  const instances = [new M.BoxedStruct({ long_: 3 }), M.Object.new(1)];
  for (const value of [...MIXED, -0.5, NaN, MOST_I64, ["a", "b"], ...instances]) {
    is([M.gvalueRoundTrip(value), M.gvalueCopy(value)], [value, value]);
  }
  is(M.gvalueCopy(new GObject.Value(Fundamental.CHAR, -128)), -128);
  is(M.gvalueCopy(new GObject.Value(R.TestEnumUnsigned, 2 ** 31)), 2 ** 31);
});

check("C changes a GObject.Value", () => {
  const value = new GObject.Value(Fundamental.INT, 42);
  M.gvalueInWithModification(value);
  is(value.unpack(), 24);
});

check("errors are thrown", () => {
  is(thrownBy(() => M.gerror()), ERROR);
  is(thrownBy(() => M.gerrorArrayIn([1, 2])), ERROR);
  is(thrownBy(() => M.Object.newFail(1)), ERROR);
  const odd = ioError(Gio.IOErrorEnum.FAILED, "m is odd");
  is(thrownBy(() => R.testTortureSignature1(1, "", 7)), odd);
});

check("parameter specifications come from C", () => {
  for (const spec of [M.paramSpecReturn(), M.paramSpecOut()]) {
    is([spec.getName(), spec.getNick(), spec.getDefaultValue()], ["test-param", "test", "42"]);
  }
});

calls("R", R, {
  testIntValueArg: [[-7], -7],
  testValueReturn: [[-7], -7],
  testStrvInGvalue: [[], ["one", "two", "three"]],
  testNullStrvInGvalue: [[], null],
  testGvariantI: [[], { i: 1 }],
  testGvariantS: [[], { s: "one" }],
  testGvariantAsv: [[], { "a{sv}": { name: "foo", timeout: 10 } }],
  testGvariantV: [[], { v: "contents" }],
  testGvariantAs: [[], { as: ["one", "two", "three"] }],
  getVariant: [[], { i: 42 }],
});

check("a date in a GValue, with its bit fields", () => {
  const date = R.testDateInGvalue();
  is([date.getDay(), date.getMonth(), date.getYear()], [5, 12, 1984]);
  is([date.day, date.month, date.year], [5, 12, 1984]);
});
